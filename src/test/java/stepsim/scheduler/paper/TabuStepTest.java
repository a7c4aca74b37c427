package stepsim.scheduler.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.testing.Fabs;

/** The procedure Tabu on three lots. Makespans: ABC 14, ACB 15, BAC 17, BCA 19, CAB 19, CBA 20. */
class TabuStepTest {
  private Evaluator evaluator;
  private TabuStep tabu;

  @Test
  void aStepTakesTheBestSwapAndThenMayNotUndoIt() {
    start("{name: tabu}");

    assertThat(step("CBA", "CBA")).isEqualTo("best ABC, next ABC");
    assertThat(step("ABC", "ABC")).isEqualTo("best ABC, next ACB");
    // B with C, and A with C, are now tabu.
    assertThat(step("ACB", "ABC")).isEqualTo("best ABC, next BCA");
  }

  @ParameterizedTest
  @CsvSource({"neighbours: 1, ABC", "neighbours: 2, BAC", "tenure: 0, ACB"})
  void onlyTheBestFewAreExaminedAndWithNoneFreeTheSearchReturnsToTheBest(String key, String next) {
    start("{name: tabu, " + key + "}");
    step("ABC", "ABC");

    // The best swap, B with C, has just been made.
    assertThat(step("ABC", "ABC")).isEqualTo("best ABC, next " + next);
  }

  @Test
  void aTabuMoveMayGiveANewBestButTheFirstFreeMoveGoesOnTheList() {
    start("{name: tabu, tenure: 1}");
    assertThat(step("CBA", "ABC")).isEqualTo("best ABC, next ABC");

    // A with C is tabu, and gives 15. B with C, at 17, is the first that is free.
    assertThat(step("CAB", "CAB")).isEqualTo("best ACB, next ACB");
    // So B with C is on the list now, and bars the way to ACB.
    assertThat(step("ABC", "ABC")).isEqualTo("best ABC, next BAC");
  }

  private void start(String scheduler) {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: a, time: 1}, {name: b, time: 1}]}]",
            "lot,wafers,a,b\nA,1,1,7\nB,1,4,4\nC,1,6,2\n",
            "scheduler=" + scheduler);
    FabState empty = FabState.empty(scenario.fleet());
    evaluator =
        new Evaluator(
            empty,
            Fabs.lots(scenario),
            EmulatorMode.TOOL,
            BatchCosts.alone(Objectives.MAKESPAN),
            Budget.ofEvaluations(100));
    tabu = new TabuStep(new Search(evaluator, new SplitMix64(1L), scenario.scheduler()));
  }

  private String step(String start, String best) {
    TabuStep.Outcome outcome = tabu.from(scored(start), scored(best));
    return "best " + letters(outcome.best()) + ", next " + letters(outcome.next());
  }

  private Chromosome scored(String letters) {
    return evaluator.scored(letters.chars().map(letter -> letter - 'A').toArray());
  }

  private static String letters(Chromosome order) {
    return Arrays.stream(order.genes())
        .mapToObj(lot -> Character.toString('A' + lot))
        .collect(Collectors.joining());
  }
}
