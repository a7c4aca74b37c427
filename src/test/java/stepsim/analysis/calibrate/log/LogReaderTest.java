package stepsim.analysis.calibrate.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.InputException;
import stepsim.testing.Logs;

class LogReaderTest {
  private static final String HEADER = "lot,wafer,chamber,in (s),out (s)\n";

  /** Twelve lots of two wafers through A, then B-1 or B-2, then C. The rows start at line 2. */
  private static String cleanRows() {
    StringBuilder rows = new StringBuilder();
    for (int wafer = 0; wafer < 24; wafer++) {
      String name = "L" + wafer / 2 + "," + wafer % 2;
      int start = 100 * wafer;
      rows.append("%s,A,%d,%d\n".formatted(name, start, start + 50));
      rows.append("%s,B-%d,%d,%d\n".formatted(name, 1 + wafer % 2, start + 50, start + 200));
      rows.append("%s,C,%d,%d\n".formatted(name, start + 200, start + 260));
    }
    return rows.toString();
  }

  @Test
  void chambersAtOnePointOfTheRouteAreOneStage() {
    Log log = Logs.read(HEADER + cleanRows());

    ToolLog tool = log.tools().get(0);
    assertThat(tool.stays().orElseThrow().stages())
        .extracting(StageStays::name)
        .containsExactly("A", "B", "C");
    assertThat(tool.lots())
        .hasSize(12)
        .allMatch(lot -> lot.wafers() == 2 && lot.end() - lot.start() == 360_000);
    assertThat(log.flaws().all()).isEmpty();
  }

  @Test
  void aSlotInFullWidthDigitsIsTheSameSlot() {
    Log log = Logs.read(HEADER + cleanRows().replace("L3,1,A", "L3,１,A"));

    assertThat(log.flaws().all()).isEmpty();
    assertThat(log.tools().get(0).lots()).hasSize(12).allMatch(lot -> lot.wafers() == 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L3,0,A,600,650 | REPEATED",
        "L3,0,A,650,600 | OUT_BEFORE_IN",
        "L3,0,A,600, | MISSING_END",
        "L3,0,A,600,soon | UNREADABLE",
        "L3,0,A,600,650,surplus | UNREADABLE",
        "L3,0,C,861,870 | OFF_ROUTE",
        "MON,1,C,3000,3060 | MONITOR"
      })
  void aBadRowIsCountedAndNamedByItsLine(String row, Flaws.Kind kind) {
    Log log = Logs.read(HEADER + cleanRows() + row + "\n");

    assertThat(log.flaws().all()).containsExactly(new Flaws.Flaw(kind, 1, 74));
    assertThat(log.tools().get(0).lots())
        .hasSize(12)
        .allMatch(lot -> lot.end() - lot.start() == 360_000);
  }

  @Test
  void aWaferThatLacksAStageStaysInItsLotUnlessTheLogCutsItOff() {
    String rows = cleanRows().replace("L3,0,B-1,650,800\n", "").replace("L11,1,C,2500,2560\n", "");

    Log log = Logs.read(HEADER + rows);

    assertThat(log.flaws().all())
        .extracting(Flaws.Flaw::kind, Flaws.Flaw::count)
        .containsExactly(tuple(Flaws.Kind.SKIPS_STAGE, 2L), tuple(Flaws.Kind.CUT_OFF, 1L));
    assertThat(log.tools().get(0).lots()).hasSize(11).allMatch(lot -> lot.wafers() == 2);
  }

  @Test
  void datesAreReadInTheirOrderAcrossHoursAndDays() {
    String rows =
        IntStream.range(13, 25)
            .mapToObj(
                day ->
                    "L%d;25;%d.01.2026 23:59:30;%d.01.2026 00:10:15\n".formatted(day, day, day + 1))
            .collect(Collectors.joining());

    Log log = Logs.read("Lot;Qty;Track in;Track out\n" + rows);

    assertThat(log.shape()).isEqualTo(LogShape.LOT_HISTORY);
    assertThat(log.tools().get(0).lots())
        .hasSize(12)
        .allMatch(lot -> lot.end() - lot.start() == 645_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12    | lot,wafers,in (s),out (s)         | L%d,25,%1$d,%1$d       | at the very time
          12    | lot,wafers,in (d),out (d)         | L%d,25,%1$d000,%1$d001 | the unit of time
          10010 | tool,lot,wafers,in (s),out (s)    | T%2$d,L%1$d,25,0,9     | 1,000 tools
          20001 | recipe,lot,wafers,in (s),out (s)  | R%d,L%1$d,25,0,9       | 20,000 recipes
          1100  | lot,wafer,stage,in (s),out (s)    | L%3$d,%1$d,A,%1$d0,%1$d5 | 1,000 wafers
          """)
  void aLogThatNoToolCouldHaveWrittenIsRefused(int rows, String header, String row, String reason) {
    String log =
        IntStream.range(0, rows)
            .mapToObj(i -> row.formatted(i, i / 10, Math.min(i, 20)))
            .collect(Collectors.joining("\n", header + "\n", ""));

    assertThatThrownBy(() -> Logs.read(log))
        .hasMessageStartingWith("log.csv")
        .hasMessageContaining(reason);
  }

  @Test
  void oneDateWithAZoneIsABadRow() {
    String log = ReadLog.fault("case-named-na").replaceFirst("11:21:41", "11:21:41Z");

    assertThat(Logs.read(log).flaws().all()).contains(new Flaws.Flaw(Flaws.Kind.UNREADABLE, 1, 3));
  }

  @Test
  void theDatesOfALongLogAreSettledByAllItsDays() {
    // Only the last days show that the day comes first.
    String rows =
        IntStream.range(0, 4_480)
            .mapToObj(
                i ->
                    "L%d,25,%02d/01/2026 06:00:00,%2$02d/01/2026 06:10:00\n"
                        .formatted(i, 1 + i / 320))
            .collect(Collectors.joining());

    var lots = Logs.read("Lot,Qty,Track in,Track out\n" + rows).tools().get(0).lots();

    assertThat(lots.get(4_479).start() - lots.get(0).start()).isEqualTo(13 * 86_400_000L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lot,wafers\\nA,25 | this is no log that stepsim knows",
        "lot,wafers,in,out\\nA,25,1,2 | --time-unit",
        "lot,wafers,in (s),out (s)\\nA,25,1,2 | it has 1 usable lot on one tool"
      })
  void whatCannotBeFittedIsRefusedWithTheReason(String text, String reason) {
    assertThatThrownBy(() -> Logs.read(text.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
