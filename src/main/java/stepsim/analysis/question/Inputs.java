package stepsim.analysis.question;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.experiment.Runs;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.lots.PlanFile;

/** The scenario of one study. Its files are read again for each design that is made from them. */
public final class Inputs {

  private final String question;
  private final ScenarioSource source;
  private final Extensions extensions;
  private final Consumer<String> notices;
  private final ScenarioFile file;

  /** Reads and checks the files. The question's name is used in error messages. */
  public Inputs(
      String question, ScenarioSource source, Extensions extensions, Consumer<String> notices) {
    this.question = question;
    this.source = source;
    this.extensions = extensions;
    this.notices = notices;
    file = source.read(notices);
    extensions.withoutEffect(file.scenario()).forEach(notices);
  }

  public Scenario scenario() {
    return extensions.named(file.scenario());
  }

  /** Returns the scenario to a study that averages over lots, and so refuses an empty list. */
  public Scenario scenarioWithLots() {
    Scenario scenario = scenario();
    refuseEmptyList(scenario);
    return scenario;
  }

  /** Reads a design. A change that the caller's own code would then undo is refused. */
  public Scenario scenarioWith(List<KeyOverride> changes) {
    extensions.refuseToReplace(changes);
    return scenarioReplacing(changes);
  }

  /** Reads a design in which a change may put a built-in part in place of the caller's own. */
  public Scenario scenarioReplacing(List<KeyOverride> changes) {
    Extensions kept = extensions.without(changes);
    Scenario design = source.with(changes).read(notices).scenario();
    kept.withoutEffect(design).forEach(notices);
    return kept.named(design);
  }

  /** Reads a design whose warnings have been given already. */
  public Scenario quietlyWith(List<KeyOverride> changes) {
    return extensions.named(source.with(changes).read(notice -> {}).scenario());
  }

  /** Returns an error about the scenario's file as a whole. */
  public InputException error(String problem) {
    return source.scenario().error(problem);
  }

  public boolean hasOverrides() {
    return !source.overrides().isEmpty();
  }

  public ScenarioFile file() {
    return file;
  }

  /**
   * Refuses a scenario whose lots are not listed.
   *
   * @param purpose what needs the list, such as "schedule", which opens the error message
   */
  public void requireList(String purpose) {
    if (file.lotList().isEmpty()) {
      throw source.scenario().error(purpose + " needs listed lots. Give them with --lots FILE.");
    }
  }

  /** Reads a plan for the listed lots and, if asked, the return times that it claims. */
  public PlanFile plan(InputFile plan, boolean withClaims) {
    requireList(question);
    return file.plan(plan, withClaims, notices);
  }

  public void refuseEmptyList(Scenario design) {
    if (design.demand().list().filter(List::isEmpty).isPresent()) {
      throw noLots();
    }
  }

  /** Refuses designs whose lots took no time at all, since such designs have no rate to compare. */
  public void refuseNoTime(Stream<Runs> designs) {
    if (designs
        .flatMap(one -> one.samples().stream())
        .anyMatch(one -> Double.isNaN(one.wafersPerHour()))) {
      throw new InputException(
          question,
          "the lots take no time at all, so there is no rate to compare. Check their times.");
    }
  }

  public InputException noLots() {
    return source.lots().orElse(source.scenario()).error(question + " needs at least one lot.");
  }
}
