package stepsim.scheduler.auto;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/**
 * Draws moves that keep the lots of one mask or set-up family together, which saves mask changes
 * and set-ups. Moving one lot at a time would seldom do so. Each choice here is between equally
 * likely options, so the class has no parameters.
 */
final class GroupPicker {
  private final List<int[]> groupings;
  private final Timeline[] timelines;
  private final UniformRandomProvider random;

  GroupPicker(List<int[]> groupings, Timeline[] timelines, UniformRandomProvider random) {
    this.groupings = groupings;
    this.timelines = timelines;
    this.random = random;
  }

  /** Draws a move of the lot to anywhere on the other stepper, which must have a lot. */
  Stretch.Pair next(Stretch lot, int other) {
    int[] groups = groupings.get(random.nextInt(groupings.size()));
    Stretch own = random.nextBoolean() ? withItsGroup(lot, groups) : lot;
    return next(own, Stretch.ofOneLot(other, random.nextInt(timelines[other].length())), groups);
  }

  /** Draws a move of the lot for which the search for a place starts at the other lot. */
  Stretch.Pair next(Stretch lot, Stretch other) {
    int[] groups = groupings.get(random.nextInt(groupings.size()));
    return next(random.nextBoolean() ? withItsGroup(lot, groups) : lot, other, groups);
  }

  /**
   * Half of the moves trade with the run of like lots at {@code somewhere}, or go in front of that
   * run. The other half go beside a lot of their own group, and may trade with its neighbour.
   */
  private Stretch.Pair next(Stretch own, Stretch somewhere, int[] groups) {
    int other = somewhere.stepper();
    if (random.nextBoolean()) {
      Stretch theirs = withItsGroup(somewhere, groups);
      int until = random.nextBoolean() ? theirs.from() : theirs.until();
      return new Stretch.Pair(own, new Stretch(other, theirs.from(), until));
    }
    int sameGroup = nextOfGroup(own, somewhere, groups);
    int taken = random.nextInt(2);
    Stretch beside =
        random.nextBoolean()
            ? new Stretch(
                other, sameGroup + 1, Math.min(timelines[other].length(), sameGroup + 1 + taken))
            : new Stretch(other, Math.max(0, sameGroup - taken), sameGroup);
    return new Stretch.Pair(own, beside);
  }

  /** Widens a lot to the unbroken run of lots of its group in which it stands. */
  private Stretch withItsGroup(Stretch lot, int[] groups) {
    Timeline timeline = timelines[lot.stepper()];
    int group = groups[timeline.lotAt(lot.from())];
    int from = lot.from();
    while (from > 0 && groups[timeline.lotAt(from - 1)] == group) {
      from--;
    }
    int until = lot.until();
    while (until < timeline.length() && groups[timeline.lotAt(until)] == group) {
      until++;
    }
    return new Stretch(lot.stepper(), from, until);
  }

  /**
   * Returns the position of another lot of the same group as {@code own}. The search begins at
   * {@code start} and wraps round, and returns that position if there is no such lot.
   */
  private int nextOfGroup(Stretch own, Stretch start, int[] groups) {
    Timeline timeline = timelines[start.stepper()];
    int group = groups[timelines[own.stepper()].lotAt(own.from())];
    int position = start.from();
    do {
      boolean isOwn =
          start.stepper() == own.stepper() && position >= own.from() && position < own.until();
      if (!isOwn && groups[timeline.lotAt(position)] == group) {
        break;
      }
      position = position + 1 == timeline.length() ? 0 : position + 1;
    } while (position != start.from());
    return position;
  }
}
