package stepsim.input.table.workbook;

import java.util.HashMap;
import java.util.Map;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.time.Unit;
import stepsim.input.table.workbook.CellReader.Use;

/**
 * What the columns of a worksheet are read for.
 *
 * @param lastHeaderLine down to here, every cell is read as it is shown
 */
public record ColumnUses(int lastHeaderLine, Map<Integer, Use> uses) {
  /** While the header is still sought. */
  static final ColumnUses UNKNOWN = new ColumnUses(Integer.MAX_VALUE, Map.of());

  static ColumnUses of(HeaderRows header, TableKind tableKind, Markup markup) {
    Map<Integer, Use> own = new HashMap<>();
    header.usedColumns().forEach(column -> own.put(column, Use.NAME));
    header.headers().forEach(one -> own.put(one.column(), use(one, tableKind)));
    // A merged cell keeps its value in its first column, which may itself be unused.
    Map<Integer, Use> uses = new HashMap<>(own);
    for (Markup.Range merge : markup.merges()) {
      boolean isSideways = merge.lastColumn() > merge.firstColumn();
      if (isSideways
          && merge.firstRow() > header.lastLine()
          && !isTitle(merge, header, tableKind)) {
        own.keySet().stream()
            .filter(merge::spans)
            .forEach(column -> uses.putIfAbsent(merge.firstColumn(), own.get(column)));
      }
    }
    return new ColumnUses(header.lastLine(), uses);
  }

  Use of(StoredCell cell) {
    return cell.line() <= lastHeaderLine ? Use.NAME : uses.getOrDefault(cell.column(), Use.NONE);
  }

  private static Use use(Header header, TableKind tableKind) {
    if (tableKind.timeFields().contains(header.field())) {
      boolean hasUnit = Unit.isOne(header.unit());
      return header.saysDate() && !hasUnit && !header.isOfStage() ? Use.DATE : Use.TIME;
    }
    return tableKind.textFields().contains(header.field()) ? Use.NAME : Use.COUNT;
  }

  private static boolean isTitle(Markup.Range merge, HeaderRows header, TableKind tableKind) {
    return header.headers().stream()
        .filter(one -> tableKind.required().contains(one.field()))
        .allMatch(one -> merge.spans(one.column()));
  }
}
