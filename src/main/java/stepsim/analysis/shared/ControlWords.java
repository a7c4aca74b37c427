package stepsim.analysis.shared;

import stepsim.model.Control;
import stepsim.model.Scenario;
import stepsim.output.words.Names;

/** The words that differ between shifts that are planned and shifts that are dispatched. */
public enum ControlWords {
  PLANS(
      "Plans",
      "was planned",
      "opens",
      "No lot ran under a plan of this shift",
      "They get no plan until the first boundary after they are let in, so a shift can start no"
          + " more lots than the stocker holds."),
  RULE(
      "Shifts",
      "arrived",
      "ends",
      "No lot was sent for in this shift",
      "They wait outside in order of arrival, where the rule does not see them.");

  private final String predicted;
  private final String joined;
  private final String lastChance;
  private final String emptyShift;
  private final String keptOutside;

  ControlWords(
      String predicted, String joined, String lastChance, String emptyShift, String keptOutside) {
    this.predicted = predicted;
    this.joined = joined;
    this.lastChance = lastChance;
    this.emptyShift = emptyShift;
    this.keptOutside = keptOutside;
  }

  public static ControlWords under(Scenario scenario) {
    return scenario.control().dispatches() ? RULE : PLANS;
  }

  /** Says what decides the order of the lots, as in "planned by auto for tardiness". */
  public static String of(Scenario scenario) {
    return of(scenario.control(), scenario);
  }

  /** Says what plans a single batch, which is planned even if the shifts are dispatched. */
  public static String ofBatch(Scenario scenario) {
    return of(Control.ofBatch(scenario.scheduler()), scenario);
  }

  /**
   * Returns a short name for a design in a comparison, such as "planned for tardiness", which tells
   * apart designs that differ only in their objective.
   */
  public static String amongOthers(Scenario scenario) {
    Control control = scenario.control();
    boolean searches = !control.dispatches() && control.heeds(Control.Concern.OBJECTIVE);
    return searches ? "planned for " + Names.objective(scenario) : of(scenario);
  }

  private static String of(Control control, Scenario scenario) {
    String verb =
        switch (control.mode()) {
          case PLANNING -> "planned";
          case REPLANNING -> "replanned";
          case DISPATCHING -> "dispatched";
        };
    boolean aims =
        control.heeds(Control.Concern.OBJECTIVE) && !scenario.scheduler().minimisesMakespan();
    return verb + " by " + control.name() + (aims ? " for " + Names.objective(scenario) : "");
  }

  /** Returns "Plans" or "Shifts", to open a sentence on the times that the emulator predicts. */
  public String predicted() {
    return predicted;
  }

  /** Returns the verb by which a lot joins a shift, as in "No lot arrived after the warm-up". */
  public String joined() {
    return joined;
  }

  /** Returns the verb for a lot's last chance to join a shift, as in "the last shift ends". */
  public String lastChance() {
    return lastChance;
  }

  /** Says that a shift had no lots of its own. */
  public String emptyShift() {
    return emptyShift;
  }

  /** Says what becomes of lots that find the stocker full. */
  public String keptOutside() {
    return keptOutside;
  }
}
