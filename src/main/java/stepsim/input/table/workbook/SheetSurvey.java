package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.workbook.StoredCell.Kind;

/** What must be known of a whole sheet before its first row can be read. */
public final class SheetSurvey implements SheetListener {
  private final InputFile file;
  private final int room;
  private final List<Markup.Range> merges = new ArrayList<>();
  private final List<ArrayFormula> arrays = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();

  // By column, the last line with a formula that gives 0, and with one that gives something.
  private final Map<Integer, Integer> lastZero = new HashMap<>();
  private final Map<Integer, Integer> lastResult = new HashMap<>();

  private final int[] numbersOfColumn = new int[Limits.COLUMNS];
  private int lastHiddenRow;
  private int lastLine;
  private boolean isInOrder = true;
  private boolean hidesZeros;
  private boolean awaitsCalculation;

  private record ArrayFormula(Markup.Range range, boolean hasResult) {}

  private SheetSurvey(InputFile file, int room) {
    this.file = file;
    this.room = room;
  }

  /** The room is how many merges the workbook may still have. */
  public static SheetSurvey of(InputFile file, WorkbookFile.Tab tab, int room) {
    SheetSurvey survey = new SheetSurvey(file, room);
    tab.read(survey);
    survey.merges.sort(
        Comparator.comparingInt(Markup.Range::firstRow)
            .thenComparingInt(Markup.Range::firstColumn));
    return survey;
  }

  /** Whether it is a whole number above 0, and so neither hidden nor a remark. */
  static boolean isCount(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < (i == 0 ? '1' : '0') || text.charAt(i) > '9') {
        return i > 0 && text.substring(i).equals(".0");
      }
    }
    return !text.isEmpty();
  }

  @Override
  public void cell(StoredCell cell) {
    isInOrder &= cell.line() >= lastLine;
    lastLine = cell.line();
    numbersOfColumn[cell.column()] += isCount(cell.value()) ? 1 : 0;
    if (cell.isFormula() && !cell.value().isEmpty()) {
      (cell.isZero() ? lastZero : lastResult).put(cell.column(), cell.line());
    }
  }

  @Override
  public void merge(Markup.Range range) {
    merges.add(range);
    if (merges.size() > room) {
      throw file.error(Limits.passed("this workbook", Limits.MERGES, "merged cells"));
    }
  }

  @Override
  public void hiddenRow(int line) {
    lastHiddenRow = Math.max(lastHiddenRow, line);
  }

  @Override
  public void hiddenColumns(int first, int last) {
    if (0 <= first && first <= last && first < Limits.COLUMNS) {
      hiddenColumns.set(first, Math.min(last, Limits.COLUMNS) + 1);
    }
  }

  @Override
  public void arrayFormula(Markup.Range range, StoredCell first) {
    arrays.add(new ArrayFormula(range, first.kind() != Kind.UNCALCULATED));
  }

  @Override
  public void hidesZeros() {
    hidesZeros = true;
  }

  @Override
  public void awaitsCalculation() {
    awaitsCalculation = true;
  }

  Markup markup() {
    return new Markup(merges, lastHiddenRow);
  }

  /** Whether its rows are stored from top to bottom, as spreadsheets store them. */
  boolean isInOrder() {
    return isInOrder;
  }

  int lastLine() {
    return lastLine;
  }

  boolean showsZerosAsEmpty() {
    return hidesZeros;
  }

  int countsIn(int column) {
    return column < Limits.COLUMNS ? numbersOfColumn[column] : 0;
  }

  boolean isUncalculated(StoredCell cell) {
    return cell.kind() == Kind.UNCALCULATED || (awaitsCalculation && cell.mayBePlaceholder());
  }

  /** Their other cells are absent, or pass for typed zeros. */
  List<Markup.Range> uncalculatedArrays() {
    return arrays.stream()
        .filter(array -> awaitsCalculation || !array.hasResult())
        .map(ArrayFormula::range)
        .toList();
  }

  boolean isHidden(int column) {
    return hiddenColumns.get(column);
  }

  /** The column's last line with a result that Excel may replace on opening, or 0. */
  int lastStaleResult(int column) {
    return awaitsCalculation ? lastResult.getOrDefault(column, 0) : 0;
  }

  /**
   * The column's last line with a formula that gives 0, if no formula of the sheet gives more. That
   * is how placeholders look once a spreadsheet has saved them again without calculating.
   */
  int lastDoubtfulZero(int column) {
    return !awaitsCalculation && lastResult.isEmpty() ? lastZero.getOrDefault(column, 0) : 0;
  }
}
