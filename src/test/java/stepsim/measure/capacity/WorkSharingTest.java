package stepsim.measure.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkSharingTest {
  @Test
  void lotsThatCanRunAnywhereUseTheWholeFleet() {
    WorkSharing.Group busiest = sharing(Map.of(Set.of(1, 2), 1.0), new double[] {2, 3}).busiest();

    assertThat(busiest).isEqualTo(new WorkSharing.Group(List.of(1, 2), 5));
  }

  @Test
  void twoSteppersCanBeTheLimitThoughNoLotIsTiedToJustThoseTwo() {
    Map<Set<Integer>, Double> work = Map.of(Set.of(1), 0.4, Set.of(2), 0.4, Set.of(1, 2, 3), 0.2);

    WorkSharing.Group busiest = sharing(work, new double[] {1, 1, 1}).busiest();

    assertThat(busiest.steppers()).containsExactly(1, 2);
    assertThat(busiest.rate()).isCloseTo(2.5, within(1e-9));
  }

  @Test
  void theRateIsThatOfTheTightestOfAllGroups() {
    Random random = new Random(1);
    for (int fleet = 0; fleet < 200; fleet++) {
      double[] speeds = random.doubles(2 + random.nextInt(5), 0.5, 2).toArray();
      Map<Set<Integer>, Double> work = new HashMap<>();
      for (int sets = 1 + random.nextInt(5); sets > 0; sets--) {
        work.put(steppersIn(1 + random.nextInt((1 << speeds.length) - 1)), random.nextDouble());
      }
      double tightest =
          IntStream.range(1, 1 << speeds.length)
              .mapToDouble(bits -> rateOf(steppersIn(bits), work, speeds))
              .min()
              .orElseThrow();

      assertThat(sharing(work, speeds).busiest().rate()).isCloseTo(tightest, withinPercentage(0.5));
    }
  }

  private static double rateOf(
      Set<Integer> group, Map<Set<Integer>, Double> work, double[] speeds) {
    double tied = work.keySet().stream().filter(group::containsAll).mapToDouble(work::get).sum();
    return group.stream().mapToDouble(number -> speeds[number - 1]).sum() / tied;
  }

  private static Set<Integer> steppersIn(int bits) {
    return IntStream.range(0, Integer.SIZE)
        .filter(bit -> (bits >> bit & 1) == 1)
        .mapToObj(bit -> bit + 1)
        .collect(Collectors.toSet());
  }

  @Test
  void lotsThatAreSlowerOnOneStepperCountAsTheyAreSharedOut() {
    // At a rate r, stepper 1 can take 1/r of the free lots, and the rest bring half as much work to
    // stepper 2. So r = 1 / (0.8 + (1 - 1/r) / 2), which is 1.5 / 1.3.
    Map<Set<Integer>, double[]> work =
        Map.of(Set.of(2), new double[] {0, 0.8}, Set.of(1, 2), new double[] {1, 0.5});

    assertThat(new WorkSharing(work, new double[] {1, 1}).busiest().rate())
        .isCloseTo(1.5 / 1.3, within(1e-6));
  }

  private static WorkSharing sharing(Map<Set<Integer>, Double> work, double[] speeds) {
    Map<Set<Integer>, double[]> alike = new HashMap<>();
    work.forEach((set, share) -> alike.put(set, Arrays.stream(speeds).map(one -> share).toArray()));
    return new WorkSharing(alike, speeds);
  }
}
