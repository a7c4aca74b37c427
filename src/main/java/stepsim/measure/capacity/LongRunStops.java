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
 * What one stepper's stops cost in the long run, from their mean times. Stops that overlap count
 * once.
 *
 * @param turn its place among the steppers of its kind, from 0
 */
public record LongRunStops(Tool tool, int turn) {
  public static LongRunStops of(Stepper stepper, Fleet fleet) {
    return new LongRunStops(stepper.tool(), fleet.turnOf(stepper));
  }

  /** The share of the time that its failures and its calendars leave. */
  public double uptime() {
    return uptimeUnder(tool.stops().failures().stream().toList());
  }

  /** The same, were its least reliable chamber to halt it too. */
  public double leastUptime() {
    Optional<Failures> worstChamber =
        tool.stages().stream()
            .flatMap(stage -> stage.failures().stream())
            .max(Comparator.comparingDouble(Failures::downShare));
    return uptimeUnder(
        Stream.concat(tool.stops().failures().stream(), worstChamber.stream()).toList());
  }

  public double calendarShare() {
    return 1 - uptimeUnder(List.of());
  }

  /** Maintenance by wafer count, in milliseconds for each wafer that finishes the last stage. */
  public double maintenancePerWafer() {
    List<Timetable.Cycle> counts = new ArrayList<>();
    for (Maintenance plan : tool.stops().maintenance()) {
      if (plan instanceof Maintenance.ByWafers count) {
        counts.add(new Timetable.Cycle(0, count.wafers(), count.time().trueMean()));
      }
    }
    return Timetable.timePerCount(counts);
  }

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
