package stepsim.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.input.StoredCell.Kind;

/** What must be known of a whole sheet before its first row can be read. */
final class SheetSurvey implements SheetListener {
  private final InputFile file;
  private final int room;
  private final List<Markup.Range> merges = new ArrayList<>();
  private final List<ArrayFormula> arrays = new ArrayList<>();
  private final Map<Integer, Integer> lastFormulaOfColumn = new HashMap<>();
  private final int[] numbersOfColumn = new int[Limits.COLUMNS];
  private int lastHiddenRow;
  private int lastLine;
  private boolean isInOrder = true;
  private boolean hidesZeros;
  private boolean awaitsCalculation;
  private boolean hasResultOtherThanZero;

  private record ArrayFormula(Markup.Range range, boolean hasResult) {}

  private SheetSurvey(InputFile file, int room) {
    this.file = file;
    this.room = room;
  }

  /** The room is how many merges the workbook may still have. */
  static SheetSurvey of(InputFile file, WorkbookFile.Tab tab, int room) {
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
    if (cell.isFormula() && cell.kind() != Kind.UNCALCULATED) {
      lastFormulaOfColumn.put(cell.column(), cell.line());
      hasResultOtherThanZero = hasResultOtherThanZero || !cell.isZero();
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

  /** The line of the column's last formula with a result, or 0. */
  int lastFormulaIn(int column) {
    return lastFormulaOfColumn.getOrDefault(column, 0);
  }

  /** Why the saved results may not be what Excel would show. */
  Optional<String> doubtOfResults() {
    if (awaitsCalculation) {
      return Optional.of("the workbook is marked as still to be calculated");
    }
    return hasResultOtherThanZero
        ? Optional.empty()
        : Optional.of("every formula of the sheet gives 0");
  }
}
