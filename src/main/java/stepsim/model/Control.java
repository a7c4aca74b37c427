package stepsim.model;

import java.util.Optional;
import java.util.Set;
import stepsim.support.Internal;

/**
 * How the cell is controlled: by a scheduler that plans each shift, or by a rule that dispatches
 * lots as they come. Other code asks this value what the control heeds, and compares no names, so a
 * new rule is described in one place.
 *
 * @param name the name of the scheduler or of the rule, whichever is in charge
 * @param concerns what the control takes into account when it puts lots in order
 */
@Internal
public record Control(Mode mode, String name, Set<Concern> concerns) {

  /** There is a scheduler called fifo, and a dispatch rule too. Both keep the order of arrival. */
  public static final String FIFO = "fifo";

  /** The scenario key dispatch has this value where shifts are planned. */
  public static final String NO_RULE = "none";

  /** When it is decided which lot goes to which stepper. */
  public enum Mode {
    /** Lots wait for a shift boundary, and the plan that they get there stands. */
    PLANNING,
    /** Lots wait for a shift boundary, and are planned afresh at later ones until they start. */
    REPLANNING,
    /** A lot is sent for as soon as a stepper has room. */
    DISPATCHING
  }

  /** Something that a control can take into account. */
  public enum Concern {
    /** The control runs lots with the same mask together, which saves mask changes. */
    MASKS,
    /** The control runs lots of the same family together, which saves set-ups of the track. */
    SETUPS,
    /** The control keeps the scenario's objective small. */
    OBJECTIVE,
    /** The control puts lots in the order of their due times, whatever the objective is. */
    DUE_TIMES
  }

  static Control of(Scenario scenario) {
    return scenario.dispatch().map(Control::byRule).orElseGet(() -> byPlans(scenario));
  }

  /** Describes the control that the scenario would have with this value for its key dispatch. */
  public static Control chosenBy(String dispatch, Scenario scenario) {
    return dispatch.equals(NO_RULE) ? byPlans(scenario) : byRule(dispatch);
  }

  private static Control byPlans(Scenario scenario) {
    return byScheduler(scenario.scheduler().name(), scenario.shifts().replans());
  }

  /** Describes how a single batch is planned, which no dispatch rule has a part in. */
  public static Control ofBatch(SchedulerChoice scheduler) {
    return byScheduler(scheduler.name(), false);
  }

  /** Nothing is known of a program's own rule, so it is assumed to heed masks and set-ups. */
  private static Control byRule(String name) {
    Set<Concern> concerns =
        BuiltInRule.named(name)
            .map(BuiltInRule::concerns)
            .orElse(Set.of(Concern.MASKS, Concern.SETUPS));
    return new Control(Mode.DISPATCHING, name, concerns);
  }

  /** A search works out how long each plan takes, so it sees what masks and set-ups cost. */
  private static Control byScheduler(String name, boolean replans) {
    Set<Concern> concerns =
        name.equals(FIFO) ? Set.of() : Set.of(Concern.MASKS, Concern.SETUPS, Concern.OBJECTIVE);
    return new Control(replans ? Mode.REPLANNING : Mode.PLANNING, name, concerns);
  }

  public boolean dispatches() {
    return mode == Mode.DISPATCHING;
  }

  /** Returns the name of the dispatch rule. There is none where shifts are planned. */
  public Optional<String> rule() {
    return dispatches() ? Optional.of(name) : Optional.empty();
  }

  public boolean heeds(Concern concern) {
    return concerns.contains(concern);
  }

  public boolean heedsOnly(Concern concern) {
    return concerns.equals(Set.of(concern));
  }

  /** Says whether like lots are run together, so that a longer queue makes the fleet faster. */
  public boolean groupsLots() {
    return heeds(Concern.MASKS) || heeds(Concern.SETUPS);
  }

  public boolean keepsOrderOfArrival() {
    return name.equals(FIFO);
  }
}
