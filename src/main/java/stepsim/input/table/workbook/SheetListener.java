package stepsim.input.table.workbook;

import stepsim.input.table.sheet.Markup;

/** Hears what a sheet of a workbook holds, in the order in which it is stored. */
public interface SheetListener {
  /** Only cells with a value or a formula. */
  void cell(StoredCell cell);

  /** Whether the rest of the sheet may be left unread. */
  default boolean isSatisfied() {
    return false;
  }

  default void merge(Markup.Range range) {}

  default void hiddenRow(int line) {}

  /** They count from 0, and the last is included. */
  default void hiddenColumns(int first, int last) {}

  /** One formula fills several cells, of which only the first is stored as a formula. */
  default void arrayFormula(Markup.Range range, StoredCell first) {}

  /** The sheet is set to show a zero as an empty cell. */
  default void hidesZeros() {}

  /** Its writer left the formulas for a spreadsheet to work out on opening. */
  default void awaitsCalculation() {}
}
