package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.Maintenance;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/**
 * The time that one stepper loses to stops in the long run, worked out from mean times. A short run
 * may meet too few or too many stops, so its figures are checked and scaled against these. Time in
 * which two stops overlap counts once.
 *
 * @param turn the stepper's place among the steppers of its kind, from 0, by which its maintenance
 *     is staggered
 */
public record LongRunStops(Tool tool, int turn) {
  public static LongRunStops of(Stepper stepper, Fleet fleet) {
    return new LongRunStops(stepper.tool(), fleet.turnOf(stepper));
  }

  /**
   * Returns the share of the time that is left after failures of the whole stepper and calendar
   * maintenance. Maintenance by wafer count depends on the output, so it is left to {@link
   * #maintenancePerWafer}.
   */
  public double uptime() {
    return uptimeUnder(tool.stops().failures().stream().toList());
  }

  /**
   * Returns the uptime if a failure of the least reliable chamber also halted the whole stepper.
   * This cautious figure is used to refuse a scenario whose stops leave almost no time for work.
   */
  public double leastUptime() {
    Optional<Failures> worstChamber =
        tool.stages().stream()
            .flatMap(stage -> stage.failures().stream())
            .max(Comparator.comparingDouble(Failures::downShare));
    return uptimeUnder(
        Stream.concat(tool.stops().failures().stream(), worstChamber.stream()).toList());
  }

  /** Returns the share of the time that calendar maintenance takes. */
  public double calendarShare() {
    return 1 - uptimeUnder(List.of());
  }

  /**
   * Returns the milliseconds of maintenance by wafer count that each finished wafer causes. A stop
   * of 50 min after every 1,000 wafers comes to 3,000 ms a wafer.
   */
  public double maintenancePerWafer() {
    List<Timetable.Cycle> counts = new ArrayList<>();
    for (Maintenance plan : tool.stops().maintenance()) {
      if (plan instanceof Maintenance.ByWafers count) {
        counts.add(new Timetable.Cycle(0, count.wafers(), count.time().trueMean()));
      }
    }
    return Timetable.timePerCount(counts);
  }

  /**
   * Says whether calendar maintenance is under way at a time in the long run, if every stop takes
   * its mean time.
   */
  boolean isInMaintenanceAt(long time) {
    for (Maintenance plan : tool.stops().maintenance()) {
      if (plan instanceof Maintenance.ByCalendar dates) {
        long sinceLastStop =
            Math.floorMod(time - dates.first() - turn * dates.stagger(), dates.every());
        if (sinceLastStop < dates.time().trueMean()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the share of the time that calendar maintenance and the given failures leave. Random
   * failures are taken to be independent of other stops, so their uptimes multiply. Failures with
   * fixed times recur like maintenance, so they go into the timetable with it.
   */
  private double uptimeUnder(List<Failures> failures) {
    List<Timetable.Cycle> cycles = new ArrayList<>();
    double upByChance = 1;
    for (Failures kind : failures) {
      if (kind.between().isRandom() || kind.repair().isRandom()) {
        upByChance *= 1 - kind.downShare();
      } else {
        long between = kind.between().planned();
        cycles.add(
            new Timetable.Cycle(
                between, between + kind.repair().planned(), kind.repair().trueMean()));
      }
    }
    for (Maintenance plan : tool.stops().maintenance()) {
      if (plan instanceof Maintenance.ByCalendar dates) {
        cycles.add(
            new Timetable.Cycle(
                dates.first() + turn * dates.stagger(), dates.every(), dates.time().trueMean()));
      }
    }
    return upByChance * (1 - Timetable.shareOfTime(cycles));
  }
}
