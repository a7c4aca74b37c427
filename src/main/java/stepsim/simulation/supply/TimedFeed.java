package stepsim.simulation.supply;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.simulation.dock.Stocker;
import stepsim.simulation.event.Clock;

/** Lots that arrive at times of their own, and wait in the stocker for the next boundary. */
public final class TimedFeed extends Clock.Alarm implements Feed {
  private final Iterator<Lot> coming;
  private final Stocker stocker;

  private @Nullable Lot next;

  private TimedFeed(Clock clock, Stream<Lot> byRelease, long end, Stocker stocker) {
    super(clock, Clock.Turn.ORDINARY);
    this.stocker = stocker;
    coming = byRelease.takeWhile(lot -> lot.release() < end).iterator();
    awaitNext();
  }

  /** Lots enter the stocker oldest first, and lots of the same age keep the order of the list. */
  public static Feed listed(Clock clock, List<Lot> lots, long end, Stocker stocker) {
    Stream<Lot> byRelease = lots.stream().sorted(Comparator.comparingLong(Lot::arrival));
    return new TimedFeed(clock, byRelease, end, stocker);
  }

  /** The lots must be in their order of arrival. */
  public static Feed arriving(Clock clock, Iterator<Lot> lots, long end, Stocker stocker) {
    Stream<Lot> byRelease =
        StreamSupport.stream(Spliterators.spliteratorUnknownSize(lots, Spliterator.ORDERED), false);
    return new TimedFeed(clock, byRelease, end, stocker);
  }

  @Override
  public void ring() {
    stocker.receive(requireNonNull(next));
    awaitNext();
  }

  @Override
  public List<Lot> collectAtBoundary() {
    return stocker.takeUnplanned();
  }

  @Override
  public boolean hasMore() {
    return next != null || stocker.hasLotsToPlan();
  }

  private void awaitNext() {
    next = coming.hasNext() ? coming.next() : null;
    if (next != null) {
      setIn(next.release() - now());
    }
  }
}
