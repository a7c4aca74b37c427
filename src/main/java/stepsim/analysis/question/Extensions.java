package stepsim.analysis.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.model.Control;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioKeys;
import stepsim.scheduler.CustomScheduler;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;
import stepsim.scheduler.dispatch.DispatchRules;

/**
 * The scheduler, dispatch rule and objective that a caller has put in place of a scenario's own.
 */
public record Extensions(
    Optional<Named<CustomScheduler>> scheduler,
    Optional<Named<DispatchRule>> rule,
    Optional<Named<Objective>> objective) {

  public static final Extensions NONE =
      new Extensions(Optional.empty(), Optional.empty(), Optional.empty());

  /** A caller's scheduler, rule or objective, with the name under which results list it. */
  public record Named<T>(String name, T own) {

    static <T> Optional<Named<T>> of(String name, T own, String kind, List<String> taken) {
      if (name.isBlank() || taken.contains(name)) {
        throw new IllegalArgumentException(
            "A custom " + kind + " needs a name of its own, not \"" + name + "\".");
      }
      return Optional.of(new Named<>(name, own));
    }
  }

  public Extensions withScheduler(String name, CustomScheduler own) {
    return new Extensions(Named.of(name, own, "scheduler", Schedulers.NAMES), rule, objective);
  }

  public Extensions withRule(String name, DispatchRule own) {
    return new Extensions(
        scheduler, Named.of(name, own, "dispatch rule", ScenarioKeys.DISPATCH_CHOICES), objective);
  }

  public Extensions withObjective(String name, Objective own) {
    return new Extensions(
        scheduler,
        rule,
        Named.of(name, Objectives.checked(name, own), "objective", Objectives.NAMES));
  }

  /** Returns the scenario with the names of the caller's parts in place of its own choices. */
  public Scenario named(Scenario scenario) {
    if (rule.isPresent() && scenario.shifts().replans()) {
      throw new IllegalArgumentException(
          "The scenario has shifts.replan on, and dispatching makes no plans to revise.");
    }
    SchedulerChoice choice = scenario.scheduler();
    choice = scheduler.map(Named::name).map(choice::named).orElse(choice);
    choice = objective.map(Named::name).map(choice::withObjective).orElse(choice);
    return scenario
        .copy()
        .scheduler(choice)
        .dispatch(rule.map(Named::name).or(scenario.control()::rule))
        .build();
  }

  /**
   * Returns a warning for each scheduler or objective that has no effect once the caller's parts
   * are in place. The scenario's reader has already warned of those that had none before.
   */
  public List<String> withoutEffect(Scenario given) {
    Scenario design = named(given);
    List<String> warnings = new ArrayList<>();
    String planner = design.scheduler().name();
    boolean wasChosen = !given.control().dispatches() && !planner.equals(Schedulers.DEFAULT.name());
    if (design.control().dispatches() && (scheduler.isPresent() || wasChosen)) {
      warnings.add(
          "The scheduler "
              + Spelling.quote(planner)
              + " plays no part in shifts that are dispatched.");
    }
    Control control = design.control();
    if (objectiveLosesEffect(given, control)) {
      String why =
          control.dispatches()
              ? " plays no part in shifts that are dispatched by "
                  + control.name()
                  + ". Only auto heeds it."
              : " does not change the plans of " + control.name() + ".";
      warnings.add("The objective " + Spelling.quote(design.scheduler().objective()) + why);
    }
    return warnings;
  }

  private boolean objectiveLosesEffect(Scenario given, Control control) {
    boolean isHeeded = control.heeds(Control.Concern.OBJECTIVE);
    if (objective.isPresent()) {
      // A caller's scheduler is never handed the objective.
      return !isHeeded || (scheduler.isPresent() && !control.dispatches());
    }
    return !isHeeded
        && !given.scheduler().minimisesMakespan()
        && given.control().heeds(Control.Concern.OBJECTIVE);
  }

  /**
   * Returns the scheduler for a design. The caller's parts are used only if the design names them,
   * because a study may also run designs under built-in ones, such as fifo.
   */
  public Scheduler schedulerOf(Scenario design) {
    Objective aim = objectiveOf(design);
    Scheduler planner = customPlanner(design).orElseGet(() -> Schedulers.of(design, aim));
    Optional<DispatchRule> own = design.control().rule().flatMap(name -> called(name, rule));
    return Schedulers.withRule(
        planner, () -> own.orElseGet(() -> DispatchRules.create(design, aim)));
  }

  public Optional<Scheduler> customPlanner(Scenario design) {
    String name = design.scheduler().name();
    return called(name, scheduler).map(own -> Schedulers.checked(name, own, design.emulator()));
  }

  public Objective objectiveOf(Scenario design) {
    return called(design.scheduler().objective(), objective)
        .orElseGet(() -> Objectives.of(design.scheduler()));
  }

  /** Drops each of the caller's parts whose key one of the changes sets. */
  Extensions without(List<KeyOverride> changes) {
    return new Extensions(
        scheduler.filter(own -> !setsKey(changes, "scheduler.name")),
        rule.filter(own -> !setsKey(changes, "dispatch")),
        objective.filter(own -> !setsKey(changes, "scheduler.objective")));
  }

  /**
   * Refuses a change to a key that one of the caller's parts replaces. Otherwise a design could be
   * labelled fifo, for example, and yet run the caller's scheduler.
   */
  void refuseToReplace(List<KeyOverride> changes) {
    for (KeyOverride change : changes) {
      if (!without(List.of(change)).equals(this)) {
        throw new InputException(change.origin(), "this study has a custom one in that place.");
      }
    }
  }

  /** A change of a whole section, such as scheduler, sets every key in it. */
  private static boolean setsKey(List<KeyOverride> changes, String key) {
    return changes.stream()
        .anyMatch(change -> change.isWithin(key) || key.startsWith(change.dottedPath() + "."));
  }

  private static <T> Optional<T> called(String name, Optional<Named<T>> custom) {
    return custom.filter(one -> one.name().equals(name)).map(Named::own);
  }
}
