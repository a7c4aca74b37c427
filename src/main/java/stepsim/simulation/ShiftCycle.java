package stepsim.simulation;

import java.util.List;
import stepsim.model.Lot;
import stepsim.model.Shifts;

/** The shift boundaries: at each, the lots that have arrived get a plan. */
final class ShiftCycle extends Clock.Alarm {
  private final Shifts shifts;
  private final Feed feed;
  private final Planner planner;

  /** Boundaries take their turn after all else at their instant, so they see it as done. */
  ShiftCycle(Clock clock, Shifts shifts, Feed feed, Planner planner) {
    super(clock, Clock.Turn.BOUNDARY);
    this.shifts = shifts;
    this.feed = feed;
    this.planner = planner;
  }

  @Override
  void ring() {
    List<Lot> lots = feed.collectAtBoundary();
    if (!lots.isEmpty()) {
      planner.planShift(lots);
    }
    if (feed.hasMore() && now() + shifts.length() < shifts.measuredUntil()) {
      setIn(shifts.length());
    }
  }
}
