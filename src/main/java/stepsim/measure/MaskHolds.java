package stepsim.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import stepsim.model.Logistics;
import stepsim.model.Mask;
import stepsim.simulation.event.Journey;

/**
 * Remembers the longest times for which single lots held a mask that has only a few copies. Such a
 * time is long if the lot's stepper broke down, and the other lots with that mask must then wait.
 */
final class MaskHolds {
  private final boolean masksAreScarce;

  /** A hold is dropped once a later hold is as long, which keeps these lists short. */
  private final Map<Mask, Deque<Hold>> holds = new HashMap<>();

  private record Hold(long from, long until) {
    long length() {
      return until - from;
    }
  }

  MaskHolds(Logistics logistics) {
    masksAreScarce = logistics.masks().isPresent();
  }

  /** Records a lot that is back in the stocker. */
  void add(Journey journey) {
    Mask mask = journey.lot().mask();
    if (masksAreScarce && mask.shared()) {
      Hold hold = new Hold(journey.sentAt(), journey.returnedAt());
      Deque<Hold> ofMask = holds.computeIfAbsent(mask, unused -> new ArrayDeque<>());
      while (!ofMask.isEmpty() && ofMask.getLast().length() <= hold.length()) {
        ofMask.removeLast();
      }
      ofMask.addLast(hold);
    }
  }

  /** Returns the longest part of the lot's wait during which one other lot held its mask. */
  long longestDuringWaitOf(Journey journey) {
    Deque<Hold> ofMask = holds.get(journey.lot().mask());
    if (ofMask == null) {
      return 0;
    }
    long longest = 0;
    for (Hold hold : ofMask) {
      long from = Math.max(hold.from(), journey.lot().arrival());
      longest = Math.max(longest, Math.min(hold.until(), journey.sentAt()) - from);
    }
    return longest;
  }
}
