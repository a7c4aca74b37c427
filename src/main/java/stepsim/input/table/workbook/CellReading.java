package stepsim.input.table.workbook;

/**
 * What a cell of a workbook is taken to say.
 *
 * @param flaw why it must not be used, in words that follow the cell's name; empty if it may be
 */
record CellReading(String text, String flaw) {
  static final CellReading EMPTY = of("");

  static final String NOT_CALCULATED =
      "has a formula that was saved without being calculated. Open the workbook in Excel and save"
          + " it again; in LibreOffice, press Ctrl+Shift+F9 first";

  static CellReading of(String text) {
    return new CellReading(text, "");
  }

  static CellReading flawed(String text, String flaw) {
    return new CellReading(text, flaw);
  }

  boolean isFlawed() {
    return !flaw.isEmpty();
  }
}
