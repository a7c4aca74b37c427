package stepsim.scheduler.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Scenario;
import stepsim.scheduler.Budget;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.Objectives;
import stepsim.scheduler.cost.PlanScore;
import stepsim.testing.Fabs;

/** Worked examples for the annealing, the ant colonies and the swarm. */
class MethodStepsTest {
  // Makespans: ABC 14, ACB 15, BAC 17, BCA 19, CAB 19, CBA 20.
  private static final String THREE_LOTS = "lot,wafers,a,b\nA,1,1,7\nB,1,4,4\nC,1,6,2\n";
  private static final String FOUR_LOTS = THREE_LOTS + "D,1,1,1\n";

  /** Its every uniform draw is one half. */
  private static final UniformRandomProvider HALVES = () -> Long.MIN_VALUE;

  @Test
  void coolingFollowsItsRecursion() {
    // From 500 to 1 in four steps, b = (1 - 1/500) / 4.
    double afterOneStep = 500 / (1 + 0.2495 * 500);

    assertThat(InsertionAnnealing.temperature(500, 1, 0.25)).isCloseTo(afterOneStep, within(1e-12));
    assertThat(InsertionAnnealing.temperature(500, 1, 1)).isCloseTo(1, within(1e-12));
  }

  @Test
  void nehTakesTheLongestLotFirstAndInsertsEachAtItsBestPlace() {
    Evaluator evaluator = search("lot,wafers,a,b\nA,1,1,7\nB,1,4,5\nC,1,8,2\n").evaluator();

    // CBA takes 24, BCA 21; then ABC takes 15.
    assertThat(evaluator.longestFirst()).containsExactly(2, 1, 0);
    assertThat(new LocalSearch(evaluator).neh().genes()).containsExactly(0, 1, 2);
  }

  @Test
  void passesMoveOrSwapEachLotInTurnIfThatGains() {
    Evaluator evaluator = search(THREE_LOTS).evaluator();
    Chromosome worst = evaluator.scored(new int[] {2, 1, 0});

    assertThat(new LocalSearch(evaluator).insertionPass(worst).score().makespan())
        .isEqualTo(Fabs.minutes(14));
    assertThat(new LocalSearch(evaluator).swapPass(worst).score().makespan())
        .isEqualTo(Fabs.minutes(14));
  }

  @Test
  void positionsAreFilledFromTheFirstFiveUnplacedLotsOfTheBestOrder() {
    Picker lastCandidate = (candidates, position) -> candidates.size() - 1;

    assertThat(lastCandidate.fill(new int[] {6, 5, 4, 3, 2, 1, 0}))
        .containsExactly(2, 1, 0, 3, 4, 5, 6);
  }

  @Test
  void maxMinTrailsStartAtTheCeilingAndEvaporateToAFifthOfIt() {
    Chromosome best = new Chromosome(new int[] {0, 1, 2}, new PlanScore(0, 4));
    Chromosome ant = new Chromosome(new int[] {1, 0, 2}, new PlanScore(0, 8));
    Trails trails = new MaxMinTrails(search(THREE_LOTS), best);

    trails.update(ant, best);
    assertThat(trails.trail[0]).containsExactly(0.75, 0.875, 0.75);
    assertThat(trails.summedTrails(List.of(0, 2), 1)).containsExactly(1.625, 1.5);

    IntStream.range(0, 9).forEach(i -> trails.update(best, best));
    assertThat(trails.trail[0][2]).isEqualTo(0.2);
  }

  @Test
  void pacoTrailsFallOffWithDistanceAndAreLaidAroundTheAntsPosition() {
    Chromosome best = new Chromosome(new int[] {0, 1, 2, 3}, new PlanScore(0, 1));
    Trails trails = new PacoTrails(search(FOUR_LOTS), best);
    assertThat(trails.trail[0]).containsExactly(1, 0.5, 0.25, 0.25);
    // A draw of one half takes the largest desire.
    assertThat(trails.pick(List.of(3, 1, 0), 0)).isEqualTo(2);

    trails.update(new Chromosome(new int[] {1, 2, 3, 0}, new PlanScore(0, 2)), best);

    assertThat(trails.trail[0])
        .containsExactly(0.75, 0.375, 0.1875 + 0.5 / Math.sqrt(3), 0.1875 + 0.25);
  }

  @Test
  void aParticleIsPulledTowardsTheBestOrderUpToTheLimit() {
    Particle particle =
        new Particle(search(THREE_LOTS), new Chromosome(new int[] {1, 0, 2}, new PlanScore(0, 17)));
    Chromosome best = new Chromosome(new int[] {0, 1, 2}, new PlanScore(0, 14));

    particle.accelerate(best);
    particle.accelerate(best);
    assertThat(List.of(particle.velocity(0, 0), particle.velocity(1, 0), particle.velocity(2, 2)))
        .containsExactly(1.8, -1.8, 0.0);

    IntStream.range(0, 9).forEach(i -> particle.accelerate(best));
    assertThat(particle.velocity(0, 0)).isEqualTo(4);
  }

  private static Search search(String lots) {
    Scenario scenario =
        Fabs.withLots("steppers: [{stages: [{name: a, time: 1}, {name: b, time: 1}]}]", lots);
    Evaluator evaluator =
        new Evaluator(
            FabState.empty(scenario.fleet()),
            Fabs.lots(scenario),
            EmulatorMode.TOOL,
            BatchCosts.alone(Objectives.MAKESPAN),
            Budget.ofEvaluations(100));
    return new Search(evaluator, HALVES, scenario.scheduler());
  }
}
