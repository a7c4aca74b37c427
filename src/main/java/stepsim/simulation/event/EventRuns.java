package stepsim.simulation.event;

import java.util.Arrays;
import java.util.Iterator;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * An event list for SSJ that suits many like delays. Twelve wafers that each bake for 120 s finish
 * in the order in which they started, so a new event usually just goes behind the last event with
 * its delay. Such a chain of events in order is a <em>run</em>. Only the first event of each run
 * takes part in sorting, in a binary heap.
 *
 * <p>Events come out by time, then by turn, and then in the order in which they were added, as from
 * SSJ's own lists. The clock only adds events and takes the first, so nothing else is supported.
 */
final class EventRuns implements EventList {
  /** Delays are told apart by this many bits of a hash. A clash only makes the runs shorter. */
  private static final int HASH_BITS = 8;

  private static final long HASH_FACTOR = 0x9E37_79B9_7F4A_7C15L;

  private final @Nullable Entry[] lastByDelay = new Entry[1 << HASH_BITS];
  private Entry[] heap = new Entry[16];
  private int runs;
  private long added;

  /** An event with its place in the list. */
  abstract static class Entry extends Event {
    /** A turn takes up this many bits of the rank. */
    private static final int TURN_BITS = 3;

    private long rank;
    private long number;
    private int delayHash;
    private boolean endsRun;
    private @Nullable Entry next;

    Entry(Simulator simulator) {
      super(simulator);
    }

    /** Schedules the event. Of the events of one instant, those of a lower turn come first. */
    final void scheduleIn(long now, long delay, int turn) {
      rank = (now + delay) << TURN_BITS | turn;
      delayHash = (int) ((delay + turn) * HASH_FACTOR >>> (Long.SIZE - HASH_BITS));
      schedule((double) delay);
    }

    /** Returns the time for which the event was last scheduled. */
    final long scheduledFor() {
      return rank >>> TURN_BITS;
    }

    /** Returns 1 if this comes first, and else 0. It has no branch, which would be mispredicted. */
    private int precedes(Entry other) {
      long tieBreak = (number - other.number) >> (Long.SIZE - 1);
      return (int) ((rank - other.rank + tieBreak) >>> (Long.SIZE - 1));
    }
  }

  @Override
  public void add(Event event) {
    Entry entry = (Entry) event;
    entry.number = added++;
    Entry last = lastByDelay[entry.delayHash];
    if (last != null && last.endsRun && last.rank <= entry.rank) {
      last.endsRun = false;
      last.next = entry;
    } else {
      startRun(entry);
    }
    entry.endsRun = true;
    lastByDelay[entry.delayHash] = entry;
  }

  @Override
  public @Nullable Event removeFirst() {
    if (runs == 0) {
      return null;
    }
    Entry first = heap[0];
    Entry next = first.next;
    first.next = null;
    first.endsRun = false;
    replaceTop(next == null ? heap[--runs] : next);
    return first;
  }

  private void startRun(Entry entry) {
    if (runs == heap.length) {
      heap = Arrays.copyOf(heap, 2 * runs);
    }
    int place = runs++;
    while (place > 0 && entry.rank < heap[(place - 1) / 2].rank) {
      heap[place] = heap[(place - 1) / 2];
      place = (place - 1) / 2;
    }
    heap[place] = entry;
  }

  private void replaceTop(Entry entry) {
    int place = 0;
    for (int child = 1; child < runs; child = 2 * place + 1) {
      if (child + 1 < runs) {
        child += heap[child + 1].precedes(heap[child]);
      }
      if (entry.precedes(heap[child]) == 1) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = entry;
  }

  @Override
  public boolean isEmpty() {
    return runs == 0;
  }

  @Override
  public void clear() {
    runs = 0;
    Arrays.fill(lastByDelay, null);
  }

  @Override
  public @Nullable Event getFirst() {
    return runs == 0 ? null : heap[0];
  }

  @Override
  public void addFirst(Event event) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addBefore(Event event, Event other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addAfter(Event event, Event other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Event getFirstOfClass(String name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <E extends Event> E getFirstOfClass(Class<E> type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean remove(Event event) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Iterator<Event> iterator() {
    throw new UnsupportedOperationException();
  }

  @Override
  public ListIterator<Event> listIterator() {
    throw new UnsupportedOperationException();
  }
}
