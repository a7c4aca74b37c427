package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Problems;
import stepsim.input.table.Table;
import stepsim.input.table.Totals;
import stepsim.input.table.sheet.Sheet;

/**
 * Finds the rows of a table of layers that sum up other rows. Read as layers, they would add lots.
 */
final class SummaryRows {
  private static final Pattern COUNT_OR_NOTHING = Pattern.compile("\\d{0,5}");
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:\\.\\d*)?)\\h*%?");

  /** A total may be the sum of numbers that the table shows rounded. */
  private static final double ROUNDING = 0.005;

  /** Among fewer rows, a share is too often the sum of the others by chance. */
  private static final int LEAST_ROWS_SUMMED = 3;

  private final Table table;
  private final Consumer<String> notices;
  private final List<String> skipped = new ArrayList<>();
  private int layers;
  private double sum;
  private double sumAtLastTotal;
  private Optional<String> lastIfSum = Optional.empty();

  SummaryRows(Table table, Consumer<String> notices) {
    this.table = table;
    this.notices = notices;
  }

  /** Call this for every row in turn. */
  boolean skips(Sheet.Row row, String name) {
    if (table.isAsSaved(row)) {
      return false;
    }
    if (isLabelled(row, name)) {
      return skip(row);
    }
    double amount = amountIn(row);
    if (name.isEmpty() && (isSum(amount, sum) || isSum(amount, sum - sumAtLastTotal))) {
      return skip(row);
    }
    // The row may be headed by a word for a total that is not known here.
    boolean mayBeTotal = layers >= LEAST_ROWS_SUMMED && isSum(amount, sum) && name.matches("\\D+");
    lastIfSum = mayBeTotal ? Optional.of(table.origin(row)) : Optional.empty();
    layers++;
    sum += amount;
    return false;
  }

  void tell() {
    if (!skipped.isEmpty()) {
      String others = skipped.size() > 1 ? ", as were " + (skipped.size() - 1) + " more." : ".";
      notices.accept(skipped.get(0) + ": skipped as a totals row" + others);
    }
    lastIfSum.ifPresent(
        origin ->
            notices.accept(
                origin
                    + ": read as a layer, though it has as many lots as all the rows above. Remove"
                    + " the row if it is a total."));
  }

  /** The label may stand under the product, with a count or nothing in place of the layer. */
  private boolean isLabelled(Sheet.Row row, String name) {
    if (!COUNT_OR_NOTHING.matcher(name).matches()) {
      return isLabel(name);
    }
    return name.isEmpty()
        ? row.cells().stream().anyMatch(SummaryRows::isLabel)
        : isLabel(table.text(row, "product", "the product").text());
  }

  private static boolean isLabel(String cell) {
    return Totals.isLabel(cell) || Totals.isStatistic(cell);
  }

  private boolean skip(Sheet.Row row) {
    skipped.add(table.origin(row));
    sumAtLastTotal = sum;
    lastIfSum = Optional.empty();
    return true;
  }

  /** A cell that is no number counts as 0 here, and is refused when the layer is read. */
  private double amountIn(Sheet.Row row) {
    String field = table.header("per-week").isPresent() ? "per-week" : "share";
    String cell = new Problems().attempt(() -> table.number(row, field, field).text()).orElse("");
    Matcher amount = AMOUNT.matcher(cell);
    return amount.matches() ? Double.parseDouble(amount.group(1)) : 0;
  }

  private static boolean isSum(double amount, double sum) {
    return amount > 0 && Math.abs(amount - sum) <= ROUNDING * sum;
  }
}
