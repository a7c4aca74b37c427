package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The sum of the costs of one stepper's lots, exactly, as its sequence changes. A few lots behind a
 * change, the frontier is the one from before, moved by a constant. So are the returns of the lots
 * that follow as they did, and those need no emulating. Not thread-safe.
 */
public final class SequenceCost {

  private static final int NONE = -1;

  private final StepperEmulator emulator;
  private final LotCost costs;
  private final Frontier trial;
  private Place[] places = new Place[0];
  private int length;

  /** By lot; absent for one that has never been here. */
  private final @Nullable Place[] placeOfLot;

  private long finish;

  /** What a lot costs if it is back at some time. */
  public interface LotCost {
    double of(int lot, long returned);
  }

  /** A lot in the sequence that was adopted last. */
  private static final class Place {
    final int lot;

    /** Just after the lot, once it is moved by the offset. */
    final Frontier frontier;

    long offset;
    int position;
    int earlierLot;
    long returned;
    double cost;

    /** By how much sooner it could leave, and still be released. Negative if it waits for that. */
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

  /** It takes the less work, the more the timeline's sequence is like the one adopted last. */
  public double of(Timeline timeline) {
    return walk(timeline, false);
  }

  /** The same, and later sequences are set against this one. */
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

  /** When the last lot of the sequence that was costed last is back, or 0 if it had none. */
  public long finish() {
    return finish;
  }

  /** In the sequence that was adopted last. */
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
    // While it is in step, the frontier is that after the earlier lot, moved by the lead.
    boolean inStep = true;
    long lead = 0;
    for (int position = 0; position < timeline.length(); position++) {
      int lot = timeline.lotAt(position);
      Place place = adopted(lot);
      long returned;
      if (inStep && place != null && place.earlierLot == earlierLot && mayMove(place, lead)) {
        returned = place.returned + lead;
        double own = lead == 0 ? place.cost : costs.of(lot, returned);
        cost += own;
        if (adopts) {
          move(place, lead, own);
        }
      } else {
        if (inStep) {
          resumeAfter(earlier, adopts ? 0 : lead);
        }
        long slack = trial.nextDeparture() - emulator.release(lot);
        returned = emulator.append(trial, lot);
        double own = costs.of(lot, returned);
        cost += own;
        OptionalLong ahead = leadOver(place);
        inStep = ahead.isPresent();
        lead = ahead.orElse(0);
        if (adopts) {
          place = keep(lot, earlierLot, returned, own, slack);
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

  /** A release does not move with the other times. */
  private static boolean mayMove(Place place, long lead) {
    return lead == 0 || place.slack >= Math.max(0, -lead);
  }

  private static void move(Place place, long lead, double cost) {
    place.offset += lead;
    place.returned += lead;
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

  private Place keep(int lot, int earlierLot, long returned, double cost, long slack) {
    Place place = placeOfLot[lot];
    if (place == null) {
      place = new Place(lot, emulator.newFrontier());
      placeOfLot[lot] = place;
    }
    place.frontier.copyFrom(trial);
    place.offset = 0;
    place.earlierLot = earlierLot;
    place.returned = returned;
    place.cost = cost;
    place.slack = slack;
    return place;
  }
}
