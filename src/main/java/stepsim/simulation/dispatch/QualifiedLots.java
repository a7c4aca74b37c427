package stepsim.simulation.dispatch;

import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.model.Mask;
import stepsim.simulation.tool.MaskShelf;

/**
 * The waiting lots that one stepper is qualified for, in the rule's order. A lot is <em>in
 * reach</em> if its mask is free or is in use at this stepper.
 *
 * @param open those that may run anywhere; other steppers share this index
 * @param tied those that name this stepper
 */
record QualifiedLots(LotIndex open, LotIndex tied, MaskShelf masks) {
  boolean isEmpty() {
    return open.isEmpty() && tied.isEmpty();
  }

  boolean hasAnyInReach() {
    return open.hasFree() || tied.hasFree() || first() != null;
  }

  /** Returns the first lot in reach. */
  LotIndex.@Nullable Entry first() {
    LotIndex.Entry first = LotIndex.Entry.first(open.firstFree(), tied.firstFree());
    if (open.hasHeldUp() || tied.hasHeldUp()) {
      for (Mask mask : masks.inUse()) {
        first = LotIndex.Entry.first(first, firstWith(mask));
      }
    }
    return first;
  }

  LotIndex.@Nullable Entry firstWith(Mask mask) {
    return LotIndex.Entry.first(open.firstWith(mask), tied.firstWith(mask));
  }

  /** Returns those of one set-up family, or those that name none. */
  QualifiedLots inFamily(Optional<String> family) {
    return new QualifiedLots(open.inFamily(family), tied.inFamily(family), masks);
  }

  /** Merges the groups in reach as it is read. No lot may come or go meanwhile. */
  Stream<LotIndex.Entry> inOrder() {
    Queue<LotIndex.Entry> next = new PriorityQueue<>();
    addIfAny(next, open.firstFree());
    addIfAny(next, tied.firstFree());
    for (Mask mask : masks.inUse()) {
      if (!masks.isFree(mask)) {
        addIfAny(next, open.firstWith(mask));
        addIfAny(next, tied.firstWith(mask));
      }
    }
    return Stream.iterate(
        next.poll(),
        Objects::nonNull,
        entry -> {
          LotIndex index = entry.lot().ticket().steppers().isEmpty() ? open : tied;
          addIfAny(next, index.nextInGroup(entry));
          addIfAny(next, index.nextGroup(entry));
          return next.poll();
        });
  }

  private static void addIfAny(Queue<LotIndex.Entry> queue, LotIndex.@Nullable Entry entry) {
    if (entry != null) {
      queue.add(entry);
    }
  }
}
