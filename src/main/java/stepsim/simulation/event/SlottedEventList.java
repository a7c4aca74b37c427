package stepsim.simulation.event;

import java.util.Iterator;
import java.util.ListIterator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * An event list for SSJ that needs no search for the usual event, which is the end of a process a
 * few seconds or minutes ahead. The next eight minutes are cut into slots of 128 ms, and an event
 * goes to the end of its slot. An event that lies further ahead, or that would be out of order at
 * the end of its slot, goes into a priority queue instead.
 *
 * <p>Events come out by time, then by turn, and then in the order in which they were added, as from
 * SSJ's own lists. The clock only adds events and takes the first, so nothing else is supported.
 */
final class SlottedEventList implements EventList {
  /** An event's rank is its time, followed by this many bits for its turn. */
  private static final int TURN_BITS = 3;

  /** A rank without this many bits is a slot's number. Seven bits of time are 128 ms. */
  private static final int SLOT_BITS = TURN_BITS + 7;

  /** The slots are used round and round, in 64 groups of 64, so that a bit can stand for each. */
  private static final int SLOTS = Long.SIZE * Long.SIZE;

  /** One group is left out, so that the present group never holds events of the next lap. */
  private static final int SLOTS_AHEAD = SLOTS - Long.SIZE;

  private final @Nullable Entry[] firsts = new Entry[SLOTS];
  private final @Nullable Entry[] lasts = new Entry[SLOTS];
  private final long[] usedSlots = new long[Long.SIZE];
  private long usedGroups;
  private long presentSlot;
  private long added;
  private final Queue<Entry> others = new PriorityQueue<>(Entry::compareOrder);

  /** An event with its place in the list. */
  abstract static class Entry extends Event {
    private long rank;
    private long number;
    private @Nullable Entry next;

    Entry(Simulator simulator) {
      super(simulator);
    }

    /** Schedules the event. Of the events of one instant, those of a lower turn come first. */
    final void scheduleIn(long now, long delay, int turn) {
      rank = (now + delay) << TURN_BITS | turn;
      schedule((double) delay);
    }

    /** Returns the time for which the event was last scheduled. */
    final long scheduledFor() {
      return rank >>> TURN_BITS;
    }

    private int compareOrder(Entry other) {
      return rank == other.rank
          ? Long.compare(number, other.number)
          : Long.compare(rank, other.rank);
    }
  }

  @Override
  public void add(Event event) {
    Entry entry = (Entry) event;
    entry.number = added++;
    long slotNumber = entry.rank >>> SLOT_BITS;
    int slot = (int) slotNumber & (SLOTS - 1);
    Entry last = lasts[slot];
    if (slotNumber - presentSlot >= SLOTS_AHEAD || (last != null && last.rank > entry.rank)) {
      others.add(entry);
      return;
    }
    if (last == null) {
      firsts[slot] = entry;
      usedSlots[slot / Long.SIZE] |= 1L << slot;
      usedGroups |= 1L << (slot / Long.SIZE);
    } else {
      last.next = entry;
    }
    lasts[slot] = entry;
  }

  @Override
  public @Nullable Event removeFirst() {
    int slot = firstUsedSlot();
    Entry first = firsts[slot];
    Entry other = others.peek();
    if (first == null || (other != null && other.compareOrder(first) < 0)) {
      first = others.poll();
    } else {
      removeFirstOf(slot, first);
    }
    if (first != null) {
      presentSlot = first.rank >>> SLOT_BITS;
    }
    return first;
  }

  /** Returns an empty slot if all are empty. */
  private int firstUsedSlot() {
    int presentGroup = ((int) presentSlot & (SLOTS - 1)) / Long.SIZE;
    int groupsAhead = Long.numberOfTrailingZeros(Long.rotateRight(usedGroups, presentGroup));
    int group = (presentGroup + groupsAhead) & (Long.SIZE - 1);
    return (group * Long.SIZE + Long.numberOfTrailingZeros(usedSlots[group])) & (SLOTS - 1);
  }

  private void removeFirstOf(int slot, Entry first) {
    Entry next = first.next;
    firsts[slot] = next;
    first.next = null;
    if (next == null) {
      lasts[slot] = null;
      int group = slot / Long.SIZE;
      long left = usedSlots[group] & ~(1L << slot);
      usedSlots[group] = left;
      // This clears the group's bit if no slot is left. A branch here is often mispredicted.
      usedGroups ^= (long) (Long.numberOfTrailingZeros(left) / Long.SIZE) << group;
    }
  }

  @Override
  public boolean isEmpty() {
    return usedGroups == 0 && others.isEmpty();
  }

  @Override
  public void clear() {
    while (!isEmpty()) {
      removeFirst();
    }
    presentSlot = 0;
  }

  @Override
  public Event getFirst() {
    throw new UnsupportedOperationException();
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
