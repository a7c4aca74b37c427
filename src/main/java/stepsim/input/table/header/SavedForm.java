package stepsim.input.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stepsim.input.table.sheet.Sheet;

/**
 * The form in which stepsim itself saves a kind of table. What has this form is taken at its word,
 * since guesses at what people meant would change it.
 *
 * @param columns those that it always has, in their order
 * @param further matches the headings that may follow them
 * @param furtherFields the fields of those headings
 */
public record SavedForm(List<Column> columns, Pattern further, Map<String, String> furtherFields) {
  /** The cells are what stepsim may write under the heading. */
  public record Column(String heading, String field, Pattern cells) {
    public Column(String heading, String field, String cells) {
      this(heading, field, Pattern.compile(cells, Pattern.DOTALL));
    }
  }

  public boolean isHeader(List<String> headings) {
    return headings.size() >= columns.size()
        && IntStream.range(0, columns.size())
            .allMatch(column -> headings.get(column).equals(columns.get(column).heading()))
        && headings.stream().skip(columns.size()).allMatch(further.asMatchPredicate());
  }

  /** A row that was added or changed in a spreadsheet no longer has the form. */
  public boolean isRow(Sheet.Row row) {
    return IntStream.range(0, columns.size())
        .allMatch(column -> columns.get(column).cells().matcher(row.cell(column)).matches());
  }

  List<Header> headers(List<String> headings) {
    List<Header> headers = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      String text = headings.get(column);
      String field =
          column < columns.size() ? columns.get(column).field() : furtherFields.get(text);
      if (field != null) {
        headers.add(new Header(column, text, field, text.endsWith("_min") ? "min" : ""));
      }
    }
    return headers;
  }
}
