package stepsim.simulation.random;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotKind;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.NamePool;

/** Draws what a generated lot is like. The same key always gives the same lot. Not thread-safe. */
final class LotDraws {
  private final KeyedStream stream = new KeyedStream();
  private final Map<LotMix.Size, DiscreteSampler> sizes = new HashMap<>();
  private final LotTerms terms;
  private final RecipeBook recipes;
  private final long sizeKey;
  private final long maskKey;
  private final long setupKey;
  private final long termsKey;

  /** Kinds of lot, one of which is drawn by its share. */
  static final class Choice {
    private final List<LotKind> kinds;
    private final double[] sharesUpTo;

    /** Some kind must have a share above 0. */
    Choice(List<LotKind> all) {
      kinds = all.stream().filter(kind -> kind.share() > 0).toList();
      sharesUpTo = kinds.stream().mapToDouble(LotKind::share).toArray();
      for (int index = 1; index < sharesUpTo.length; index++) {
        sharesUpTo[index] += sharesUpTo[index - 1];
      }
    }

    double share() {
      return sharesUpTo[sharesUpTo.length - 1];
    }

    private LotKind at(double draw) {
      int found = Arrays.binarySearch(sharesUpTo, draw * share());
      return kinds.get(Math.min(kinds.size() - 1, Math.abs(found + 1)));
    }
  }

  LotDraws(LotTerms terms, Fleet fleet, Streams streams) {
    this.terms = terms;
    recipes = new RecipeBook(fleet, streams);
    termsKey = streams.key(Purpose.LOT_TERMS);
    sizeKey = streams.key(Purpose.LOT_SIZE);
    maskKey = streams.key(Purpose.LOT_MASK);
    setupKey = streams.key(Purpose.LOT_SETUP);
  }

  /** The draw that follows the one for the lot's priority decides its kind. */
  LotKind kind(long key, Choice choice) {
    stream.restartAt(StreamKeys.child(termsKey, key));
    stream.nextDouble();
    return choice.at(stream.nextDouble());
  }

  Lot lot(String name, long key, LotKind kind, long release) {
    stream.restartAt(StreamKeys.child(sizeKey, key));
    int wafers = sizes.computeIfAbsent(kind.size(), size -> sizeSampler(size, stream)).sample();
    Mask mask =
        kind.masks()
            .map(pool -> Mask.named(nameFrom(pool, maskKey, key)))
            .orElseGet(() -> Mask.ownedBy(name));
    Optional<String> family = kind.families().map(pool -> nameFrom(pool, setupKey, key));
    stream.restartAt(StreamKeys.child(termsKey, key));
    int priority = stream.nextDouble() < terms.hotShare() ? 1 : 0;
    OptionalLong after = terms.dueAfter();
    OptionalLong due = after.isPresent() ? OptionalLong.of(release + after.getAsLong()) : after;
    double weight = priority > 0 ? terms.hotWeight() : 1;
    return recipes.lotToPlan(
        new LotTicket(
            name,
            wafers,
            mask,
            family,
            release,
            priority,
            due,
            weight,
            kind.steppers(),
            Map.of(),
            0,
            kind.layer(),
            kind.route()));
  }

  private String nameFrom(NamePool pool, long purposeKey, long key) {
    stream.restartAt(StreamKeys.child(purposeKey, key));
    return pool.name(stream.nextInt(pool.count()));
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
