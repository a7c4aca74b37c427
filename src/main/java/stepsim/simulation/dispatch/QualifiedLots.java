package stepsim.simulation.dispatch;

import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Mask;

/**
 * The waiting lots that one stepper is qualified for, in the rule's order.
 *
 * @param open those that may run anywhere; other steppers share this index
 * @param tied those that name this stepper
 */
record QualifiedLots(LotIndex open, LotIndex tied) {
  boolean isEmpty() {
    return open.isEmpty() && tied.isEmpty();
  }

  LotIndex.@Nullable Entry first(Predicate<Mask> inReach) {
    return LotIndex.Entry.first(open.first(inReach), tied.first(inReach));
  }

  LotIndex.@Nullable Entry firstWith(Mask mask) {
    return LotIndex.Entry.first(open.firstWith(mask), tied.firstWith(mask));
  }

  /** Returns those of one set-up family, or those that name none. */
  QualifiedLots inFamily(Optional<String> family) {
    return new QualifiedLots(open.inFamily(family), tied.inFamily(family));
  }

  /** Merges the groups as it is read. No lot may come or go meanwhile. */
  Stream<LotIndex.Entry> inOrder(Predicate<Mask> inReach) {
    Queue<LotIndex.Entry> next = new PriorityQueue<>();
    addIfAny(next, open.first(inReach));
    addIfAny(next, tied.first(inReach));
    return Stream.iterate(
        next.poll(),
        Objects::nonNull,
        entry -> {
          LotIndex index = entry.lot().ticket().steppers().isEmpty() ? open : tied;
          addIfAny(next, index.nextInGroup(entry));
          addIfAny(next, index.nextGroup(entry, inReach));
          return next.poll();
        });
  }

  private static void addIfAny(Queue<LotIndex.Entry> queue, LotIndex.@Nullable Entry entry) {
    if (entry != null) {
      queue.add(entry);
    }
  }
}
