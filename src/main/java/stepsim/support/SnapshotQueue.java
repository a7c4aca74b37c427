package stepsim.support;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** First in, first out. A snapshot of it takes the same short time however long it is. */
public final class SnapshotQueue<T> {
  private static final int LEAST_ROOM = 16;

  /** No slot is ever written twice, so snapshots can share the array. */
  private Object[] slots = new Object[LEAST_ROOM];

  private int first;
  private int end;
  private long removed;

  /** What the queue held at one time. It never changes. */
  public static final class Snapshot<T> extends AbstractList<T> implements RandomAccess {
    private final SnapshotQueue<T> queue;
    private final Object[] slots;
    private final int first;
    private final int size;
    private final long removedBefore;

    private Snapshot(SnapshotQueue<T> queue) {
      this.queue = queue;
      slots = queue.slots;
      first = queue.first;
      size = queue.size();
      removedBefore = queue.removed;
    }

    /** Snapshots of one queue have the same element wherever they have the same number. */
    public SnapshotQueue<T> queue() {
      return queue;
    }

    /** Of its first element, among all that the queue has ever held. */
    public long firstNumber() {
      return removedBefore;
    }

    @Override
    @SuppressWarnings("unchecked") // only add writes to the slots
    public T get(int index) {
      return (T) slots[first + Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** As {@link List#copyOf}, which would copy a snapshot too. */
  public static <T> List<T> unchanging(List<T> list) {
    return list instanceof Snapshot ? list : List.copyOf(list);
  }

  public int size() {
    return end - first;
  }

  public void add(T element) {
    if (end == slots.length) {
      slots = Arrays.copyOfRange(slots, first, first + 2 * size() + LEAST_ROOM);
      end = size();
      first = 0;
    }
    slots[end++] = element;
  }

  /** There must be so many. */
  public void removeFirst(int count) {
    first += count;
    removed += count;
  }

  public List<T> snapshot() {
    return new Snapshot<>(this);
  }
}
