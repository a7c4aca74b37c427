package stepsim.scheduler.auto;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import stepsim.emulator.Timeline;

/** Draws moves in which the lots of one mask or family go together, or join others of theirs. */
final class GroupPicker {
  private final List<int[]> groupings;
  private final Timeline[] timelines;
  private final UniformRandomProvider random;

  GroupPicker(List<int[]> groupings, Timeline[] timelines, UniformRandomProvider random) {
    this.groupings = groupings;
    this.timelines = timelines;
    this.random = random;
  }

  /** The other stepper must have a lot. */
  Stretch.Pair next(Stretch lot, int other) {
    int[] groups = groupings.get(random.nextInt(groupings.size()));
    Stretch own = random.nextBoolean() ? withItsGroup(lot, groups) : lot;
    return next(own, Stretch.ofOneLot(other, random.nextInt(timelines[other].length())), groups);
  }

  /** The lot goes to, or near, the other. */
  Stretch.Pair next(Stretch lot, Stretch other) {
    int[] groups = groupings.get(random.nextInt(groupings.size()));
    return next(random.nextBoolean() ? withItsGroup(lot, groups) : lot, other, groups);
  }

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

  /** The position of another lot of its group, going round from the start; or else the start. */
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
