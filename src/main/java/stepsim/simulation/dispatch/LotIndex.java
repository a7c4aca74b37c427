package stepsim.simulation.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stepsim.model.Lot;
import stepsim.model.Mask;

/**
 * Waiting lots in one order. They are grouped by shared mask, and the groups whose masks are free
 * are listed apart. So the lots that wait for a mask cost no time, however many they are.
 */
final class LotIndex {
  /** The group of all lots that have a mask of their own. */
  private static final Mask OWN = Mask.ownedBy("");

  private final Map<Mask, NavigableSet<Entry>> groups = new HashMap<>();

  private final Predicate<Mask> isFree;

  /** The first of each group whose mask is free. */
  private final NavigableSet<Entry> firsts = new TreeSet<>();

  /** The same lots by set-up family. Most rules never ask, so it is made only when one does. */
  private @Nullable Map<Optional<String>, LotIndex> families;

  /**
   * A lot's place in the order: higher priority, then lower rank, then earlier arrival.
   *
   * @param arrival counts the lots as they enter the stocker
   */
  record Entry(int priority, long rank, long arrival, Lot lot) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      if (priority != other.priority) {
        return Integer.compare(other.priority, priority);
      }
      return rank != other.rank
          ? Long.compare(rank, other.rank)
          : Long.compare(arrival, other.arrival);
    }

    static @Nullable Entry first(@Nullable Entry one, @Nullable Entry other) {
      return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
    }
  }

  LotIndex(Predicate<Mask> isFree) {
    this.isFree = isFree;
  }

  void add(Entry entry) {
    NavigableSet<Entry> group = groups.computeIfAbsent(groupOf(entry), mask -> new TreeSet<>());
    if (group.isEmpty()) {
      if (isFree.test(entry.lot().mask())) {
        firsts.add(entry);
      }
    } else if (entry.compareTo(group.first()) < 0 && firsts.remove(group.first())) {
      firsts.add(entry);
    }
    group.add(entry);
    if (families != null) {
      inFamily(entry.lot().setup()).add(entry);
    }
  }

  /** The mask may have come free, or ceased to be. */
  void recheck(Mask mask) {
    Entry first = firstWith(mask);
    if (first == null) {
      return;
    }
    if (isFree.test(mask)) {
      firsts.add(first);
    } else {
      firsts.remove(first);
    }
    if (families != null) {
      families.values().forEach(family -> family.recheck(mask));
    }
  }

  void remove(Entry entry) {
    NavigableSet<Entry> group = requireNonNull(groups.get(groupOf(entry)));
    group.remove(entry);
    if (group.isEmpty()) {
      groups.remove(groupOf(entry));
      firsts.remove(entry);
    } else if (firsts.remove(entry)) {
      firsts.add(group.first());
    }
    if (families != null) {
      inFamily(entry.lot().setup()).remove(entry);
    }
  }

  /** Returns the lots of one set-up family, or those that name none. */
  LotIndex inFamily(Optional<String> family) {
    Map<Optional<String>, LotIndex> known = families;
    if (known == null) {
      known = new HashMap<>();
      families = known;
      for (NavigableSet<Entry> group : groups.values()) {
        group.forEach(entry -> inFamily(entry.lot().setup()).add(entry));
      }
    }
    return known.computeIfAbsent(family, unused -> new LotIndex(isFree));
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  boolean hasFree() {
    return !firsts.isEmpty();
  }

  /** Whether some lot's mask is not free. */
  boolean hasHeldUp() {
    return groups.size() > firsts.size();
  }

  @Nullable Entry firstFree() {
    return firsts.isEmpty() ? null : firsts.first();
  }

  @Nullable Entry firstWith(Mask mask) {
    NavigableSet<Entry> group = groups.get(mask);
    return group == null ? null : group.first();
  }

  /** The first of the next free group, if the entry leads a free group. */
  @Nullable Entry nextGroup(Entry entry) {
    return firsts.contains(entry) ? firsts.higher(entry) : null;
  }

  @Nullable Entry nextInGroup(Entry entry) {
    return requireNonNull(groups.get(groupOf(entry))).higher(entry);
  }

  private static Mask groupOf(Entry entry) {
    return entry.lot().mask().shared() ? entry.lot().mask() : OWN;
  }
}
