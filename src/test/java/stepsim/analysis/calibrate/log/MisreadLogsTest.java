package stepsim.analysis.calibrate.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.analysis.calibrate.log.ReadLog.fault;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.input.InputException;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Millis;
import stepsim.testing.Logs;
import stepsim.testing.Slow;

/** Logs whose headings, events or dates could be taken for something else. */
@Slow
class MisreadLogsTest {
  private static final String PLAIN = fault("roc-year").replace("115/03/", "2026-03-");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          operation-multiplies-chambers | "OPERATION" is not read as the stage
          suspend-read-as-end           | ''
          date-column-in-log            | read with the date under "Date"
          clock-digits-as-seconds       | ''
          secs-clock                    | ''
          half-day-word-after           | ''
          roc-year                      | ''
          pm4py-interval-log            | "time:timestamp" is read as the end
          case-named-na                 | ''
          clock-change                  | back from 03:00 to 02:00 on 2026-10-25
          """)
  void theToolIsFoundAndTheReadingIsNamed(String name, String reading) {
    List<FittedStage> stages = stagesOf(fault(name));

    assertThat(stages).extracting(FittedStage::chambers).containsExactly(2, 1, 2);
    assertThat(stages.get(1).time().mean()).isCloseTo(42_000, withinPercentage(3));
    assertThat(stages.get(2).time().mean()).isCloseTo(72_000, withinPercentage(3));
    ReadLog read = ReadLog.of(fault(name));
    assertThat(read.said()).contains(reading);
    assertThat(read.log().flaws().all()).allMatch(flaw -> flaw.kind() == Flaws.Kind.OTHER_EVENT);
  }

  @Test
  void workersOnShiftAreNoChambersUnlessTheUserSaysSo() {
    String log = fault("workers-as-chambers");

    assertThat(stagesOf(log)).extracting(FittedStage::chambers).containsExactly(1, 1, 1);
    assertThat(ReadLog.of(log).said()).contains("\"Resource\" is not read as the chamber");
    assertThat(ReadLog.withColumn(log, "chamber", "Resource").said()).isEmpty();
  }

  @Test
  void resourcesThatWorkAtOnceAreChambersNumberedWithinTheirOperation() {
    String log = PLAIN.replace("Module", "Operation,Resource").replaceAll("(COAT|EXPO|DEV)", "$1,");

    assertThat(ReadLog.of(log).said()).isEmpty();
    assertThat(stagesOf(log)).extracting(FittedStage::chambers).containsExactly(2, 1, 2);
  }

  @Test
  void aProductIsNoWafer() {
    ReadLog read = ReadLog.of(fault("lot-history-with-part"));

    assertThat(read.log().shape()).isEqualTo(LogShape.LOT_HISTORY);
    assertThat(read.said()).contains("\"PARTID\" is not read as the wafer");
    assertThat(Logs.fit(fault("lot-history-with-part")).tools().get(0).bottleneck().pace())
        .isCloseTo(40_000, withinPercentage(2));
  }

  @Test
  void aWaferHistoryMayNameTheProductAndTheLotsSize() {
    ReadLog read = ReadLog.of(withColumns("Part,Qty", row -> "P1,25"));

    assertThat(read.timetable()).isEqualTo(ReadLog.of(PLAIN).timetable());
    assertThat(read.said()).contains("ignored columns: \"Part\", \"Qty\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Recipe", "PPID", "RECIPE_ID", "Flow recipe", "Wafer flow", "Layer"})
  void aLotsRecipeIsItsLayer(String heading) {
    ReadLog read = ReadLog.of(withColumns(heading, row -> "R" + row.charAt(2)));

    assertThat(read.lots())
        .allMatch(lot -> lot.needs().layer().equals(Optional.of("R" + lot.name().charAt(2))));
  }

  @Test
  void aModulesRecipeIsNoLayerButAnotherColumnMayBe() {
    UnaryOperator<String> ofModule = row -> row.contains("EXPO") ? "E7" : "T3";

    ReadLog alone = ReadLog.of(withColumns("Recipe", ofModule));
    ReadLog beside = ReadLog.of(withColumns("Recipe,Layer", row -> ofModule.apply(row) + ",M1"));

    assertThat(alone.lots()).allMatch(lot -> lot.needs().layer().isEmpty());
    assertThat(alone.said()).contains("a module's recipe");
    assertThat(beside.lots()).allMatch(lot -> lot.needs().layer().equals(Optional.of("M1")));
  }

  @Test
  void aRecipeThatChangesWhenALotComesAgainIsStillALayer() {
    String first = withColumns("Recipe", row -> "A");
    String again =
        first.substring(first.indexOf('\n') + 1).replace("03-16", "03-17").replace(",A\n", ",B\n");

    assertThat(ReadLog.of(first + again).lots())
        .allMatch(
            lot -> lot.needs().layer().equals(Optional.of(lot.name().endsWith("(2)") ? "B" : "A")));
  }

  @Test
  void anIntervalLogMayCallEveryRowComplete() {
    String log =
        withColumns("lifecycle:transition", row -> "complete")
            .replace("Time out", "time:timestamp");

    assertThat(ReadLog.of(log).timetable()).isEqualTo(ReadLog.of(PLAIN).timetable());
  }

  @Test
  void anEventLogWithoutStartsIsRefusedForThat() {
    assertThatThrownBy(() -> ReadLog.of(fault("only-complete-events")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("log.csv:1", "no start events", "lifecycle:transition");
  }

  @ParameterizedTest
  @CsvSource({
    "suspend,NEITHER",
    "PauseEnd,NEITHER",
    "restart,NEITHER",
    "pending,NEITHER",
    "HOLD_START,NEITHER",
    "PROCESSEND,END",
    "ProcessStart,START"
  })
  void aPauseIsNoEnd(String word, EventWords.Meaning meaning) {
    assertThat(new EventWords().of(word)).isEqualTo(meaning);
  }

  @Test
  void naIsACaseAmongWordsAndMissingAmongNumbers() {
    ReadLog words = ReadLog.of(fault("case-named-na"));
    ReadLog numbers = ReadLog.of(PLAIN.replace("K03,1,", "K03,NA,"));

    assertThat(words.lots()).extracting(LoggedLot::name).contains("NA");
    assertThat(words.said()).isEmpty();
    assertThat(numbers.said()).contains("read as empty cells");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Date,Start,End", "Start date,Start time,End time"})
  void aStayThatSharesOneDateMayEndAfterMidnight(String headings) {
    String rows =
        IntStream.range(10, 22)
            .mapToObj(day -> "L%d,25,2026-01-%d,23:50:00,00:20:00\n".formatted(day, day))
            .collect(Collectors.joining());

    List<LoggedLot> lots = ReadLog.of("Lot,Qty," + headings + "\n" + rows).lots();

    assertThat(lots).hasSize(12).allMatch(lot -> lot.end() - lot.start() == 30 * Millis.MINUTE);
    assertThat(lots.get(11).start() - lots.get(0).start()).isEqualTo(11 * Millis.DAY);
  }

  @Test
  void aUnitDoesNotTurnAClocksDigitsIntoSeconds() {
    ReadLog read =
        ReadLog.of(
            fault("clock-digits-as-seconds"), TableOptions.NONE, OptionalLong.of(Millis.SECOND));

    assertThat(read.timetable()).isEqualTo(ReadLog.of(PLAIN).timetable());
    assertThat(read.said()).contains("--time-unit does not apply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          $4:$5:$6 $3/$2/$1 | HH:mm:ss dd/MM/yyyy
          $3$2$1$4$5$6      | ddMMyyyyHHmmss
          $1_$2_$3 $4h$5m$6 | yyyy_MM_dd HH'h'mm'm'ss
          $1_$2_$3 $4h$5m$6.000 | %Y_%m_%d %Hh%Mm%S.%f
          $4:$5:$6+0100 $1$2$3 | %T%z %Y%m%d
          """)
  void anotherFormOfDateCanBeDescribed(String form, String pattern) {
    String log = PLAIN.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d) (\\d\\d):(\\d\\d):(\\d\\d)", form);

    assertThat(ReadLog.inFormat(log, pattern).timetable()).isEqualTo(ReadLog.of(PLAIN).timetable());
    assertThatThrownBy(() -> ReadLog.of(log)).hasMessageContaining("--date-format");
    assertThatThrownBy(() -> ReadLog.inFormat(log, "yyyy'x'MM'x'dd"))
        .hasMessageContaining("log.csv:2");
  }

  /** Returns the plain log with further columns, whose cells follow from each row's text. */
  private static String withColumns(String headings, UnaryOperator<String> cells) {
    return PLAIN
        .lines()
        .map(row -> row + "," + (row.startsWith("Lot") ? headings : cells.apply(row)) + "\n")
        .collect(Collectors.joining());
  }

  private static List<FittedStage> stagesOf(String log) {
    return Logs.fit(log).tools().get(0).stages();
  }
}
