package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.testing.Fabs;

/** Time zones, the end of a day, and times of day that stand apart from their dates. */
class ClockTimesTest {
  private static final String FAB = "steppers: [{stages: [{name: x, time: 1}]}]";

  private final List<String> notices = new ArrayList<>();

  /** The start is 22:00 UTC on 15 March, and each release is 12 hours later. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release~A,1,2026-03-16T10:00:00Z
          release~A,1,2026-03-16 18:00 +0800 CST
          release~A,1,2026-03-16 18:00 GMT+8
          release~A,1,2026-03-16 15:30 UTC+05:30
          release~A,1,2026-03-16 11:00:00 CET
          release~A,1,3/16/2026 3:00 AM PDT
          release~A,1,2026-03-16 06:00 America/New_York
          release~A,1,2026-03-16T18:00+08:00[Asia/Taipei]
          release (UTC)~A,1,2026-03-16 10:00
          release_utc~A,1,2026-03-16 10:00
          ReleaseTimeUTC~A,1,2026-03-16 10:00
          Release (UTC-5)~A,1,2026-03-16 05:00
          Release UTC+8~A,1,2026-03-16 18:00
          Release (DD/MM/YYYY hh:mm JST)~A,1,16/03/2026 19:00
          Release (DD/MM/YYYY UTC +8)~A,1,16/03/2026 18:00
          Release (GMT + 8)~A,1,2026-03-16 18:00
          Release (GMT - 5)~A,1,2026-03-16 05:00
          Release (UTC–5)~A,1,2026-03-16 05:00
          Release (Etc/GMT+5)~A,1,2026-03-16 05:00
          release~A,1,2026-03-16 10:00~# Times are UTC - 12 lots
          release~A,1,2026-03-16 18:00~# Times are GMT +8 throughout
          Release (Berlin time)~A,1,2026-03-16 11:00
          Release date (UTC)~A,1,46097.416667
          release (UTC)~A,1,2026-03-16 18:00+08:00
          release~,,UTC~A,1,2026-03-16 10:00
          release date,release time UTC~A,1,2026-03-16,10:00
          release date,release time~A,1,2026-03-16,18:00:00+08:00
          release,Time zone~A,1,2026-03-16 18:00,Asia/Taipei
          release,release_tz~A,1,2026-03-16 05:00,-05:00
          release,zone~A,1,2026-03-16 10:00,UTC
          release,offset~A,1,2026-03-16 18:00,+08:00
          release,UTC offset~A,1,2026-03-16 18:00,+8
          """)
  void aZoneCountsWhereverItStands(String rest) {
    for (String start : List.of("2026-03-16 06:00+08:00", "2026-03-15 23:00 Europe/Berlin")) {
      assertThat(read("lot,wafers," + rest, start).get(0).release()).isEqualTo(12 * Millis.HOUR);
    }
  }

  @ParameterizedTest
  @CsvSource({"All times are in UTC", "'Time zone:,UTC'", "',,UTC'"})
  void orAboveTheHeader(String title) {
    String table = title + "~lot,wafers,release~A,1,2026-03-16 10:00";

    assertThat(read(table, "2026-03-16 06:00+08:00").get(0).release()).isEqualTo(12 * Millis.HOUR);
  }

  /** Each lot is due 23 hours after its release. Europe's clocks go forward on 29 March. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release,due,tz~A,1,2026-03-28 06:00,2026-03-29 06:00,Europe/Berlin
          release,due~A,1,2026-03-28 06:00 CET,2026-03-29 06:00 CEST
          release (UTC),due (UTC+8)~A,1,2026-03-16 06:00,2026-03-17 13:00
          release (CST),due (CST)~A,1,2026-03-16 06:00,2026-03-17 05:00
          release (local),due~A,1,2026-03-16 06:00,2026-03-17 05:00
          release (est.),due~A,1,2026-03-16 06:00,2026-03-17 05:00
          release (EST),due (EST)~A,1,2026-07-16 06:00,2026-07-17 05:00
          release date,Time,due date,Time.1~A,1,2026-03-16,06:00,2026-03-17,05:00
          release,due,zone~A,1,2026-03-16 06:00,2026-03-17 05:00,Bay 3
          release,due~A,1,2026-03-16 01:00,2026-03-16
          release,due~A,1,2026-03-16 01:00,16.03.2026 24:00:00
          release,due date~A,1,2026-03-16 01:00,46097
          release,due date~A,1,2026-03-16 01:00,20260316
          release,due,tz~A,1,2026-03-16 01:00,2026-03-16,+08:00
          release,due date,due time~A,1,2026-03-16 01:00,2026-03-16,
          release,due date,due time~A,1,2026-03-16 01:00,20260316,240000
          release,due~A,1,22:00:00,45:00:00
          release,due~A,1,0 days 01:00:00,1 days 00:00:00
          """)
  void theTimeToADueDateIsThatWhichPasses(String rest) {
    LotTicket lot = read("lot,wafers," + rest, null).get(0);

    assertThat(lot.due()).hasValue(lot.release() + 23 * Millis.HOUR);
  }

  /** From midnight, at 04:10 and 16:10. */
  @ParameterizedTest
  @CsvSource({
    "20260316, 041000, 161000",
    "20260316, 41000, 161000",
    "16.03.2026, 0410, 1610",
    "2026-03-16, 410, 1610",
    "2026-03-16 00:00:00, 04:10:00, 4:10 PM",
    "46097, 04:10, 16:10",
    "2026-03-16, 1899-12-30 04:10:00, 1899-12-30 16:10:00",
    "16-MAR-26, 04.10.00, 16h10"
  })
  void aTimeOfDayMayStandBesideItsDate(String day, String early, String late) {
    String table =
        "lot,wafers,Release date,Release time~A,1,%1$s,%2$s~B,1,%1$s,%3$s"
            .formatted(day, early, late);

    assertThat(read(table, "2026-03-16"))
        .extracting(LotTicket::release)
        .containsExactly(Fabs.minutes(250), Fabs.minutes(970));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release~A,1,2026-03-16 06:00Z                     | 2026-03-16 06:00  | start is "2026-03-16 06:00", but it has no time zone
          release (UTC)~A,1,2026-03-16 06:00                | 2026-03-16 06:00  | it has no time zone
          release~A,1,2026-03-16 06:00                      | 2026-03-16 06:00Z | lots.csv:2: the release
          release (UTC),due~A,1,2026-03-16,2026-03-17       |                   | lots.csv:2: the due time
          release,tz~A,1,2026-03-16,UTC~B,1,2026-03-16,     |                   | lots.csv:3: the release
          release (UTC+5.5),due (UTC)~A,1,2026-03-16,2026-03-17 |             | does not say which time zone
          release (CST),due (UTC)~A,1,2026-03-16,2026-03-17 |                   | does not say which time zone
          release (local),due (UTC)~A,1,2026-03-16,2026-03-17 |                 | it has no time zone
          release,tz~A,1,2026-03-16,TW~B,1,2026-03-16,US    |                   | does not say which time zone
          release (UTC),release tz~A,1,2026-03-16,+08:00    |                   | the heading of its dates says UTC
          release (EST),due (UTC)~A,1,2026-07-16,2026-07-17 |                   | EST is a winter time
          release (AEST),due (NZDT)~A,1,2026-03-16,2026-03-17 |                 | does not say which time zone
          release,Site~A,1,2026-03-16 06:00,Asia/Taipei     |                   | seems to give its time zone
          release time~A,1,041000~B,1,161000                |                   | looks like a time of day
          release~A,1,36:00                                 |                   | add (h:mm) to the heading
          release~A,1,2026-10-25 02:30 Europe/Berlin        |                   | twice or never
          release~A,1,2026-03-16 06:00 XYZ                  |                   | or a date such as
          due~A,1,2026-03-16 24:30                          | 2026-03-16        | or a date such as
          release~A,1,36:00:00                              | 2026-03-16 06:00  | the start is not at midnight
          release,due~A,1,2026-03-16 06:00,18:00:00         |                   | the start is not at midnight
          release,due~A,1,22:00:00,06:00:00                 |                   | may be meant for the next day
          release~A,1,2026-03-16~B,1,06:00:00               | 2026-03-16        | or a date such as
          release,due~A,1,2026-03-16,2026-03-17~B,1,,0      |                   | other due times are dates
          release date,release time~A,1,20260316,120        |                   | disagree in this row
          release date,release time~A,1,20260316,256100     |                   | or a date such as
          release date,release (min)~A,1,20260316,1200      |                   | disagree in this row
          """)
  void aTimeThatCouldBeMisreadIsRefused(String rest, String start, String cause) {
    assertThatThrownBy(() -> read("lot,wafers," + rest, start)).hasMessageContaining(cause);
  }

  @Test
  void hoursThatAreSaidToBeElapsedCountFromAnyStart() {
    List<LotTicket> lots = read("lot,wafers,release (elapsed)~A,1,36:00:00", "2026-03-16 06:00");

    assertThat(lots.get(0).release()).isEqualTo(36 * Millis.HOUR);
  }

  @Test
  void dueTimesThatAreAllAtMidnightArePointedOut() {
    List<LotTicket> lots = read("lot,wafers,due~A,1,2026-03-17 00:00:00", "2026-03-16");

    assertThat(lots.get(0).due()).hasValue(Millis.DAY);
    assertThat(notices).singleElement().asString().contains("00:00 is the start of its day");
  }

  @Test
  void aPlaceWhoseZoneIsNotKnownIsPointedOut() {
    read("lot,wafers,release (Hsinchu)~A,1,2026-03-17 06:00", null);

    assertThat(notices)
        .singleElement()
        .asString()
        .contains("\"Hsinchu\" is not taken for a time zone");
  }

  private List<LotTicket> read(String table, String start) {
    String[] settings =
        Stream.ofNullable(start).map(date -> "start=" + date).toArray(String[]::new);
    return Lists.read(FAB, table, notices, settings);
  }
}
