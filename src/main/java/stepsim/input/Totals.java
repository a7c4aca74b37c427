package stepsim.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;

/** Tells a list's totals from its lots. A row is skipped only if it adds up, and else refused. */
final class Totals {
  private static final String WORD =
      "(grand |sub[-"
          + " ]?)?(totals?|totaal|totale)|sum|summe|(gesamt|zwischen)?(summe|ergebnis)|gesamt|total"
          + " g\u00E9n\u00E9ral"
          + "|[\u5408\u603B\u7E3D\u7DCF\u5C0F][\u8A08\u8BA1]|[\uD569\uCD1D\uC18C]\uACC4|\u0438\u0442\u043E\u0433\u043E";
  private static final Pattern LABEL =
      Pattern.compile("(?iu)(.{0,60}\\h)?[*]*(" + WORD + ")[*]*([:\\h(].*)?");

  private final Consumer<String> notices;

  /** Labelled rows that can only be the total of the whole list, such as one at its top. */
  private final List<Value> open = new ArrayList<>();

  private long all;
  private long sinceLastTotal;
  private int lots;
  private @Nullable Value lastIfSum;

  Totals(Consumer<String> notices) {
    this.notices = notices;
  }

  static boolean isLabel(String cell) {
    return cell.length() > 1 && LABEL.matcher(cell).matches();
  }

  /** The label may stand in the first column, which need not be that of the lots. */
  boolean skips(Sheet.Row row, String name, Value wafers) {
    boolean named = isLabel(name);
    boolean unnamed = name.isEmpty() || isLabel(row.cell(0));
    if (!named && !unnamed) {
      return false;
    }
    boolean hasNoNumber =
        wafers.text().startsWith("=")
            || (wafers.text().isEmpty() && row.cells().stream().anyMatch(Totals::isLabel));
    if (!hasNoNumber && !is(wafers, all) && !is(wafers, sinceLastTotal)) {
      if (!named && !(name.matches("\\d*") && row.cells().stream().anyMatch(Totals::isLabel))) {
        return false;
      }
      open.add(wafers);
    }
    notices.accept(wafers.origin() + ": skipped as a totals row.");
    sinceLastTotal = 0;
    return true;
  }

  void count(LotTicket lot, Value wafers) {
    lastIfSum = lots > 1 && lot.wafers() == all && all > LotMix.FULL_LOT ? wafers : null;
    all += lot.wafers();
    sinceLastTotal += lot.wafers();
    lots++;
  }

  void checkAtEnd() {
    for (Value wafers : open) {
      if (!is(wafers, all)) {
        throw new InputException(
            wafers.origin(),
            "this row is labelled as a total, but its wafers are not the sum of the rows above."
                + " Remove the row if it is a total, or else rename the lot.");
      }
    }
    if (lastIfSum != null) {
      throw lastIfSum.but(
          "that is the sum of all the rows above. Remove the row if it is a total, or else move it"
              + " up");
    }
  }

  private static boolean is(Value wafers, long sum) {
    return sum > 0 && wafers.text().matches(sum + "(\\.0*)?");
  }
}
