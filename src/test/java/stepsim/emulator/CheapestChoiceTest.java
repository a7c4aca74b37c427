package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CheapestChoiceTest {

  @Property(tries = 500, seed = "5")
  void itIsTheLeastOfAllChoices(@ForAll long seed) {
    Random random = new Random(seed);
    int lots = 1 + random.nextInt(7);
    List<long[]> costs =
        Stream.generate(() -> random.longs(lots, -9, 20).toArray())
            .limit(1 + random.nextInt(lots))
            .toList();

    assertThat(CheapestChoice.total(costs)).isEqualTo(byTryingAll(costs, new BitSet()));
  }

  private static long byTryingAll(List<long[]> costs, BitSet taken) {
    if (taken.cardinality() == costs.size()) {
      return 0;
    }
    long[] place = costs.get(taken.cardinality());
    long least = Long.MAX_VALUE;
    for (int lot = 0; lot < place.length; lot++) {
      if (!taken.get(lot)) {
        taken.set(lot);
        least = Math.min(least, place[lot] + byTryingAll(costs, taken));
        taken.clear(lot);
      }
    }
    return least;
  }
}
