package stepsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.InputException;
import stepsim.model.Plan;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.InvalidPlanException;
import stepsim.scheduler.Objective;
import stepsim.study.Comparison;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;

class StudyTest {
  private static final String TWO_STEPPERS =
      "{steppers: [{count: 2, stages: [{name: x, time: 1}]}], lots: {file: lots.csv},"
          + " shifts: {count: as-needed}, replications: 2}";

  /** Everything on the first stepper, in order of arrival. */
  private static final CustomScheduler ALL_ON_ONE =
      (state, lots, seed) -> {
        int first = state.steppers().get(0).stepper().number();
        return new Plan(lots.stream().map(lot -> new Plan.Assignment(first, lot.name())).toList());
      };

  @TempDir Path folder;

  @Test
  void aSchedulerOfOnesOwnPlansRunsAndIsComparedLikeABuiltInOne() {
    Study study = study("lot,wafers\nA,2\nB,3\nC,5\n").withScheduler("mine", ALL_ON_ONE);

    ScheduleResult planned = study.schedule();
    RunResult run = study.run();
    Comparison comparison = study.compareWith("auto");

    assertThat(planned.times().makespan()).isEqualTo(Fabs.minutes(10));
    assertThat(planned.lowerBound()).isEqualTo(Fabs.minutes(5));
    assertThat(run.flow().finishedAfter().orElseThrow().mean()).isEqualTo(10);
    assertThat(run.validation().maxAbsoluteError()).contains(0L);
    assertThat(run.scenario().scheduler().name()).isEqualTo("mine");
    assertThat(comparison.standings())
        .extracting(Comparison.Standing::scheduler, one -> one.differenceMinutes().mean())
        .containsExactly(tuple("mine", 0.0), tuple("auto", -5.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1:C 2:B         | leaves out lot "A"
          1:C 1:A 2:B 2:A | repeats lot "A"
          1:C 1:A 2:B 2:Z | names lot "Z", which is not among those to plan
          1:C 3:A 2:B     | puts lot "A" on stepper 3, but the steppers on offer are [1, 2]
          1:C 1:A 1:B     | puts lot "B" on stepper 1, but it is qualified only for [2]
          1:A 2:B 1:C     | puts lot "C" behind lot "A" on stepper 1, although its priority is higher
          """)
  void aPlanThatDropsRepeatsOrMisplacesALotIsRefusedByName(String rows, String fault) {
    Plan plan =
        new Plan(
            Stream.of(rows.split(" "))
                .map(row -> new Plan.Assignment(row.charAt(0) - '0', row.substring(2)))
                .toList());
    Study study =
        study("lot,wafers,steppers,priority\nA,1,,\nB,1,2,\nC,1,,1\n")
            .withScheduler("mine", (state, lots, seed) -> plan);

    for (Runnable use : List.<Runnable>of(study::run, study::schedule)) {
      assertThatThrownBy(use::run)
          .isInstanceOf(InvalidPlanException.class)
          .hasMessage("At 0.0 min, the plan of scheduler \"mine\" " + fault + ".");
    }
  }

  @Test
  void settingsChangeTheScenarioAndResultsCanBeSaved() throws IOException {
    Study study = study("lot,wafers\nA,2\nB,3\nC,5\n", "steppers.0.count=1", "scheduler=fifo");

    Study.save(study.run(), folder.resolve("out"));

    JsonNode saved = new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
    assertThat(saved.at("/metrics/list_done_min/mean").doubleValue()).isEqualTo(10);
  }

  @Test
  void aScenarioThatIsBuiltInCodeEqualsItsFile() {
    Study built =
        Study.builder("fab")
            .steppers(2, 3)
            .handling(Duration.ofMinutes(2), Duration.ofMillis(1), Duration.ofHours(1))
            .stage("coat", 2, Duration.ofSeconds(90))
            .aligner("expose", Duration.ofMinutes(1))
            .lot("=A, \"1\"", 3)
            .set("steppers.0.stages.coat.time", "{uniform: [1, 2]}")
            .build();

    assertThat(built.scenario())
        .isEqualTo(
            Fabs.withLots(
                "steppers: [{count: 2, ports: 3, load: 2, unload: 1 ms, mask-change: 1 h, stages:"
                    + " [{name: coat, chambers: 2, time: {uniform: [1, 2]}}, {name: expose, time:"
                    + " 1, mask: true}]}]",
                "lot,wafers\n\"=A, \"\"1\"\"\",3"));
    assertThatThrownBy(
            Study.builder("x").steppers(1, 0).stage("a", 1, Duration.ZERO).lot("A", 1)::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("steppers[0].ports is 0");
  }

  private Study study(String lots, String... settings) {
    Fabs.write(folder, "lots.csv", lots);
    return Study.load(Fabs.write(folder, "fab.yaml", TWO_STEPPERS), settings);
  }

  @Test
  void aCustomObjectiveIsWhatPlansKeepSmall() {
    Study study =
        Study.builder("own")
            .steppers(1, 1)
            .stage("x", 1, Duration.ofMinutes(1))
            .lot("A", 1)
            .lot("B", 2)
            .lot("C", 3)
            .build();
    Objective largeFirst = (lot, returned) -> Math.pow(lot.wafers(), 2) * returned / 60_000;

    ScheduleResult result = study.withObjective("large-first", largeFirst).schedule();

    assertThat(Fabs.describe(result.times().plan())).isEqualTo("1:C 1:B 1:A");
    assertThat(result.objectiveValue()).isEqualTo(9 * 3 + 4 * 5 + 6);
    assertThat(result.isOptimal()).isTrue();
    assertThat(study.withObjective("large-first", largeFirst).run().firstLots().get(0).lot().name())
        .isEqualTo("C");
    assertThatThrownBy(() -> study.withObjective("gain", (lot, returned) -> -1).schedule())
        .hasMessageContaining("\"gain\" gives lot \"A\" the cost -1.0");
  }

  /** The lot has 5 min of work when the stop begins at minute 20, so it is back at 20 + 60 + 5. */
  @Test
  void aStopThatComesOnceIsGivenAsATimeOrAsADate() {
    LocalDateTime start = LocalDateTime.of(2026, 1, 31, 6, 0);
    Supplier<ScenarioBuilder> fab =
        () -> Study.builder("once").steppers(1, 2).aligner("x", Duration.ofMinutes(1)).lot("A", 25);
    Duration hour = Duration.ofHours(1);
    Study byTime = fab.get().maintenanceAt(Duration.ofMinutes(20), hour).build();
    Study byDate = fab.get().start(start).maintenanceAt(start.plusMinutes(20), hour).build();

    assertThat(byTime.schedule().times().makespan()).isEqualTo(Fabs.minutes(85));
    assertThat(byDate.scenario()).isEqualTo(byTime.scenario());
  }
}
