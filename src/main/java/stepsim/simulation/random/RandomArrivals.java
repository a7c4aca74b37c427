package stepsim.simulation.random;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import stepsim.model.DemandLevels;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Lot;
import stepsim.model.LotKind;
import stepsim.model.LotMix;
import stepsim.model.Millis;

/**
 * Lots that arrive at random, in their order of arrival. Each layer is a Poisson stream of its own,
 * so a change to the demand for one layer leaves the lots of all others as they were. Lots are
 * named for their layer, such as P1/gate-17, or L1, L2 and so on without layers. Not thread-safe.
 */
public final class RandomArrivals implements Iterator<Lot> {
  private static final long NO_MORE = Long.MAX_VALUE;

  private final KeyedSampler unitGaps = KeyedSampler.exponential(1);
  private final Queue<Source> sources =
      new PriorityQueue<>(
          Comparator.<Source>comparingLong(source -> source.release)
              .thenComparingLong(source -> source.firstKey));
  private final LotDraws draws;
  private final long arrivalKey;

  public RandomArrivals(LotMix mix, double lotsPerHour, Fleet fleet, Streams streams) {
    draws = new LotDraws(mix.terms(), fleet, streams);
    arrivalKey = streams.key(Purpose.ARRIVAL);
    DemandLevels levels = new DemandLevels(mix.steps());
    Map<Optional<String>, List<LotKind>> byLayer =
        mix.kinds().stream()
            .filter(kind -> kind.share() > 0 && lotsPerHour > 0)
            .collect(Collectors.groupingBy(kind -> kind.layer().map(Layer::label)));
    for (List<LotKind> kinds : byLayer.values()) {
      new Source(kinds, lotsPerHour, levels).awaitNext();
    }
  }

  @Override
  public boolean hasNext() {
    return !sources.isEmpty();
  }

  @Override
  public Lot next() {
    Source source = sources.remove();
    Lot lot = source.lot();
    source.awaitNext();
    return lot;
  }

  /** The lots of one layer. */
  private final class Source {
    private final String stem;
    private final long firstKey;
    private final LotDraws.Choice kinds;
    private final double meanGap;
    private final DemandLevels.Course course;
    private long number;
    private long release;

    Source(List<LotKind> all, double lotsPerHour, DemandLevels levels) {
      Optional<Layer> layer = all.get(0).layer();
      stem = layer.map(one -> one.label() + "-").orElse("L");
      firstKey = layer.isPresent() ? StreamKeys.of(stem) : 0;
      kinds = new LotDraws.Choice(all);
      meanGap = Millis.HOUR / (lotsPerHour * (layer.isPresent() ? kinds.share() : 1));
      course = levels.of(layer);
    }

    Lot lot() {
      long key = firstKey + number;
      return draws.lot(stem + number, key, draws.kind(key, kinds), release);
    }

    void awaitNext() {
      number++;
      release = after(meanGap * unitGaps.draw(StreamKeys.child(arrivalKey, firstKey + number)));
      if (release != NO_MORE) {
        sources.add(this);
      }
    }

    /** A gap is drawn for a level of 100%, and is used up twice as fast at a level of 200%. */
    private long after(double gap) {
      double left = gap;
      for (long from = release; from != NO_MORE; ) {
        double level = course.levelAt(from);
        long until = course.nextStepAfter(from);
        if (left < level * (until - from)) {
          return Math.round(from + left / level);
        }
        left -= level * (until - from);
        from = until;
      }
      return NO_MORE;
    }
  }
}
