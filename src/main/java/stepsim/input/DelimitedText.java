package stepsim.input;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits CSV and its relatives into rows. */
final class DelimitedText {
  static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

  // The parser would trim an escape character off a name as if it were a space.
  private static final char ESCAPE = '\u001B';
  private static final char STAND_IN = '\uFDD0';

  private DelimitedText() {}

  static Sheet split(Path file, String text, char delimiter, int mostRows) {
    List<Sheet.Row> rows = new ArrayList<>();
    Optional<InputException> damage = Optional.empty();
    int line = 1;
    try (CsvParser parser = CSV.createParser(text.replace(ESCAPE, STAND_IN))) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      while (rows.size() < mostRows && parser.nextToken() == JsonToken.START_ARRAY) {
        line = parser.currentLocation().getLineNr();
        Sheet.Row row = new Sheet.Row(line, cells(parser));
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
    } catch (IOException e) {
      String problem =
          "a quotation mark in this row is not closed, or text follows the closing one.";
      damage = Optional.of(new InputException(file + ":" + line, problem));
    }
    // Spreadsheets turn to semicolons where the comma is the decimal mark.
    return new Sheet("", rows, delimiter == ';' ? Optional.of(',') : Optional.empty(), damage);
  }

  private static List<String> cells(CsvParser parser) throws IOException {
    List<String> cells = new ArrayList<>();
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      cells.add(InertCell.read(TextFiles.trim(parser.getText().replace(STAND_IN, ESCAPE))));
    }
    return cells;
  }
}
