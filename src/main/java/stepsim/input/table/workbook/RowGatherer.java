package stepsim.input.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;

/** Puts a sheet's cells together as rows, and hands them on from top to bottom. */
final class RowGatherer implements SheetListener {
  /** Cells that are stored out of order must all be held, which only a small sheet allows. */
  private static final int MOST_HELD = 1_000_000;

  private final InputFile file;
  private final boolean isInOrder;
  private final Predicate<List<StoredCell>> reader;
  private final NavigableMap<Integer, List<StoredCell>> rows = new TreeMap<>();
  private int held;
  private long length;
  private boolean isSatisfied;

  /** The reader gets the cells of each row in any order, and says whether it wants more. */
  RowGatherer(InputFile file, boolean isInOrder, Predicate<List<StoredCell>> reader) {
    this.file = file;
    this.isInOrder = isInOrder;
    this.reader = reader;
  }

  @Override
  public void cell(StoredCell cell) {
    if (isInOrder && !rows.containsKey(cell.line())) {
      flush();
    }
    rows.computeIfAbsent(cell.line(), line -> new ArrayList<>()).add(cell);
    length += cell.value().length();
    if (cell.value().length() > Limits.CELL_LENGTH) {
      throw error(cell, Limits.passed("a cell", Limits.CELL_LENGTH, "characters"));
    }
    if (isInOrder && length > Limits.ROW_LENGTH) {
      throw error(cell, Limits.passed("this row", Limits.ROW_LENGTH, "characters"));
    }
    if (++held > MOST_HELD || length > Limits.SHARED_TEXT_MEGABYTES * Limits.MEGABYTE) {
      throw error(cell, "the rows of this sheet are stored out of order. Save it again in Excel.");
    }
  }

  @Override
  public boolean isSatisfied() {
    return isSatisfied;
  }

  /** Call it at the end of the sheet. */
  void flush() {
    while (!isSatisfied && !rows.isEmpty()) {
      isSatisfied = !reader.test(rows.pollFirstEntry().getValue());
    }
    held = 0;
    length = 0;
  }

  private InputException error(StoredCell cell, String problem) {
    return new InputException(file.origin(cell.line()), problem);
  }
}
