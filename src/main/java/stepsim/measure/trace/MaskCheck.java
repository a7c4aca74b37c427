package stepsim.measure.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import stepsim.model.Mask;
import stepsim.model.Stage;
import stepsim.simulation.event.MaskChange;
import stepsim.simulation.event.MaskMove;
import stepsim.simulation.event.Visit;

/** Follows each copy of each shared mask, and holds every change and exposure to where it is. */
final class MaskCheck {
  private final int copies;
  private final Map<Mask, Integer> copiesUsed = new HashMap<>();

  /** The latest at each stepper. */
  private final Map<Site, Stay> stays = new HashMap<>();

  /** The one before that, since an exposure is heard of only when its wafer has left. */
  private final Map<Site, Stay> earlierStays = new HashMap<>();

  private record Site(Mask mask, int stepper) {}

  private static final class Stay {
    final long from;
    long until = Long.MAX_VALUE;
    long mountedAt = Long.MAX_VALUE;

    Stay(long from) {
      this.from = from;
    }

    boolean hasEnded() {
      return until < Long.MAX_VALUE;
    }

    boolean covers(Visit exposure) {
      return mountedAt <= exposure.startedAt() && exposure.finishedAt() <= until;
    }
  }

  MaskCheck(int copies) {
    this.copies = copies;
  }

  void changed(MaskChange change) {
    if (change.lot().mask().shared()) {
      Stay stay = presentStay(new Site(change.lot().mask(), change.stepper()));
      SelfCheck.require(stay.from <= change.startedAt(), "a mask was mounted before it had come");
      stay.mountedAt = Math.min(stay.mountedAt, change.endedAt());
    }
  }

  void moved(MaskMove move) {
    presentStay(new Site(move.lot().mask(), move.from())).until = move.startedAt();
    begin(new Site(move.lot().mask(), move.to()), move.endsAt());
  }

  void visited(Visit visit) {
    Mask mask = visit.journey().lot().mask();
    Stage stage = visit.journey().stepper().tool().stages().get(visit.stage());
    if (stage.mask() && !visit.isBufferPlace() && mask.shared()) {
      Site site = new Site(mask, visit.stepper());
      boolean wasMounted =
          Stream.of(stays, earlierStays)
              .flatMap(some -> Stream.ofNullable(some.get(site)))
              .anyMatch(stay -> stay.covers(visit));
      SelfCheck.require(wasMounted, "a wafer was exposed without its mask");
    }
  }

  /** A mask that turns up without a move is a copy that was never used. */
  private Stay presentStay(Site site) {
    Stay stay = stays.get(site);
    if (stay != null && !stay.hasEnded()) {
      return stay;
    }
    int used = copiesUsed.merge(site.mask(), 1, Integer::sum);
    SelfCheck.require(used <= copies, "a mask was in more places than it has copies");
    return begin(site, 0);
  }

  private Stay begin(Site site, long from) {
    Stay stay = new Stay(from);
    Stay before = stays.put(site, stay);
    if (before != null && before.mountedAt < Long.MAX_VALUE) {
      earlierStays.put(site, before);
    }
    return stay;
  }
}
