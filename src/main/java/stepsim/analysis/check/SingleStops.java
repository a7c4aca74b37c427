package stepsim.analysis.check;

import java.util.List;
import stepsim.model.Fleet;
import stepsim.model.Maintenance;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/**
 * Names the stops that come once. They are in no figure of {@code check}, so a user could otherwise
 * not see how their dates were read.
 */
final class SingleStops {
  private SingleStops() {}

  /** Returns sentences that begin with a space, or nothing if the steppers have no such stop. */
  static String words(Fleet.Group group) {
    List<String> stops =
        group.tool().stops().maintenance().stream()
            .filter(Maintenance.Once.class::isInstance)
            .map(plan -> when((Maintenance.Once) plan, group.count()))
            .toList();
    if (stops.isEmpty()) {
      return "";
    }
    return " Maintenance comes once "
        + Names.series(stops)
        + ". Such a stop delays the lots that meet it, but is not counted in the capacity, the load"
        + " or the hours of work above.";
  }

  private static String when(Maintenance.Once stop, int steppers) {
    String stagger =
        steppers > 1 && stop.stagger() > 0
            ? " (" + Figures.durationWithUnit(stop.stagger()) + " later on each further stepper)"
            : "";
    return "for "
        + Figures.durationWithUnit(stop.time().planned())
        + " at "
        + Figures.durationWithUnit(stop.at())
        + " from the start"
        + stagger;
  }
}
