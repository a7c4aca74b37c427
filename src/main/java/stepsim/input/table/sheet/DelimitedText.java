package stepsim.input.table.sheet;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.InertCell;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.TextFile;

/** CSV or one of its relatives. */
public record DelimitedText(TextFile text, char delimiter) implements Sheet {
  private static final String DELIMITERS = ",;\t|";
  private static final List<String> DELIMITER_NAMES =
      List.of("commas", "semicolons", "tabs", "bars");
  private static final Pattern EXCELS_HINT =
      Pattern.compile("(?is)\"?sep=([^\\r\\n\"\\p{Alnum}])\"?[\\r\\n].*");

  /** Exports write ="0012" so that a spreadsheet shows the text 0012, and keeps its zeros. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"((?:[^\"]|\"\")*+)\"");

  // The parser would trim an escape character off a name as if it were a space.
  private static final char ESCAPE = '\u001B';
  private static final char STAND_IN = '\uFDD0';

  private static final CsvFactory CSV =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.CELL_LENGTH).build())
          .build();

  /** Split at each usual delimiter, and first at any that the file names itself. */
  public static List<Sheet> candidates(TextFile text) {
    CharBuffer start = CharBuffer.allocate(16);
    try (Reader reader = text.open()) {
      reader.read(start);
    } catch (IOException e) {
      throw text.file().unreadable(e);
    }
    Matcher hint = EXCELS_HINT.matcher(start.flip());
    String delimiters = (hint.matches() ? hint.group(1) : "") + DELIMITERS;
    return delimiters
        .chars()
        .distinct()
        .<Sheet>mapToObj(one -> new DelimitedText(text, (char) one))
        .toList();
  }

  @Override
  public void readWhile(Predicate<Row> reader) {
    int line = 1;
    try (CsvParser parser =
        CSV.createParser(text.isPlain() ? text.open() : new EscapeKeeper(text.open()))) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      boolean wanted = true;
      while (wanted && parser.nextToken() == JsonToken.START_ARRAY) {
        line = parser.currentLocation().getLineNr();
        wanted = reader.test(new Row(line, cells(parser, line)));
      }
    } catch (StreamConstraintsException e) {
      throw error(
          line,
          Limits.passed("a cell", Limits.CELL_LENGTH, "characters")
              + " Is a quotation mark not closed?");
    } catch (IOException e) {
      throw error(
          line, "a quotation mark in this row is not closed, or text follows the closing one.");
    }
  }

  @Override
  public String form() {
    int known = DELIMITERS.indexOf(delimiter);
    return text.charset()
        + " text, split at "
        + (known < 0 ? "\"" + delimiter + "\"" : DELIMITER_NAMES.get(known));
  }

  /** Spreadsheets turn to semicolons where the comma is the decimal mark. */
  @Override
  public Optional<Character> usualMark() {
    return delimiter == ';' ? Optional.of(',') : Optional.empty();
  }

  @Override
  public void checkLegible(String name) {
    text.checkLegible(name);
  }

  private List<String> cells(CsvParser parser, int line) throws IOException {
    List<String> cells = new ArrayList<>();
    long length = 0;
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      String cell = parser.getText();
      length += cell.length();
      cells.add(
          shownText(text.isPlain() ? cell.strip() : TextFile.trim(cell.replace(STAND_IN, ESCAPE))));
      if (cells.size() > Limits.COLUMNS) {
        throw error(line, Limits.passed("this row", Limits.COLUMNS, "columns"));
      }
      if (length > Limits.ROW_LENGTH) {
        throw error(line, Limits.passed("this row", Limits.ROW_LENGTH, "characters"));
      }
    }
    return cells;
  }

  /** Returns the text that a spreadsheet would show for the cell. */
  private static String shownText(String cell) {
    char first = cell.isEmpty() ? ' ' : cell.charAt(0);
    if (first != '=') {
      return first == '\'' ? InertCell.read(cell) : cell;
    }
    Matcher formula = TEXT_FORMULA.matcher(cell);
    return formula.matches() ? TextFile.trim(formula.group(1).replace("\"\"", "\"")) : cell;
  }

  private InputException error(int line, String problem) {
    return new InputException(text.file().origin(line), problem);
  }

  private static final class EscapeKeeper extends FilterReader {
    EscapeKeeper(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int size = super.read(buffer, offset, length);
      for (int i = offset; i < offset + size; i++) {
        buffer[i] = buffer[i] == ESCAPE ? STAND_IN : buffer[i];
      }
      return size;
    }
  }
}
