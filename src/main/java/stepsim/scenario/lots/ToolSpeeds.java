package stepsim.scenario.lots;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.input.Spelling;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Stepper;
import stepsim.output.words.Figures;

/**
 * Finds where a lot list's times make unlike tools alike. A list has one time for a stage, which
 * replaces the time of every tool, so a faster tool would lose its lead without a word.
 */
final class ToolSpeeds {
  private ToolSpeeds() {}

  /**
   * Returns a warning if some lot has a time for the stage, and may run on tools whose own times
   * for that stage differ.
   */
  static Optional<String> warning(Fleet fleet, List<LotTicket> lots, String stage, String heading) {
    Map<Integer, Double> ownTimes = new HashMap<>();
    for (Stepper stepper : fleet.steppers()) {
      stepper.tool().stages().stream()
          .filter(one -> one.name().equals(stage))
          .forEach(one -> ownTimes.put(stepper.number(), one.time().trueMean()));
    }
    Set<Double> times =
        lots.stream()
            .filter(lot -> lot.stageTimes().containsKey(stage))
            .map(LotTicket::steppers)
            .distinct()
            .map(qualified -> timesOn(qualified, ownTimes))
            .filter(some -> some.size() > 1)
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    if (times.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the times under "
            + Spelling.quote(heading)
            + " hold on every stepper, though the scenario gives the stage "
            + Spelling.quote(stage)
            + " mean times from "
            + seconds(Collections.min(times))
            + " to "
            + seconds(Collections.max(times))
            + " on different tools. For these lots, the faster tool is then no faster. To keep the"
            + " tools' own times, remove the column.");
  }

  private static Set<Double> timesOn(Set<Integer> qualified, Map<Integer, Double> ownTimes) {
    return ownTimes.entrySet().stream()
        .filter(own -> qualified.isEmpty() || qualified.contains(own.getKey()))
        .map(Map.Entry::getValue)
        .collect(Collectors.toSet());
  }

  private static String seconds(double millis) {
    return Figures.plain(Math.round(millis) / (double) Millis.SECOND) + " s";
  }
}
