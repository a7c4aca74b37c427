package stepsim.scheduler.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  private static final int[] MOTHER = {1, 0, 2, 3, 4, 5, 7, 6};
  private static final int[] FATHER = {3, 6, 0, 5, 2, 7, 1, 4};

  @ParameterizedTest
  @CsvSource({
    "C1, 0, 5, 10234657",
    "LOX, 2, 5, 60234571",
    "LOX, 6, 8, 30521476",
    "PMX, 2, 5, 56234710",
    "PMX, 6, 8, 34052176",
    "NABEL, 2, 5, 37152604"
  })
  void crossoversKeepTheMothersSegment(Crossover crossover, int from, int to, String child) {
    assertThat(digits(crossover.child(MOTHER, FATHER, new Crossover.Segment(from, to))))
        .isEqualTo(child);
  }

  @ParameterizedTest
  @CsvSource({
    "C1, 01 02 03",
    "LOX, 01 02 03 04 12 13 14 23 24 34",
    "PMX, 01 02 03 04 12 13 14 23 24 34"
  })
  void everySegmentOfFourGenesHasTheSameChance(Crossover crossover, String segments) {
    int draws = 20_000;
    SplitMix64 random = new SplitMix64(1L);
    Map<String, Long> counts =
        Stream.generate(() -> crossover.drawSegment(4, random))
            .limit(draws)
            .map(segment -> digits(new int[] {segment.from(), segment.to()}))
            .collect(Collectors.groupingBy(segment -> segment, Collectors.counting()));

    assertThat(counts).containsOnlyKeys(segments.split(" "));
    double expected = (double) draws / counts.size();
    // Over four standard deviations.
    assertThat(counts.values())
        .allSatisfy(
            count ->
                assertThat((double) count).isCloseTo(expected, within(4.5 * Math.sqrt(expected))));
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

  private static String digits(int[] genes) {
    return Arrays.stream(genes).mapToObj(String::valueOf).collect(Collectors.joining());
  }
}
