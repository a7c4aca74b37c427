package stepsim.simulation.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import stepsim.model.Mask;
import stepsim.model.MaskCopies;
import stepsim.simulation.event.Clock;

/** Where each copy of each shared mask is, in a fab that has only so many. */
public final class MaskStore {
  private final Clock clock;
  private final Optional<MaskCopies> limit;

  /** Only those that have been used. */
  private final Map<Mask, List<Copy>> copies = new HashMap<>();

  private final Clock.Alarm afterRelease;
  private Watcher watcher;

  /** Whoever sends for lots, and so must know which masks can be had. */
  public interface Watcher {
    /** A copy of the mask has just begun or ceased to be needed. */
    default void useChanged(Mask mask) {}

    /** Follows the instant's event at which a copy ceases to be needed. */
    void afterRelease();
  }

  /** One copy of a mask. */
  static final class Copy {
    final Mask mask;
    MaskShelf place;

    /** The lots that were sent there with it and still need it, and a change to it. */
    private int users;

    long arrivesAt;
    long freeSince;

    /** Since when its present place could have had it. */
    long obtainableSince;

    private Copy(Mask mask, MaskShelf place) {
      this.mask = mask;
      this.place = place;
    }
  }

  public MaskStore(Clock clock, Optional<MaskCopies> limit, Watcher watcher) {
    this.clock = clock;
    this.limit = limit;
    this.watcher = watcher;
    afterRelease = clock.alarm(Clock.Turn.ORDINARY, () -> this.watcher.afterRelease());
  }

  public void reportTo(Watcher other) {
    watcher = other;
  }

  /** Passes on the number of each stepper that has a copy of the mask. */
  public void forEachPlaceOf(Mask mask, IntConsumer action) {
    for (Copy copy : copiesOf(mask)) {
      action.accept(copy.place.stepper());
    }
  }

  Optional<MaskCopies> limit() {
    return limit;
  }

  @Nullable Copy copyAt(Mask mask, MaskShelf place) {
    for (Copy copy : copiesOf(mask)) {
      if (copy.place.equals(place)) {
        return copy;
      }
    }
    return null;
  }

  boolean hasUnused(Mask mask) {
    return copiesOf(mask).size() < limit.orElseThrow().copies();
  }

  /** A copy's first use takes no move. */
  Copy takeUnused(Mask mask, MaskShelf place) {
    Copy copy = new Copy(mask, place);
    copies.computeIfAbsent(mask, unused -> new ArrayList<>()).add(copy);
    return copy;
  }

  /** Of the used copies that no lot needs, the one that has lain longest. */
  @Nullable Copy longestFree(Mask mask) {
    Copy longest = null;
    for (Copy copy : copiesOf(mask)) {
      if (copy.users == 0 && (longest == null || copy.freeSince < longest.freeSince)) {
        longest = copy;
      }
    }
    return longest;
  }

  void use(Copy copy) {
    if (copy.users++ == 0) {
      copy.place.noteInUse(copy.mask, true);
      watcher.useChanged(copy.mask);
    }
  }

  void release(Copy copy) {
    if (--copy.users == 0) {
      copy.freeSince = clock.now();
      copy.place.noteInUse(copy.mask, false);
      watcher.useChanged(copy.mask);
      if (!afterRelease.isSet()) {
        afterRelease.setIn(0);
      }
    }
  }

  private List<Copy> copiesOf(Mask mask) {
    return copies.getOrDefault(mask, List.of());
  }
}
