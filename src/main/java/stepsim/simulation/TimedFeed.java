package stepsim.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.random.LotSequence;

/** Lots that arrive at times of their own, and wait in the stocker for the next boundary. */
final class TimedFeed extends Clock.Alarm implements Feed {
  private final Iterator<Lot> coming;
  private final Listener listener;
  private final List<Lot> unplanned = new ArrayList<>();
  private @Nullable Lot next;

  private TimedFeed(Clock clock, Stream<Lot> byRelease, long end, Listener listener) {
    super(clock, Clock.Turn.ORDINARY);
    this.listener = listener;
    coming = byRelease.takeWhile(lot -> lot.release() < end).iterator();
    awaitNext();
  }

  /** Lots with equal release times keep the order of the list. */
  static Feed listed(Clock clock, List<Lot> lots, long end, Listener listener) {
    Stream<Lot> byRelease = lots.stream().sorted(Comparator.comparingLong(Lot::release));
    return new TimedFeed(clock, byRelease, end, listener);
  }

  static Feed poisson(Clock clock, LotSequence lots, double perHour, long end, Listener listener) {
    double meanGap = Millis.HOUR / perHour;
    UnaryOperator<Lot> following = lot -> lots.nextAfter(lot.release(), meanGap);
    Stream<Lot> byRelease = Stream.iterate(lots.nextAfter(0, meanGap), following);
    return new TimedFeed(clock, byRelease, end, listener);
  }

  @Override
  void ring() {
    Lot lot = requireNonNull(next);
    unplanned.add(lot);
    listener.arrived(lot);
    awaitNext();
  }

  @Override
  public List<Lot> collectAtBoundary() {
    List<Lot> lots = List.copyOf(unplanned);
    unplanned.clear();
    return lots;
  }

  @Override
  public boolean hasMore() {
    return next != null || !unplanned.isEmpty();
  }

  private void awaitNext() {
    next = coming.hasNext() ? coming.next() : null;
    if (next != null) {
      setIn(next.release() - now());
    }
  }
}
