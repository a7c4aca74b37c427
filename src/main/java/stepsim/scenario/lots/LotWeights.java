package stepsim.scenario.lots;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.sheet.Sheet;
import stepsim.output.words.Figures;

/** Reads the weights of a list's lots. */
final class LotWeights {

  private static final Pattern NEGATIVE = Pattern.compile("[-\u2212]\\h*[\\d.,]+");

  private final Table table;
  private final boolean areNeeded;
  private final Consumer<String> notices;
  private boolean toldOfOtherText;

  LotWeights(Table table, boolean areNeeded, Consumer<String> notices) {
    this.table = table;
    this.areNeeded = areNeeded;
    this.notices = notices;
  }

  double of(Sheet.Row row, String label) {
    Value cell = table.text(row, LotTables.WEIGHT, label);
    if (cell.text().isEmpty()) {
      return 1;
    }
    try {
      // As it is saved, so that a saved list is the same list.
      return Figures.stored(table.normalised(cell).number(0, Limits.WEIGHT)).doubleValue();
    } catch (InputException refusal) {
      if (areNeeded || NEGATIVE.matcher(cell.text()).matches()) {
        throw refusal;
      }
      tellOf(cell);
      return 1;
    }
  }

  private void tellOf(Value cell) {
    if (!toldOfOtherText) {
      toldOfOtherText = true;
      notices.accept(
          cell.origin()
              + ": "
              + cell.label()
              + " is "
              + Spelling.quote(cell.text())
              + ". Cells that are no weight count as 1, since the objective is the makespan.");
    }
  }
}
