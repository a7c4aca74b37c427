package stepsim.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;

/** Tells a list's totals from its lots. A row is skipped only if it adds up, and else refused. */
public final class Totals {
  /** As spreadsheets and reports in a dozen languages write it. */
  private static final String WORD =
      "(grand|sub)?[- ]?(totals?|totaal|totale)|sum|summe|somme|summa|suma|total général"
          + "|(gesamt|zwischen)?(summe|ergebnis)|gesamt|итого|[合总總総小][計计]|汇总|集計|加總|[합총소]계";

  /** Such as "Total:", "R1 Total" or "Total (12 lots)". */
  private static final Pattern LABEL =
      Pattern.compile("(?iu)(.{0,60}\\h)?[*]*(" + WORD + ")[*]*(\\h*[:：(].*|\\h\\D*)?|\\d+ lots");

  /** Such as "Total-R1" or "SUM 02", which could as well be a lot. */
  private static final Pattern MAYBE_LABEL =
      Pattern.compile("(?iu)(.{0,60}[\\h_-])?(" + WORD + ")([\\h_-].*)?");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(average|avg|mean|median|count|min(imum)?|max(imum)?|mittelwert|anzahl):?");
  private static final Pattern NUMBER = Pattern.compile("[-+\\d.,%\\h]*|=.*");
  private static final Pattern COUNT_OR_NOTHING = Pattern.compile("\\d{0,4}");
  private static final String ADVICE = " Remove the row if it is a total, or else rename the lot.";

  private final Consumer<String> notices;

  /** Labelled rows that can only be the total of the whole list, such as one at its top. */
  private final List<Value> open = new ArrayList<>();

  /** Where a group of rows may start: by the wafers above that place, the lots above it. */
  private final Map<Long, Integer> groupStarts = new HashMap<>(Map.of(0L, 0));

  private long wafersAbove;
  private int lotsAbove;
  private int skipped;
  private String firstSkipped = "";
  private @Nullable Value lastIfSum;

  public Totals(Consumer<String> notices) {
    this.notices = notices;
  }

  public static boolean isLabel(String cell) {
    return cell.length() > 1 && LABEL.matcher(cell).matches();
  }

  /** Says whether a cell has a word such as Average or Count. */
  public static boolean isStatistic(String cell) {
    return STATISTIC.matcher(cell).matches();
  }

  public boolean skips(Sheet.Row row, String name, Value wafers) {
    if (isStatistic(name)) {
      if (lotsAbove == 0 || !groupStarts.containsKey(wafersAbove)) {
        throw new InputException(
            wafers.origin(), Spelling.quote(name) + " may be a summary of other rows." + ADVICE);
      }
      return skip(wafers);
    }
    // The label may stand in another column, with a count or nothing in that of the lots.
    boolean labelled =
        isLabel(name)
            || (COUNT_OR_NOTHING.matcher(name).matches()
                && isSummary(row)
                && row.cells().stream().anyMatch(Totals::isLabel));
    if (labelled) {
      return skipsLabelled(wafers);
    }
    boolean unlabelled = name.isEmpty() && isSummary(row);
    return (unlabelled || MAYBE_LABEL.matcher(name).matches()) && skipsDoubtful(name, wafers);
  }

  public void count(LotTicket lot, Value wafers) {
    // It may be headed by a word for a total in some other language.
    boolean isSum = lotsAbove > 1 && lot.wafers() == wafersAbove;
    lastIfSum = isSum && lot.name().matches("\\D{2,}") ? wafers : null;
    wafersAbove += lot.wafers();
    lotsAbove++;
  }

  /** A lot that stepsim saved is a lot, whatever it looks like. */
  public void countSaved(LotTicket lot, Value wafers) {
    if (isLabel(lot.name()) && lotsSummedBy(wafers) > 0) {
      noticeSum(wafers);
    }
    count(lot, wafers);
    lastIfSum = null;
  }

  public void checkAtEnd() {
    for (Value wafers : open) {
      if (lotsSummedBy(wafers) != lotsAbove || lotsAbove == 0) {
        throw new InputException(
            wafers.origin(),
            "this row is labelled as a total, but its wafers are not the sum of the rows above."
                + ADVICE);
      }
      skip(wafers);
    }
    if (skipped > 0) {
      notices.accept(
          firstSkipped
              + ": skipped as a totals row"
              + (skipped > 1 ? ", as were " + (skipped - 1) + " more." : "."));
    }
    if (lastIfSum != null && wafersAbove > 2 * LotMix.FULL_LOT) {
      throw lastIfSum.but(
          "that is the sum of all the rows above. Remove the row if it is a total, or else move it"
              + " up");
    }
    if (lastIfSum != null) {
      noticeSum(lastIfSum);
    }
  }

  private void noticeSum(Value wafers) {
    notices.accept(
        wafers.origin()
            + ": read as a lot, though its wafers are the sum of the rows above. Remove the row if"
            + " it is a total.");
  }

  private boolean skipsLabelled(Value wafers) {
    if (wafers.text().isEmpty() || wafers.text().startsWith("=") || lotsSummedBy(wafers) > 0) {
      return skip(wafers);
    }
    open.add(wafers);
    return true;
  }

  /** Two full lots in a row are no evidence of a sum. */
  private boolean skipsDoubtful(String name, Value wafers) {
    int summed = lotsSummedBy(wafers);
    if (summed == 1 && !name.isEmpty()) {
      throw new InputException(
          wafers.origin(), Spelling.quote(name) + " may be the total of the row above." + ADVICE);
    }
    return (summed > 1 || (name.isEmpty() && wafers.text().startsWith("="))) && skip(wafers);
  }

  private boolean skip(Value wafers) {
    firstSkipped = skipped++ == 0 ? wafers.origin() : firstSkipped;
    groupStarts.put(wafersAbove, lotsAbove);
    lastIfSum = null;
    return true;
  }

  /** 0 if it is not the sum of a group that ends here. */
  private int lotsSummedBy(Value wafers) {
    if (!wafers.text().matches("\\d{1,12}(\\.0*)?")) {
      return 0;
    }
    return lotsAbove
        - groupStarts.getOrDefault(
            wafersAbove - (long) Double.parseDouble(wafers.text()), lotsAbove);
  }

  /** With no mask, date or other text of its own. */
  private static boolean isSummary(Sheet.Row row) {
    return row.cells().stream()
        .allMatch(cell -> NUMBER.matcher(cell).matches() || isLabel(cell) || Missing.isMark(cell));
  }
}
