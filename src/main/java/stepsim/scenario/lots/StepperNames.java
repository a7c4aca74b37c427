package stepsim.scenario.lots;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.model.Fleet;
import stepsim.model.Stepper;

/** Finds the steppers that a text means: a number, a stepper's name, or the name of a kind. */
public final class StepperNames {
  private final int steppers;
  private final Map<String, Set<Integer>> byName = new LinkedHashMap<>();

  /**
   * The fleet may be unsound. Any number is then let through, so that no error follows from that.
   */
  public StepperNames(Fleet fleet, boolean isSound) {
    steppers = isSound ? fleet.size() : Limits.STEPPERS;
    for (Stepper stepper : fleet.steppers()) {
      Stream.concat(stepper.name().stream(), stepper.tool().name().stream())
          .forEach(
              name ->
                  byName.computeIfAbsent(name, unused -> new TreeSet<>()).add(stepper.number()));
    }
  }

  public Set<Integer> of(Value text) {
    Set<Integer> named = byName.get(text.text());
    if (named != null) {
      return named;
    }
    if (byName.isEmpty() || text.text().matches("\\d+")) {
      return Set.of(text.stepperNumber(steppers));
    }
    throw text.but(
        "no stepper has that name. Did you mean "
            + Spelling.quote(Spelling.nearest(text.text(), byName.keySet()))
            + "?");
  }
}
