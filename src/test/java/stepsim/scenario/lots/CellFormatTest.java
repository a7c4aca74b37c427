package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepsim.scenario.lots.Books.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.table.workbook.CellReader.Use;

/** A number under a format, in both kinds of workbook. */
class CellFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.0                           | 1.2345     | 1.2345
          Standard                      | 1.5        | 1.5
          `#,##0.00`                    | 1234.5     | 1234.5
          `# ?/8`                       | 1.5        | 1.5
          0.00E+00                      | 72         | 72
          [Red][<1]0.0;[Blue]0.0        | 0.5        | 0.5
          0.0_s                         | 72         | 72
          0*d                           | 72         | 72
          ;;;                           | 72         | 72
          `#`                           | 0          | 0
          [$-404][DBNum1]General        | 72         | 72
          _($* 0.00_);_($* (0.00);_(* "-"??_) | 0    | 0
          0.0;(0.0)                     | -3         | -3
          0%                            | 0.25       | 25%
          0.0\\ \\s                     | 72         | 72 s
          0.0 min                       | 1.5        | 1.5 min
          0" (s)"                       | 72         | 72 s
          0"秒"                         | 72         | 72 秒
          [$-409]0.0" s"_);[Red]-0.0    | 72         | 72 s
          0" s;"                        | 72         | 72 s;
          "T+"0" h"                     | 2          | 2 h
          [>=60]0" s";0.0" min"         | 72         | 72 s
          [>=60]0" s";0.0" min"         | 1.5        | 1.5 min
          [<1]0" h";[<10]0" min";0" s"  | 72         | 72 s
          0.0," s"                      | 72500      | 72.5 s
          0,,                           | 3000000    | 3
          0.0,"k"                       | 1500       | 1500
          0" furlongs"                  | 3          | 3 furlongs
          "a lot: "0" min"              | 30         | a lot: 30 min
          "Day "0                       | 3          | Day 3
          0":"00                        | 130        | 1:30
          0000-00-00                    | 20260131   | 2026-01-31
          [=0]"n/a";0                   | 0          | n/a
          [<1]mm:ss;0.0                 | 1.5        | 1.5
          [<1]mm:ss;0.0                 | 0.03125    | 0:45:00
          [$-F400]h:mm:ss\\ AM/PM       | 0.75       | 18:00:00
          h:mm;@                        | 0.25       | 6:00
          [h]:mm:ss                     | 1.5        | 36:00:00
          [h]:mm:ss                     | 400        | 9600:00:00
          [h]:mm:ss                     | -0.25      | -6:00:00
          [mm]                          | 0.0625     | 1:30:00
          [ss].00" s"                   | 0.00390625 | 0:05:37.500
          d" d "hh:mm:ss                | 1.5        | 36:00:00
          yyyy-mm-dd                    | 46053      | 2026-01-31
          yyyy-mm-dd                    | 46053.25   | 2026-01-31T06:00
          dd/mm/yy hh:mm                | 46053      | 2026-01-31T00:00
          [$-404]e"年"m"月"d"日"        | 46053      | 2026-01-31
          yyyy-mm-dd hh:mm" CET"        | 46053.25   | 2026-01-31T06:00 CET
          yyyy-mm-dd\\Thh:mm:ss.000\\Z  | 46053.25   | 2026-01-31T06:00 UTC
          yyyy-mm-dd hh:mm"+08:00"      | 46053.25   | 2026-01-31T06:00 UTC+08:00
          m/d/yy h:mm AM/PM" (PST)";@   | 46053.75   | 2026-01-31T18:00 PST
          dd.mm.yyyy hh:mm" Uhr"        | 46053.25   | 2026-01-31T06:00
          hh:mm" UTC"                   | 0.25       | 6:00 UTC
          [$-x-sysdate]dddd, mmmm dd    | 46053      | 2026-01-31
          """)
  void aTimeKeepsAllItsDigitsAndItsUnit(String format, String stored, String meant)
      throws IOException {
    assertThat(readings(format, stored, Use.TIME)).containsOnly(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          General             | 0.30000000000000004 | 0.3
          General             | 123456789012        | 123456789012
          @                   | 12                  | 12
          000                 | 10                  | 010
          00000;@             | 10                  | 00010
          "LOT"0000           | 12                  | LOT0012
          \\R\\-0             | 123                 | R-123
          "M"General          | 1.5                 | M1.5
          000-00              | 1234                | 012-34
          0.00                | 1234.1              | 1234.10
          0.0                 | 1.25                | 1.25
          0"A"                | 1.25                | 1.25A
          .00                 | 12.5                | 12.50
          "A"#.##             | 5                   | A5
          0                   | -4                  | -4
          "W-"00              | -3                  | -W-03
          `#.##`              | 5                   | 5
          `#,##0`             | 1001                | 1001
          0.00E+00            | 123456789012        | 123456789012
          [=1]"R-A";[=2]"R-B" | 2                   | R-B
          0;-0;;@             | 0                   | ``
          0;-0;"-"            | 0                   | -
          ;;;                 | 7                   | 7
          """)
  void aNameIsWhatIsShownButIsNeverRounded(String format, String stored, String shown)
      throws IOException {
    assertThat(readings(format, stored, Use.NAME)).containsOnly(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0" pcs"               | 25 | 25
          "P"00                 | 3  | 3
          [=1]"Hot";"Normal"    | 1  | 1
          0" s"                 | 25 | 25 s
          """)
  void aCountLosesTheWordsAroundIt(String format, String stored, String count) throws IOException {
    assertThat(readings(format, stored, Use.COUNT)).containsOnly(count);
  }

  @ParameterizedTest
  @CsvSource({
    "mm:ss, 1.2, hides the whole days",
    "yyyy-mm-dd, 2, no date",
    "yyyy-mm-dd hh:mm, 5, no date",
    "yyyy-mm-dd, -1, no date",
    "yyyy-mm-dd, 20260131, no date"
  })
  void aNumberThatItsFormatDisguisesIsRefused(String format, String stored, String cause)
      throws IOException {
    assertThat(readings(format, stored, Use.TIME))
        .allSatisfy(flaw -> assertThat(flaw).contains("cell A1", cause));
  }

  @ParameterizedTest
  @CsvSource({
    "14, 46053, 2026-01-31",
    "22, 46053, 2026-01-31T00:00",
    "31, 46053, 2026-01-31",
    "33, 0.25, 6:00:00",
    "46, 1.5, 36:00:00",
    "9, 0.5, 50%",
    "43, 1.5, 1.5",
    "23, 1.5, 1.5"
  })
  void aBuiltInFormatIsKnownByItsNumber(int format, String stored, String meant)
      throws IOException {
    String styles = "<styleSheet><cellXfs><xf numFmtId='%d'/></cellXfs></styleSheet>";
    Path file = new Books(folder).part("xl/styles.xml", styles.formatted(format)).xlsx(row(stored));

    assertThat(Books.firstCell(file, Use.TIME)).isEqualTo(meant);
  }

  @Test
  void eachColumnIsReadForItsField() throws IOException {
    Books books = new Books(folder).format("0\" s\";;;\"L-\"@");
    String text = "<c s='1' t='str'><v>7</v></c>";
    String number = "<c s='1'><v>72</v></c>";

    Path file = books.xlsx(row("lot", "wafers", "mask", "x"), row(text, text, number, number));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,mask,x;L-7,7,72 s,1.2"));
  }

  @ParameterizedTest
  @CsvSource({"x, min/lot, 30, 6", "x, wph, 120, 0.5", "x (min/lot), s/wafer, 72, 1.2"})
  void aFormatMaySayWhatATimeIsFor(String heading, String unit, String stored, String minutes)
      throws IOException {
    Books books = new Books(folder).format("0\" " + unit + "\"");
    String cell = "<c s='1'><v>" + stored + "</v></c>";

    Path file = books.xlsx(row("lot", "wafers", heading), row("A", "5", cell));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,x;A,5," + minutes));
  }

  @ParameterizedTest
  @CsvSource({"dd/mm/yyyy, 2026-02-02 00:00", "dd/mm/yyyy hh:mm, 2026-02-01 00:00"})
  void aDueDateIsTheEndOfItsDayUnlessItShowsATimeAndDayZeroIsNone(String format, String due)
      throws IOException {
    Books books = new Books(folder).format(format);
    String day = "<c s='1'><v>%d</v></c>";

    Path file =
        books.xlsx(
            row("lot", "wafers", "release", "due"),
            row("A", "5", day.formatted(46_053), day.formatted(46_054)),
            row("B", "5", day.formatted(46_053), day.formatted(0)));

    String same = "lot,wafers,release,due;A,5,2026-01-31," + due + ";B,5,2026-01-31,";
    assertThat(books.lots(file)).isEqualTo(books.csv(same));
  }

  @Test
  void aZoneInAFormatCounts() throws IOException {
    Books books = new Books(folder).format("yyyy-mm-dd hh:mm\"+08:00\"");

    Path file =
        books.xlsx(
            row("lot", "wafers", "release", "due"),
            row("A", "5", "<c s='1'><v>46053.25</v></c>", "2026-01-31 06:00Z"));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,release,due;A,5,0,8 h"));
  }

  @Test
  void aUnitThatIsNotUnderstoodIsRefusedRatherThanDropped() throws IOException {
    Books books = new Books(folder).format("0\" ticks\"");
    Path file = books.xlsx(row("lot", "wafers", "x"), row("A", "5", "<c s='1'><v>72</v></c>"));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContainingAll(":2:", "72 ticks");
  }

  private List<String> readings(String format, String stored, Use use) throws IOException {
    Books books = new Books(folder).format(format);
    Path xlsx = books.xlsx(row("<c s='1'><v>" + stored + "</v></c>"));
    Path xls = books.xls(stored, sheet -> Books.format(sheet.getRow(0).getCell(0), format));
    return List.of(Books.firstCell(xlsx, use), Books.firstCell(xls, use));
  }
}
