package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.table.time.DateOrder;
import stepsim.input.table.time.WrittenDate;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

class DatesTest {
  private static final String FAB = "steppers: [{stages: [{name: x, time: 1}]}]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "de-AT", "fr", "it", "es", "pt", "nl"})
  void everyMonthIsKnownByTheNamesThatJavaGivesIt(String language) {
    for (String form : List.of("d MMMM yyyy", "d MMM yyyy")) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(form, Locale.forLanguageTag(language));
      for (int month = 1; month <= 12; month++) {
        LocalDate day = LocalDate.of(2026, month, 3);

        assertThat(WrittenDate.of(format.format(day)).flatMap(date -> date.under(DateOrder.MDY)))
            .as(format.format(day))
            .contains(day.atStartOfDay());
      }
    }
  }

  /** Each pair is 13 January 2026 at 06:30, and 14 January at 18:00: 35.5 hours apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-01-13T06:30            | 2026-01-14T18:00:00.000
          2026-01-13 06:30:00         | 2026/1/14 18:00
          2026-01-13T06:30:00Z        | 2026-01-15T02:00:00+08:00
          2026-01-13 06:30 UTC        | 2026-01-14 13:00 -0500
          01/13/2026 6:30 AM          | 1/14/2026 6:00:00 PM
          01/13/26 06:30:00           | 01/14/26 18:00:00
          13/01/2026 06:30            | 14/01/2026 18:00
          13/01/26 06:30              | 14/01/26 18:00
          13.01.2026 06:30            | 14.1.2026 18:00
          13-01-2026 06:30            | 14-01-2026 18:00
          13-JAN-26 06.30.00 AM       | 14-Jan-2026 18:00
          Tue, January 13, 2026 6:30  | 14th January 2026, 6:00 p.m.
          20260113 063000             | 20260114180000
          2026年1月13日 6:30           | 2026年1月14日 18:00
          46035.27083                 | 46036.75
          2026/1/13 上午 06:30:00      | 2026/1/14 下午 06:00:00
          2026-01-13-06.30.00.000000  | 14JAN2026:18:00:00
          13. Jänner 2026 06:30       | 14-janv.-26 18:00
          13 de enero de 2026 6:30    | 14-GEN-2026 18:00
          mardi 13 janvier 2026 6h30  | Mi, 14. Jan 2026, 18:00 Uhr
          13 janvier 2026 à 06:30     | 14 ene 2026 6:00 p. m.
          2026011306300000         | 20260114180000000
          260113063000             | 260114180000
          130126063000             | 140126180000
          2026/01/13 06:30:00 上午 | 2026/01/14 06:00:00下午
          115/01/13 06:30:00       | 民國115年1月14日 下午 6:00
          1150113 063000           | 115-01-14 18:00
          202601130630                | 2026-01-14 6 PM
          """)
  void datesInAnyUsualFormCountFromTheEarliestRelease(String first, String second) {
    List<LotTicket> lots =
        read(
            "lot;wafers;Release date;Due date\nA;1;%s;%s\nB;1;%s;%s"
                .formatted(second, first, first, second));

    assertThat(lots).extracting(LotTicket::release).containsExactly(Fabs.minutes(2_130), 0L);
    assertThat(lots)
        .extracting(lot -> lot.due().getAsLong())
        .containsExactly(0L, Fabs.minutes(2_130));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release~01/02/2026~02/02/2026       |                       | 2 | which number is the day
          release~26/01/05~26/01/06           |                       | 2 | which number is the year
          release~01/13/2026~13/01/2026       |                       | 2 | Write all dates alike
          release~2026-01-05~2026-02-30       |                       | 3 | there is no such day
          release~2026-01-05~2026-01-06 25:00 |                       | 3 | must be a time
          release~2026-01-05 06:00Z~2026-01-06|                       | 3 | it has no time zone
          release~2026-01-05~90               |                       | 3 | other releases are dates
          release~26-Jan-30~26-Jan-31         |                       | 2 | which number is the year
          release~26/01/20~26/01/20 09:00     | start=2026-01-20      | 2 | which number is the year
          release~03 sty 26~04 sty 26         | start=2026-01-20      | 2 | name of one month
          release~03 jui 2026~04 jui 2026     |                       | 2 | name of one month
          due~46035~46036                     |                       | 1 | Excel's day numbers
          release~46035.25~46036              |                       | 1 | Excel's day numbers
          release~2026-01-05~2062-01-05       |                       | 3 | at most 3650 d from the start
          due~2026-01-05~2026-01-06           |                       | 2 | Add a line such as start:
          release~01/13/2026~01/14/2026       | tables.date-order=dmy | 2 | no such day with the day first
          """)
  void aDateThatCouldBeMisreadIsRefused(String column, String setting, int line, String cause) {
    String[] cells = column.split("~");
    String csv = "lot,wafers,%s\nA,1,%s\nB,1,%s".formatted((Object[]) cells);

    assertThatThrownBy(() -> read(csv, Stream.ofNullable(setting).toArray(String[]::new)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lots.csv:" + line + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource({"dmy, 31", "mdy, 1"})
  void theOrderCanBeGiven(String order, int days) {
    List<LotTicket> lots =
        read("lot,wafers,release\nA,1,01/01/2026\nB,1,01/02/2026", "tables.date-order=" + order);

    assertThat(lots.get(1).release()).isEqualTo(days * Millis.DAY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Release date,Release time~A,1,2026-01-31,06:00~B,1,2026-02-01,6:30 AM",
        "Release (DD/MM/YYYY hh:mm)~A,1,01/02/2026 06:00~B,1,02/02/2026 06:30",
        "Release Date/Time~A,1,2026-01-31 06:00~B,1,2026-02-01 06:30"
      })
  void theHeadingsMaySayHowDatesAreWritten(String rows) {
    assertThat(read("lot,wafers," + rows.replace('~', '\n')).get(1).release())
        .isEqualTo(Millis.DAY + Fabs.minutes(30));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'HH:mm d/M/yyyy'", "'%H:%M %d/%m/%Y'"})
  void aFormThatIsNotKnownCanBeDescribed(String pattern) {
    String list = "lot,wafers,release\nA,1,06:00 1/2/2026\nB,1,06:30 2/2/2026";

    assertThat(read(list, "tables.date-format=" + pattern).get(1).release())
        .isEqualTo(Millis.DAY + Fabs.minutes(30));
    assertThatThrownBy(() -> read(list)).hasMessageContaining("give --date-format");
    assertThatThrownBy(() -> read(list.replace("2/2", "30/2"), "tables.date-format=" + pattern))
        .hasMessageContainingAll("lots.csv:3", "no date of the form");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date-format | YYYY-MM-DD          | does not say where the year
          date-format | yyyy-mm-dd          | does not say where the year
          date-format | yyyy-MM-dd hh:mm    | does not say where the year
          date-format | yyyy-MM-dd HH:MM    | does not say where the year
          date-format | yyyy-MM-ddTHH:mm    | is no pattern of a date
          date-format | %Y-%m-%d %Q         | %Q is not a code
          time-zone   | CST                 | such as Europe/Berlin
          time-zone   | CET                 | such as Europe/Berlin
          """)
  void aPatternOrZoneThatWouldMisleadIsRefused(String key, String value, String cause) {
    assertThatThrownBy(() -> read("lot,wafers\nA,1", "tables.%s='%s'".formatted(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** Berlin's clocks go back from 03:00 to 02:00 that night. */
  @Test
  void inAGivenZoneTheRepeatedHourFollowsTheOrderOfTheRows() {
    String list = "lot,wafers,release\nA,1,@02:50\nB,1,@02:10\nC,1,@02:55\nD,1,@03:00";

    assertThat(read(list.replace("@", "2026-10-25 "), "tables.time-zone=Europe/Berlin"))
        .extracting(lot -> lot.release() / Millis.MINUTE)
        .containsExactly(0L, 20L, 65L, 70L);
  }

  @Test
  void datesThatExcelHasOnlyHalfConvertedAreRefused() throws IOException {
    Path file = folder.resolve("lots.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("Lots");
      List<String> cells = List.of("lot", "wafers", "release", "A", "1", "13/01/2026", "B", "1");
      IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 3, i % 3, cells.get(i)));
      sheet.value(2, 2, LocalDateTime.of(2026, 12, 1, 0, 0));
      sheet.style(2, 2).format("m/d/yyyy").set();
    }

    assertThatThrownBy(() -> read(file)).hasMessageContaining("may have swapped day and month");
  }

  @Test
  void aLaterDueDateSettlesTheOrderOfTheReleases() {
    List<LotTicket> lots =
        read("lot,wafers,release,due\nA,1,01/01/2026,\nB,1,01/02/2026,20/02/2026");

    assertThat(lots.get(1).release()).isEqualTo(31 * Millis.DAY);
  }

  @Test
  void fromAGivenStartAnEarlierLotIsAtHandAndMayBeOverdue() {
    List<LotTicket> lots =
        read(
            "lot,wafers,release,due\n"
                + "A,1,2026-01-04,2026-01-05 05:00\n"
                + "B,1,2026-01-05 07:00,\n"
                + "C,1,90,",
            "start=2026-01-05 06:00");

    assertThat(lots)
        .extracting(LotTicket::release)
        .containsExactly(0L, Millis.HOUR, Fabs.minutes(90));
    assertThat(lots.get(0).due()).hasValue(-Millis.HOUR);
  }

  @Test
  void aWorkbooksDatesAndLengthsOfTimeAreReadByTheirFormat() throws IOException {
    Path file = folder.resolve("lots.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("Lots");
      List<String> headings = List.of("lot", "wafers", "release", "x");
      headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
      for (int row = 1; row <= 2; row++) {
        sheet.value(row, 0, "L" + row);
        sheet.value(row, 1, 1);
        sheet.value(row, 2, LocalDateTime.of(2026, 1, row, 6, 7 * row));
        sheet.style(row, 2).format("m/d/yy h:mm").set();
        sheet.value(row, 3, 75.5 / 86_400);
        sheet.style(row, 3).format("mm:ss.0").set();
      }
    }

    LotTicket lot = read(file).get(1);

    assertThat(lot.release()).isEqualTo(Millis.DAY + Fabs.minutes(7));
    assertThat(lot.stageTimes()).containsEntry("x", 75_500L);
  }

  @Test
  void theTrackOfSmt2020ReadsAsItIs() throws IOException {
    Path file = Fabs.shared("data/smt2020-track-wip.txt");
    List<String> rows = Files.readAllLines(file);
    DateTimeFormatter monthFirst = DateTimeFormatter.ofPattern("MM/dd/yy HH:mm:ss");

    List<LotTicket> lots = read(file);

    assertThat(lots).hasSize(69).allMatch(lot -> lot.release() == 0 && lot.wafers() == 25);
    for (int row = 1; row < rows.size(); row++) {
      String[] cells = rows.get(row).split("\t");
      LocalDateTime start = LocalDateTime.parse(cells[4], monthFirst);
      LocalDateTime due = LocalDateTime.parse(cells[6], monthFirst);
      LotTicket lot = lots.get(row - 1);
      assertThat(lot.name()).isEqualTo(cells[0]);
      assertThat(lot.priority()).isEqualTo(Integer.parseInt(cells[2]));
      assertThat(lot.due()).hasValue(Duration.between(start, due).toMillis());
    }
  }

  private static List<LotTicket> read(Path file) {
    return Fabs.tickets(
        ScenarioReader.read(
                InputFile.ofText("fab.yaml", FAB),
                List.of(),
                Optional.of(InputFile.of(file)),
                notice -> {})
            .scenario());
  }

  private static List<LotTicket> read(String csv, String... settings) {
    return Fabs.tickets(Fabs.withLots(FAB, csv, settings));
  }
}
