package stepsim.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.input.InputFile;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.HeaderRows;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;

/**
 * The top of a table, from which a user picks the column of each field. It can be had even of a
 * table whose reader would refuse it.
 *
 * @param rows the first rows below the headings
 * @param usedColumns the columns, counted from 0, that are read as some field
 */
public record TablePreview(
    List<String> headings, List<List<String>> rows, List<Integer> usedColumns, List<Field> fields) {
  private static final int ROWS = 5;

  /**
   * Something that a column can hold.
   *
   * @param name as a choice of columns calls it
   * @param heading of the column that is read as this field; empty if none is
   */
  public record Field(String name, String label, boolean isRequired, String heading) {
    public static Field optional(String name, String label) {
      return new Field(name, label, false, "");
    }

    public static Field required(String name, String label) {
      return new Field(name, label, true, "");
    }
  }

  public static TablePreview of(
      InputFile file, TableKind kind, TableOptions options, List<Field> fields) {
    TableFinder.Find find = new TableFinder(file, kind, options, notice -> {}).find();
    HeaderRows top = find.header();
    List<List<String>> rows = new ArrayList<>();
    find.sheet()
        .readWhile(
            row -> {
              if (row.line() > top.lastLine() && !row.isEmpty()) {
                rows.add(IntStream.range(0, top.headings().size()).mapToObj(row::cell).toList());
              }
              return rows.size() < ROWS;
            });
    return new TablePreview(
        top.headings(),
        rows,
        top.usedColumns().stream().sorted().toList(),
        fields.stream().map(field -> withHeading(field, kind, top.headers())).toList());
  }

  private static Field withHeading(Field field, TableKind kind, List<Header> headers) {
    Optional<String> meant = kind.fieldCalled(field.name());
    String heading =
        headers.stream()
            .filter(header -> meant.equals(Optional.of(header.field())))
            .map(Header::text)
            .findFirst()
            .orElse("");
    return new Field(field.name(), field.label(), field.isRequired(), heading);
  }
}
