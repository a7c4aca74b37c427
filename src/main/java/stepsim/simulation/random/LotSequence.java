package stepsim.simulation.random;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Mask;

/** The endless sequence of generated lots L1, L2, ... of one replication. Not thread-safe. */
public final class LotSequence {
  private final KeyedStream stream = new KeyedStream();
  private final KeyedSampler unitGaps = KeyedSampler.exponential(1);
  private final DiscreteSampler sizes;
  private final OptionalInt masks;
  private final OptionalInt setups;
  private final LotTerms terms;
  private final RecipeBook recipes;
  private final long sizeKey;
  private final long maskKey;
  private final long setupKey;
  private final long arrivalKey;
  private final long termsKey;
  private long number;

  public LotSequence(LotMix mix, Fleet fleet, Streams streams) {
    sizes = sizeSampler(mix.size(), stream);
    masks = mix.masks();
    setups = mix.setups();
    terms = mix.terms();
    termsKey = streams.key(Purpose.LOT_TERMS);
    recipes = new RecipeBook(fleet, streams);
    sizeKey = streams.key(Purpose.LOT_SIZE);
    maskKey = streams.key(Purpose.LOT_MASK);
    setupKey = streams.key(Purpose.LOT_SETUP);
    arrivalKey = streams.key(Purpose.ARRIVAL);
  }

  /** The next lot, released an exponential time after the given one. */
  public Lot nextAfter(long time, double meanGap) {
    double gap = meanGap * unitGaps.draw(StreamKeys.child(arrivalKey, number + 1));
    return next(Math.round(time + gap));
  }

  public Lot next(long release) {
    number++;
    String name = "L" + number;
    stream.restartAt(StreamKeys.child(sizeKey, number));
    int wafers = sizes.sample();
    Mask mask = maskOf(name);
    stream.restartAt(StreamKeys.child(termsKey, number));
    int priority = stream.nextDouble() < terms.hotShare() ? 1 : 0;
    Set<Integer> qualified = qualified(stream.nextDouble());
    OptionalLong after = terms.dueAfter();
    OptionalLong due = after.isPresent() ? OptionalLong.of(release + after.getAsLong()) : after;
    double weight = priority > 0 ? terms.hotWeight() : 1;
    return recipes.lot(
        new LotTicket(
            name, wafers, mask, nextFamily(), release, priority, due, weight, qualified, Map.of()));
  }

  private Set<Integer> qualified(double draw) {
    double left = draw;
    for (LotTerms.Qualified some : terms.qualified()) {
      left -= some.share();
      if (left < 0) {
        return some.steppers();
      }
    }
    return Set.of();
  }

  private Mask maskOf(String lot) {
    if (masks.isEmpty()) {
      return Mask.ownedBy(lot);
    }
    stream.restartAt(StreamKeys.child(maskKey, number));
    return Mask.named("M" + (1 + stream.nextInt(masks.getAsInt())));
  }

  private Optional<String> nextFamily() {
    if (setups.isEmpty()) {
      return Optional.empty();
    }
    stream.restartAt(StreamKeys.child(setupKey, number));
    return Optional.of("S" + (1 + stream.nextInt(setups.getAsInt())));
  }

  /**
   * Leaving out zero equals drawing empty lots again, but takes one draw at any yield. The sampler
   * inverts the distribution, so a lot never shrinks when the yield rises.
   */
  private static DiscreteSampler sizeSampler(LotMix.Size size, UniformRandomProvider source) {
    if (size instanceof LotMix.Wafers fixed) {
      return fixed::count;
    }
    BinomialDistribution survivors =
        BinomialDistribution.of(LotMix.FULL_LOT, ((LotMix.Yield) size).share());
    double[] weights =
        IntStream.rangeClosed(1, LotMix.FULL_LOT).mapToDouble(survivors::probability).toArray();
    DiscreteSampler index = GuideTableDiscreteSampler.of(source, weights);
    return () -> 1 + index.sample();
  }
}
