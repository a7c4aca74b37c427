package stepsim.analysis.calibrate.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.model.Millis;
import stepsim.testing.Fabs;
import stepsim.testing.LogWriter;
import stepsim.testing.Logs;
import stepsim.testing.QuickSample;
import stepsim.testing.Slow;

/** A log that is kept on a clock with summer time must read as the same log does in UTC. */
class ClockChangesTest {
  private static final LogWriter BUSY_TOOL =
      LogWriter.of(
          Fabs.scenario(
              """
              steppers: [{ports: 3, buffers: 0, stages: [{name: COT, chambers: 2, time: 100 s},
                {name: EXP, time: 60 s}, {name: DEV, chambers: 3, time: 150 s}]}]
              noise: 3%
              lots: {per-hour: 8, yield: 30%}
              dispatch: fifo
              shifts: {count: 1}
              """),
          2 * Millis.SECOND);
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d [\\d:]{8}");
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
  private static final LocalDateTime MID_LOG = LocalDateTime.of(2026, 5, 4, 10, 0);
  private static final int TRIES = QuickSample.IN_FULL ? 8 : 1;

  /** Lists the ways in which an export may order its rows. */
  enum Order {
    AS_THEY_HAPPENED,
    NEWEST_FIRST,
    BY_THE_CLOCK,
    SHUFFLED
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, 2026-03-29T01:00:00Z, forward from 02:00 to 03:00 on 2026-03-29",
    "Europe/Berlin, 2026-10-25T01:00:00Z, back from 03:00 to 02:00 on 2026-10-25",
    "Europe/Dublin, 2026-10-25T01:00:00Z, back from 02:00 to 01:00 on 2026-10-25",
    "America/Chicago, 2026-03-08T08:00:00Z, forward from 02:00 to 03:00 on 2026-03-08",
    "America/Chicago, 2026-11-01T07:00:00Z, back from 02:00 to 01:00 on 2026-11-01"
  })
  void aChangeIsFoundNamedAndMended(String zone, Instant change, String words) {
    Random random = new Random(1);
    for (int i = 0; i < TRIES; i++) {
      for (String log : List.of(BUSY_TOOL.waferHistory(), BUSY_TOOL.lotHistory())) {
        String local = onClock(log, change.plusSeconds(random.nextInt(7_200)), zone);

        ReadLog found = ReadLog.of(local);

        assertThat(found.said()).contains("went " + words, "mended");
        assertThat(found.timetable()).containsExactlyElementsOf(ReadLog.of(log).timetable());
        assertThat(ReadLog.inZone(local, zone).timetable()).isEqualTo(found.timetable());
      }
    }
  }

  @Slow
  @ParameterizedTest
  @EnumSource
  void theRepeatedHourIsResolvedInAnyOrderOfRows(Order order) {
    Random random = new Random(2);
    for (int i = 0; i < TRIES; i++) {
      for (String log : List.of(BUSY_TOOL.waferHistory(), eventsOf(BUSY_TOOL.waferHistory()))) {
        Instant middle = Instant.parse("2026-10-25T01:00:00Z").plusSeconds(random.nextInt(7_200));

        ReadLog found = ReadLog.of(ordered(onClock(log, middle, "Europe/Berlin"), order, random));

        assertThat(found.timetable()).containsExactlyElementsOf(ReadLog.of(log).timetable());
        assertThat(found.log().flaws().all()).isEmpty();
      }
    }
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"2026-03-29T01:00:00Z", "2026-10-25T01:00:00Z", "2026-11-01T01:00:00Z"})
  void aClockThatNeverChangesIsLeftAlone(Instant night) {
    Random random = new Random(3);
    for (int i = 0; i < TRIES; i++) {
      String damaged = Logs.damaged(BUSY_TOOL.rows(), true, 0.03, random);
      for (String log : List.of(BUSY_TOOL.waferHistory(), BUSY_TOOL.lotHistory(), damaged)) {
        ReadLog read = ReadLog.of(onClock(log, night.plusSeconds(random.nextInt(7_200)), "UTC"));

        assertThat(read.said()).doesNotContain("clock");
      }
    }
  }

  @Test
  void wafersThatWaitForMostOfTheHourShowNoChange() {
    String row =
        "W%1$d,COT,2026-10-25 02:%1$02d:00,2026-10-25 02:%1$02d:30\n"
            + "W%1$d,DEV,2026-10-25 02:%2$d:00,2026-10-25 02:%2$d:30\n";
    String rows =
        IntStream.range(0, 12)
            .mapToObj(i -> row.formatted(i, 45 + i))
            .collect(Collectors.joining());

    ReadLog read = ReadLog.of("Wafer,Stage,In,Out\n" + rows);

    assertThat(read.said()).isEmpty();
    assertThat(read.lots()).allMatch(lot -> lot.end() - lot.start() == 45 * Millis.MINUTE + 30_000);
  }

  @Test
  void aZoneThatTheLogContradictsIsNotApplied() {
    String log = onClock(BUSY_TOOL.waferHistory(), Instant.parse("2026-03-29T01:00:00Z"), "UTC");

    ReadLog read = ReadLog.inZone(log, "Europe/Berlin");

    assertThat(read.said()).contains("the log has times in that hour");
    assertThat(read.timetable()).isEqualTo(ReadLog.of(log).timetable());
  }

  @Test
  void aSkippedHourIsNoFailureUnlessTheClockIsSaidNeverToChange() {
    String log = ReadLog.fault("clock-goes-forward");

    assertThat(ReadLog.of(log).said()).contains("forward from 02:00 to 03:00 on 2026-03-29");
    assertThat(Logs.fit(log).fittedText().orElseThrow()).doesNotContain("failures");
    assertThat(ReadLog.inZone(log, "UTC").lots())
        .anyMatch(lot -> lot.end() - lot.start() > 90 * Millis.MINUTE);
  }

  @Test
  void aRepeatedHourDoesNotDoubleTheScanner() throws IOException {
    String log = Files.readString(Fabs.shared("faults/logs/clock-goes-back.csv"));

    assertThat(ReadLog.of(log).said()).contains("back from 03:00 to 02:00 on 2026-10-25");
    assertThat(Logs.fit(log).tools().get(0).stages())
        .extracting(FittedStage::chambers)
        .containsExactly(2, 1, 4);
  }

  /** Moves the log so that its middle is at the given moment, and writes it in the zone's time. */
  private static String onClock(String log, Instant middle, String zone) {
    long seconds = middle.getEpochSecond() - MID_LOG.toEpochSecond(ZoneOffset.UTC);
    return DATE.matcher(log)
        .replaceAll(
            date ->
                CLOCK.format(
                    LocalDateTime.parse(date.group(), CLOCK)
                        .plusSeconds(seconds)
                        .toInstant(ZoneOffset.UTC)
                        .atZone(ZoneId.of(zone))));
  }

  private static String eventsOf(String waferHistory) {
    return waferHistory
        .replace("Time in,Time out", "Time,Event")
        .replaceAll("(?m)^(.*),(2026.*),(2026.*)$", "$1,$2,start\n$1,$3,end");
  }

  private static String ordered(String log, Order order, Random random) {
    List<String> lines = new ArrayList<>(log.lines().toList());
    List<String> rows = lines.subList(1, lines.size());
    switch (order) {
      case AS_THEY_HAPPENED -> {}
      case NEWEST_FIRST -> Collections.reverse(rows);
      case BY_THE_CLOCK ->
          rows.sort(Comparator.comparing(row -> row.substring(row.indexOf(",2026"))));
      case SHUFFLED -> Collections.shuffle(rows, random);
    }
    return String.join("\n", lines);
  }
}
