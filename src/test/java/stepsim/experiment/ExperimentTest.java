package stepsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import stepsim.api.Study;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;

class ExperimentTest {

  private static final Scenario SMALL =
      Study.builder("fab")
          .steppers(1, 2)
          .aligner("expose", Duration.ofMinutes(1))
          .set("lots", "{per-shift: 2, wafers: 5}")
          .set("replications", "3")
          .build()
          .scenario();

  @Test
  void aRuleGetsRoundsUntilItAsksForNoMore() {
    Experiment<Integer> experiment =
        Experiment.local((design, number) -> number, TaskRunner.onThreads(2));
    Design<Integer> settled = experiment.add(SMALL);
    Design<Integer> open = experiment.add(SMALL);
    List<Integer> seen = new ArrayList<>();

    experiment.run(
        designs -> {
          seen.add(open.size());
          open.wantAtLeast(Math.min(10, 2 * open.size()));
        });

    assertThat(seen).containsExactly(3, 6, 10);
    assertThat(settled.samples()).containsExactly(1, 2, 3);
    assertThat(open.samples()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
  }

  @Test
  void aSampleThatEndsEarlyWaitsForItsTurn() {
    Design<String> design = new Design<>(SMALL, Optional.empty());
    List<List<String>> heard = new ArrayList<>();

    for (int number : new int[] {2, 3, 1, 2}) {
      design.accept(number, "r" + number, grown -> heard.add(grown.samples()));
    }

    assertThat(heard)
        .containsExactly(List.of("r1"), List.of("r1", "r2"), List.of("r1", "r2", "r3"));
  }

  @Test
  void figuresArePairedByReplicationAndNotByPosition() {
    Series own = new Series(new TreeMap<>(Map.of(1, 11.0, 3, 33.0, 4, 50.0)));
    Series other = new Series(new TreeMap<>(Map.of(1, 10.0, 2, 99.0, 3, 30.0)));

    assertThat(own.minus(other).values()).containsExactly(1, 3);
    // The other's mean over the pairs is 20.
    assertThat(own.percentOver(other).values()).containsExactly(5, 15);
  }

  /** The margins 1, 2 and 3 have t = 3.46, between the table's 2.92 for 5% and 4.30 for 2.5%. */
  @Test
  void aSecondLookHalvesTheRiskOfEachTest() {
    Series margin = Series.of(List.of(1.0, 2.0, 3.0), value -> value);
    Series negative = margin.map(value -> -value);
    SequentialTest once = new SequentialTest(1, List.of(3), true);
    SequentialTest twice = new SequentialTest(1, SequentialTest.doublingLooks(3, 5), true);

    assertThat(once.decide(List.of(margin, margin))).isEqualTo(SequentialTest.Decision.HOLDS);
    assertThat(once.decide(List.of(negative))).isEqualTo(SequentialTest.Decision.FAILS);
    assertThat(once.decide(List.of(negative, margin))).isEqualTo(SequentialTest.Decision.UNDECIDED);
    assertThat(twice.decide(List.of(margin))).isEqualTo(SequentialTest.Decision.UNDECIDED);
    assertThat(twice.lookAfter(3)).hasValue(5);
    assertThat(twice.lookAfter(5)).isEmpty();
  }
}
