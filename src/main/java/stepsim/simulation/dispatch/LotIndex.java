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
 * Waiting lots in one order. They are grouped by shared mask, so that all the lots of a mask that
 * is out of reach are passed over in one step, however many wait.
 */
final class LotIndex {
  /** The group of all lots that have a mask of their own. */
  private static final Mask OWN = Mask.ownedBy("");

  private final Map<Mask, NavigableSet<Entry>> groups = new HashMap<>();

  /** The first of each group. */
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

  void add(Entry entry) {
    NavigableSet<Entry> group = groups.computeIfAbsent(groupOf(entry), mask -> new TreeSet<>());
    if (group.isEmpty()) {
      firsts.add(entry);
    } else if (entry.compareTo(group.first()) < 0) {
      firsts.remove(group.first());
      firsts.add(entry);
    }
    group.add(entry);
    if (families != null) {
      inFamily(entry.lot().setup()).add(entry);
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
    return known.computeIfAbsent(family, unused -> new LotIndex());
  }

  boolean isEmpty() {
    return firsts.isEmpty();
  }

  @Nullable Entry first(Predicate<Mask> inReach) {
    return firsts.isEmpty() ? null : skipTo(inReach, firsts.first());
  }

  @Nullable Entry firstWith(Mask mask) {
    NavigableSet<Entry> group = groups.get(mask);
    return group == null ? null : group.first();
  }

  /** The first of the next group in reach, if the entry leads its own. */
  @Nullable Entry nextGroup(Entry entry, Predicate<Mask> inReach) {
    return firsts.contains(entry) ? skipTo(inReach, firsts.higher(entry)) : null;
  }

  @Nullable Entry nextInGroup(Entry entry) {
    return requireNonNull(groups.get(groupOf(entry))).higher(entry);
  }

  private @Nullable Entry skipTo(Predicate<Mask> inReach, @Nullable Entry from) {
    Entry entry = from;
    while (entry != null && !inReach.test(entry.lot().mask())) {
      entry = firsts.higher(entry);
    }
    return entry;
  }

  private static Mask groupOf(Entry entry) {
    return entry.lot().mask().shared() ? entry.lot().mask() : OWN;
  }
}
