package stepsim.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import stepsim.support.Internal;

/**
 * The maintenance of one stepper that has a date. Failures and maintenance by wafer count have
 * none, and are never listed.
 *
 * @param plans the maintenance of the stepper's kind of tool
 * @param turn the stepper's place among the steppers of its kind, from 0, by which its maintenance
 *     is staggered
 * @param availableFrom when the stepper arrives. Maintenance that would begin sooner is left out
 */
public record StopCalendar(List<Maintenance> plans, int turn, long availableFrom) {
  public static final StopCalendar EMPTY = new StopCalendar(List.of(), 0);

  public StopCalendar {
    plans =
        availableFrom >= Fleet.NEVER
            ? List.of()
            : plans.stream().filter(plan -> !(plan instanceof Maintenance.ByWafers)).toList();
  }

  /** Makes the calendar of a stepper that is there from the start. */
  public StopCalendar(List<Maintenance> plans, int turn) {
    this(plans, turn, 0);
  }

  @Internal
  public static StopCalendar of(Stepper stepper, Fleet fleet) {
    return new StopCalendar(
        stepper.tool().stops().maintenance(), fleet.turnOf(stepper), stepper.availableFrom());
  }

  public boolean isEmpty() {
    return plans.isEmpty();
  }

  /**
   * Returns the stops that begin at or after {@code from} and before {@code until}, earliest first.
   * Both times are in milliseconds from the start of the run. Stops of different plans may overlap.
   */
  public List<PlannedStop> between(long from, long until) {
    return plans.stream()
        .flatMap(
            plan ->
                starts(plan, Math.max(from, availableFrom))
                    .takeWhile(start -> start < until)
                    .mapToObj(start -> new PlannedStop(start, plan.time())))
        .sorted(Comparator.comparingLong(PlannedStop::start))
        .toList();
  }

  private LongStream starts(Maintenance plan, long from) {
    if (plan instanceof Maintenance.Once once) {
      return LongStream.of(once.at() + turn * once.stagger()).filter(start -> start >= from);
    }
    Maintenance.ByCalendar dates = (Maintenance.ByCalendar) plan;
    long first = dates.first() + turn * dates.stagger();
    long next = from <= first ? first : from + Math.floorMod(first - from, dates.every());
    return LongStream.iterate(next, start -> start + dates.every());
  }
}
