package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.sweep.Grid;
import stepsim.input.InputException;
import stepsim.model.BuiltInRule;
import stepsim.model.Control;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioKeys;
import stepsim.scheduler.cost.Objectives;

/** The ways to run a fab that {@code compare} sets side by side: objectives and dispatch rules. */
final class Controls {

  /** One way to run the fab. The rule is {@link Control#NO_RULE} if lots are planned by shift. */
  private record Way(String rule, String objective) {}

  private Controls() {}

  /**
   * Returns the designs to compare: the scenario's own control under each objective, and then each
   * rule under each objective. A control that heeds no objective would do the same under all
   * objectives, so it is listed once.
   *
   * @param objectives the objectives to compare, or none to use the scenario's
   * @param reader reads the scenario with further changes
   * @throws InputException if fewer than two designs result
   */
  static Grid grid(
      Scenario scenario,
      List<String> objectives,
      List<String> rules,
      Function<List<KeyOverride>, Scenario> reader) {
    // Among the built-in dispatch rules only auto heeds an objective, so auto replaces the
    // scenario's rule when objectives are compared.
    String first =
        scenario
            .control()
            .rule()
            .map(own -> objectives.isEmpty() ? own : BuiltInRule.AUTO.key())
            .orElse(Control.NO_RULE);
    List<String> aims =
        objectives.isEmpty() ? List.of(scenario.scheduler().objective()) : objectives;

    Set<Way> ways = new LinkedHashSet<>();
    for (String rule : Stream.concat(Stream.of(first), rules.stream()).toList()) {
      boolean heeds = Control.chosenBy(rule, scenario).heeds(Control.Concern.OBJECTIVE);
      for (String objective : heeds ? aims : List.of(SchedulerChoice.MAKESPAN)) {
        ways.add(new Way(rule, objective));
      }
    }
    List<Grid.Point> points =
        ways.stream()
            .map(
                way ->
                    new Grid.Point(List.of(way.rule(), way.objective()), reader.apply(keys(way))))
            .toList();
    if (points.size() < 2) {
      throw nothingToCompare(points.get(0).scenario().control());
    }
    return new Grid(List.of("dispatch", "objective"), points);
  }

  /**
   * Returns the changes of keys that select a way to run the fab. No key can name a caller's custom
   * rule or objective, so a custom one is left unchanged.
   */
  private static List<KeyOverride> keys(Way way) {
    List<KeyOverride> keys = new ArrayList<>();
    if (ScenarioKeys.DISPATCH_CHOICES.contains(way.rule())) {
      keys.add(new KeyOverride("--dispatch " + way.rule(), "dispatch", way.rule()));
    }
    if (Objectives.NAMES.contains(way.objective())) {
      keys.add(
          new KeyOverride(
              "--objectives " + way.objective(), "scheduler.objective", way.objective()));
    }
    return keys;
  }

  private static InputException nothingToCompare(Control only) {
    boolean plansBlindly = !only.dispatches() && !only.heeds(Control.Concern.OBJECTIVE);
    return new InputException(
        "compare",
        plansBlindly
            ? only.name()
                + " heeds no objective, which leaves only one way to run the fab. Add --set"
                + " scheduler.name=auto, or a rule with --dispatch."
            : "these options leave only one way to run the fab. Name more, as in --objectives"
                + " makespan,tardiness --dispatch edd.");
  }
}
