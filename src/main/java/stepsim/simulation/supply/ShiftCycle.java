package stepsim.simulation.supply;

import java.util.List;
import java.util.function.Consumer;
import stepsim.model.Lot;
import stepsim.model.Shifts;
import stepsim.simulation.event.Clock;

/** The shift boundaries: at each, the lots that have arrived get a plan. */
public final class ShiftCycle extends Clock.Alarm {
  private final Clock clock;
  private final Shifts shifts;
  private final Feed feed;
  private final Consumer<List<Lot>> planner;

  /** Boundaries take their turn after all else at their instant, so they see it as done. */
  public ShiftCycle(Clock clock, Shifts shifts, Feed feed, Consumer<List<Lot>> planner) {
    super(clock, Clock.Turn.BOUNDARY);
    this.clock = clock;
    this.shifts = shifts;
    this.feed = feed;
    this.planner = planner;
  }

  @Override
  public void ring() {
    planner.accept(feed.collectAtBoundary());
    boolean mayHaveLots = feed.hasMore() || (shifts.replans() && clock.goesOn());
    if (mayHaveLots && now() + shifts.length() < shifts.measuredUntil()) {
      setIn(shifts.length());
    }
  }
}
