package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Computes the exact sum of the costs of one stepper's lots, quickly, as a search changes their
 * sequence.
 *
 * <p>The class remembers the frontier after each lot of the sequence that it <em>adopted</em> last.
 * A few lots behind a change, the new frontier usually equals the remembered one except for a
 * constant shift, called the lead. If the lead is 3 min, the lots that follow in their old order
 * are all back 3 min later, and need no emulating. The lead is measured on the stepper's {@link
 * UpTime} clock, so it also holds across a stop. The class is not thread-safe.
 */
public final class SequenceCost {

  private static final int NONE = -1;

  private final StepperEmulator emulator;
  private final LotCost costs;
  private final Frontier trial;
  private Place[] places = new Place[0];
  private int length;

  /** This is indexed by lot, and is null for a lot that was never in an adopted sequence. */
  private final @Nullable Place[] placeOfLot;

  private long finish;

  /** Gives the cost of a lot that is back at a given time. */
  public interface LotCost {
    double of(int lot, long returned);
  }

  /** Remembers one lot of the sequence that was adopted last. */
  private static final class Place {
    final int lot;

    /**
     * This is the frontier after the lot, once the offset is added. Shifting only the offset is
     * quicker.
     */
    final Frontier frontier;

    long offset;
    int position;
    int earlierLot;

    /** This is the lot's return on the stepper's clock. */
    long onClock;

    long returned;
    double cost;

    /**
     * The lot could leave this much sooner and still be released. It is negative if the lot waits
     * for its release.
     */
    long slack;

    Place(int lot, Frontier frontier) {
      this.lot = lot;
      this.frontier = frontier;
    }
  }

  public SequenceCost(StepperEmulator emulator, LotCost costs) {
    this.emulator = emulator;
    this.costs = costs;
    trial = emulator.newFrontier();
    placeOfLot = new Place[emulator.lots()];
  }

  /**
   * Returns the cost of the timeline's sequence, which is quickest if it resembles the adopted one.
   */
  public double of(Timeline timeline) {
    return walk(timeline, false);
  }

  /** Returns the cost of the timeline's sequence, and remembers the sequence for later calls. */
  public double adopt(Timeline timeline) {
    double cost = walk(timeline, true);
    length = timeline.length();
    if (length > places.length) {
      places = new Place[2 * length];
    }
    for (int position = 0; position < length; position++) {
      Place place = requireNonNull(placeOfLot[timeline.lotAt(position)]);
      place.position = position;
      places[position] = place;
    }
    return cost;
  }

  /**
   * Returns when the last lot of the sequence that was costed last is back, or 0 if it had none.
   */
  public long finish() {
    return finish;
  }

  /** Returns when the lot at a position of the adopted sequence is back. */
  public long returnedAt(int position) {
    return places[position].returned;
  }

  public double costAt(int position) {
    return places[position].cost;
  }

  private double walk(Timeline timeline, boolean adopts) {
    double cost = 0;
    long latest = 0;
    Place earlier = null;
    int earlierLot = NONE;
    // While in step, the frontier is the earlier lot's remembered one, shifted by the lead.
    boolean inStep = true;
    long lead = 0;
    long lastRelease = emulator.lastReleaseInHand();
    for (int position = 0; position < timeline.length(); position++) {
      int lot = timeline.lotAt(position);
      Place place = adopted(lot);
      lastRelease = emulator.lastRelease(lastRelease, lot);
      long returned;
      if (inStep && place != null && place.earlierLot == earlierLot && mayMove(place, lead)) {
        returned = emulator.realReturn(place.onClock + lead, lastRelease);
        double own = returned == place.returned ? place.cost : costs.of(lot, returned);
        cost += own;
        if (adopts) {
          move(place, lead, returned, own);
        }
      } else {
        if (inStep) {
          resumeAfter(earlier, adopts ? 0 : lead);
        }
        long slack = trial.nextDeparture() - emulator.release(lot);
        long onClock = emulator.appendOnClock(trial, lot);
        returned = emulator.realReturn(onClock, lastRelease);
        double own = costs.of(lot, returned);
        cost += own;
        OptionalLong ahead = leadOver(place);
        inStep = ahead.isPresent();
        lead = ahead.orElse(0);
        if (adopts) {
          place = keep(lot, earlierLot, onClock, returned, own, slack);
        }
      }
      latest = Math.max(latest, returned);
      earlier = place;
      earlierLot = lot;
    }
    finish = latest;
    return cost;
  }

  private @Nullable Place adopted(int lot) {
    Place place = placeOfLot[lot];
    boolean isHere = place != null && place.position < length && places[place.position].lot == lot;
    return isHere ? place : null;
  }

  private OptionalLong leadOver(@Nullable Place place) {
    if (place == null) {
      return OptionalLong.empty();
    }
    OptionalLong lead = trial.leadOver(place.frontier);
    return lead.isPresent() ? OptionalLong.of(lead.getAsLong() - place.offset) : lead;
  }

  /**
   * Returns whether the lot's times shift by the lead. A release does not shift, so the lot must
   * wait for its release neither before nor after the shift.
   */
  private static boolean mayMove(Place place, long lead) {
    return lead == 0 || place.slack >= Math.max(0, -lead);
  }

  private static void move(Place place, long lead, long returned, double cost) {
    place.offset += lead;
    place.onClock += lead;
    place.returned = returned;
    place.slack += lead;
    place.cost = cost;
  }

  private void resumeAfter(@Nullable Place earlier, long lead) {
    if (earlier == null) {
      emulator.restart(trial);
    } else {
      trial.copyFrom(earlier.frontier);
      trial.moveBy(earlier.offset + lead);
    }
  }

  private Place keep(
      int lot, int earlierLot, long onClock, long returned, double cost, long slack) {
    Place place = placeOfLot[lot];
    if (place == null) {
      place = new Place(lot, emulator.newFrontier());
      placeOfLot[lot] = place;
    }
    place.frontier.copyFrom(trial);
    place.offset = 0;
    place.earlierLot = earlierLot;
    place.onClock = onClock;
    place.returned = returned;
    place.cost = cost;
    place.slack = slack;
    return place;
  }
}
