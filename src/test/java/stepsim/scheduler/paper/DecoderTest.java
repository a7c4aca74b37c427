package stepsim.scheduler.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.InputFile;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.StopCalendar;
import stepsim.model.TrackState;
import stepsim.scenario.ScenarioReader;
import stepsim.scheduler.Budget;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.testing.Fabs;

/**
 * Each list is decoded in its own order. A wafer is 1 min of load unless the test says otherwise.
 */
class DecoderTest {
  private static final String TWO =
      "steppers: [{count: 2, stages: [{name: x, time: 1, mask: true}]}]";

  /** The order, total of 1.6 h and groups are those of the paper's Figure 2; the loads are ours. */
  @Test
  void theLotThatPassesTheThresholdIsItsSteppersLast() {
    String lots = "lot,wafers\nJ2,12\nJ5,12\nJ7,12\nJ4,18\nJ1,12\nJ6,6\nJ3,12\nJ9,6\nJ8,6\n";

    assertThat(decode(Fabs.withLots(TWO, lots, "steppers.0.count=3")))
        .isEqualTo("1:J2 1:J5 1:J7 2:J4 2:J1 3:J6 3:J3 3:J9 3:J8");
  }

  @Test
  void reachingTheThresholdIsNotPassingIt() {
    assertThat(decode(Fabs.withLots(TWO, "lot,wafers\nA,1\nB,1\nC,1\nD,1\n")))
        .isEqualTo("1:A 1:B 1:C 2:D");
  }

  @Test
  void aLotThatPassesTwoThresholdsClosesOnlyOneGroup() {
    assertThat(decode(Fabs.withLots(TWO, "lot,wafers\nA,25\nB,1\nC,1\n", "steppers.0.count=3")))
        .isEqualTo("1:A 2:B 3:C");
  }

  /** Alone, A takes 10 + 25 min. The four small lots take 44 min on one stepper, and 33 on two. */
  @Test
  void aLargeLotLeavesNoStepperIdle() {
    Path folder = Path.of("src/test/resources/faults/decoder-skips-stepper");
    Scenario scenario =
        ScenarioReader.read(
                InputFile.of(folder.resolve("s.yaml")),
                List.of(),
                Optional.of(InputFile.of(folder.resolve("l.csv"))),
                notice -> {})
            .scenario();

    for (String name : PaperScheduler.NAMES) {
      Schedule schedule =
          Schedulers.of(Schedulers.withDefaultBudget(name), EmulatorMode.TOOL)
              .schedule(FabState.empty(scenario.fleet()), Fabs.lots(scenario), 1);
      assertThat(schedule.predictedMakespan()).as(name).isEqualTo(Fabs.minutes(35));
    }
  }

  /** The procedure Job_Allocation, step by step, on like steppers. */
  @Property(tries = 300, seed = "11")
  void theGroupsAreThoseOfThePapersProcedure(
      @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 25) Integer> wafers,
      @ForAll @IntRange(min = 1, max = 6) int steppers) {
    int total = wafers.stream().mapToInt(Integer::intValue).sum();
    StringBuilder lots = new StringBuilder("lot,wafers\n");
    List<String> expected = new ArrayList<>();
    int group = 1;
    int running = 0;
    for (int lot = 0; lot < wafers.size(); lot++) {
      lots.append("J" + lot + "," + wafers.get(lot) + "\n");
      expected.add(group + ":J" + lot);
      running += wafers.get(lot);
      if (group < steppers && running * steppers > group * total) {
        group++;
      }
    }

    assertThat(decode(Fabs.withLots(TWO, lots.toString(), "steppers.0.count=" + steppers)))
        .isEqualTo(String.join(" ", expected));
  }

  @Test
  void withoutAMaskStageTheLoadIsThatOfTheBusiestStage() {
    String tool =
        "steppers: [{count: 2, stages: [{name: a, chambers: 4, time: 1}, {name: b, time: 1}]}]";

    assertThat(decode(Fabs.withLots(tool, "lot,wafers,a,b\nA,1,1,9\nB,1,9,1\nC,1,9,1\n")))
        .isEqualTo("1:A 2:B 2:C");
  }

  @Test
  void aFasterStepperGetsALargerShare() {
    String fleet = "steppers: [{stages: [{name: x, time: 3}]}, {stages: [{name: x, time: 1}]}]";

    assertThat(decode(Fabs.withLots(fleet, "lot,wafers\nA,3\nB,2\nC,3\nD,2\n")))
        .isEqualTo("1:A 2:B 2:C 2:D");
  }

  @Test
  void aStepperThatIsSlowElsewhereThanAtItsAlignerGetsASmallerShare() {
    String fleet =
        "steppers: [{stages: [{name: x, time: 1, mask: true}, {name: develop, time: 3}]}, {stages:"
            + " [{name: x, time: 1, mask: true}]}]";

    assertThat(decode(Fabs.withLots(fleet, "lot,wafers\nA,3\nB,2\nC,3\nD,2\n")))
        .isEqualTo("1:A 2:B 2:C 2:D");
  }

  @ParameterizedTest
  @CsvSource({"7, 0, 1:A 2:B 2:C 2:D", "25, 0, 2:A 2:B 2:C 2:D", "25, 1, 1:A 1:B 1:C 1:D"})
  void workInHandCountsTowardsASteppersShare(int wafers, int busy, String expected) {
    Scenario scenario = Fabs.withLots(TWO, "lot,wafers\nold," + wafers + "\nA,3\nB,3\nC,3\nD,3\n");
    List<Lot> lots = Fabs.lots(scenario);
    List<StepperState> steppers = new ArrayList<>(FabState.empty(scenario.fleet()).steppers());
    Stepper stepper = steppers.get(busy).stepper();
    steppers.set(
        busy,
        new StepperState(
            stepper,
            Optional.empty(),
            OptionalLong.empty(),
            TrackState.NEW,
            List.of(),
            List.of(),
            lots.subList(0, 1),
            List.of(),
            StopCalendar.EMPTY));

    assertThat(decode(new FabState(0, steppers), lots.subList(1, 5))).isEqualTo(expected);
  }

  @Test
  void anUnqualifiedLotMovesToTheLeastLoadedQualifiedStepper() {
    String lots = "lot,wafers,steppers\nA,5,2 3\nB,4,\nC,3,\n";

    assertThat(decode(Fabs.withLots(TWO, lots, "steppers.0.count=3"))).isEqualTo("2:B 3:A 3:C");
  }

  @Test
  void eachSequenceIsSortedStablyByPriority() {
    String lots = "lot,wafers,priority\nA,1,0\nB,1,5\nC,1,-1\nD,2,5\nE,2,0\nF,2,9\n";

    assertThat(decode(Fabs.withLots(TWO, lots))).isEqualTo("1:B 1:D 1:A 1:C 2:F 2:E");
  }

  private static String decode(Scenario scenario) {
    return decode(FabState.empty(scenario.fleet()), Fabs.lots(scenario));
  }

  private static String decode(FabState state, List<Lot> lots) {
    Evaluator evaluator =
        new Evaluator(
            state,
            lots,
            EmulatorMode.TOOL,
            BatchCosts.alone(Objectives.MAKESPAN),
            Budget.ofEvaluations(1));
    evaluator.score(IntStream.range(0, lots.size()).toArray());
    return Fabs.describe(evaluator.bestSchedule().plan());
  }
}
