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
import stepsim.testing.Fabs;

class OperatorsTest {
  private static final int[] MOTHER = {1, 0, 2, 3, 4, 5, 7, 6};
  private static final int[] FATHER = {3, 6, 0, 5, 2, 7, 1, 4};

  @ParameterizedTest
  @CsvSource({"C1, 10234657", "LOX, 60234571", "PMX, 56234710", "NABEL, 37152604"})
  void crossoversWithTheSegment234(Crossover crossover, String child) {
    assertThat(digits(crossover.child(MOTHER, FATHER, 2, 5))).isEqualTo(child);
  }

  @ParameterizedTest
  @CsvSource({
    "SWAP, 1, 4, 042315",
    "INVERSE, 4, 1, 043215",
    "INSERT, 1, 4, 023415",
    "INSERT, 4, 1, 041235"
  })
  void mutationsOfTheOrder012345(Mutation mutation, int first, int second, String mutant) {
    int[] genes = {0, 1, 2, 3, 4, 5};

    mutation.apply(genes, first, second);

    assertThat(digits(genes)).isEqualTo(mutant);
  }

  @Test
  void aTabuStepTakesTheBestSwapAndThenMayNotUndoIt() {
    // Makespans: ABC 14, ACB 15, BAC 17, BCA 19, CAB 19, CBA 20.
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: a, time: 1}, {name: b, time: 1}]}]",
            "lot,wafers,a,b\nA,1,1,7\nB,1,4,4\nC,1,6,2\n");
    Evaluator evaluator =
        new Evaluator(
            FabState.empty(scenario.fleet()),
            Fabs.lots(scenario),
            EmulatorMode.TOOL,
            Budget.ofEvaluations(100));
    TabuStep tabu = new TabuStep(new Search(evaluator, new SplitMix64(1L), scenario.scheduler()));

    Chromosome first = tabu.from(evaluator.score(new int[] {2, 1, 0}));
    Chromosome second = tabu.from(first);
    Chromosome third = tabu.from(second);

    assertThat(digits(first.genes())).isEqualTo("012");
    assertThat(first.makespan()).isEqualTo(Fabs.minutes(14));
    assertThat(digits(second.genes())).isEqualTo("021");
    // B with C, and A with C, are now tabu.
    assertThat(digits(third.genes())).isEqualTo("120");
  }

  private static String digits(int[] genes) {
    return Arrays.stream(genes).mapToObj(String::valueOf).collect(Collectors.joining());
  }
}
