package stepsim.analysis.question;

import java.util.ArrayList;
import java.util.List;
import stepsim.analysis.ports.PortQuestion;
import stepsim.analysis.ports.PortReport;
import stepsim.analysis.ports.PortSizing;
import stepsim.analysis.ports.PortStudy;
import stepsim.analysis.report.Report;
import stepsim.analysis.sweep.GridReader;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** How many ports? */
public final class SizePorts implements Question {

  private static final String SIDE_PLACES = "side-places";
  private static final String YIELDS = "yields";

  private final Inputs inputs;
  private final Options options;
  private final Scenario scenario;
  private final String ports;
  private final PortQuestion question;

  public SizePorts(Inputs inputs, Options options) {
    this.inputs = inputs;
    this.options = options;
    scenario = inputs.scenario();
    inputs.refuseEmptyList(scenario);
    ports = options.text("ports").orElse("2..8");
    // Profits are compared between all counts, so with costs none is done before the others.
    boolean stopsEarly = !options.has("replications") && scenario.costs().isEmpty();
    question =
        new PortQuestion(
            OptionValues.ports("--ports", ports),
            options
                .text(SIDE_PLACES)
                .map(list -> OptionValues.sidePlaces("--side-places", list))
                .orElse(List.of()),
            options
                .text(YIELDS)
                .map(list -> OptionValues.yields("--yields", list))
                .orElse(List.of()),
            OptionValues.smallShare("--max-loss", options.text("max-loss").orElse("1%"), true),
            stopsEarly,
            PrecisionWish.of(options, scenario));
    checkCanBeRun();
    if (inputs.hasOverrides()) {
      warnOfReplacedOptions();
    }
  }

  @Override
  public Report answer(Runners runners) {
    runners.watcher().say("Sizing the ports of " + scenario.name() + " ...");
    PortSizing sizing = PortStudy.run(scenario, question, runners.runner());
    inputs.refuseNoTime(
        sizing.yields().stream().flatMap(at -> at.designs().stream()).map(PortSizing.Design::runs));
    return PortReport.of(sizing);
  }

  private void checkCanBeRun() {
    boolean lacksPrice = scenario.costs().filter(costs -> costs.sidePlace().isEmpty()).isPresent();
    if (lacksPrice && question.sidePlaces().stream().anyMatch(places -> places > 0)) {
      throw new InputException(
          options.origin(SIDE_PLACES),
          "the scenario's costs price a port, but no side place. Add a line such as side-place:"
              + " {price: 20000} to them.");
    }
    double designs =
        (double) question.ports().size()
            * Math.max(1, question.sidePlaces().size())
            * Math.max(1, question.yields().size());
    GridReader.checkSize("--ports " + ports, designs);
    GridReader.checkTasks(
        "--ports " + ports,
        designs * question.precision().map(Precision::cap).orElse(scenario.replications()));
    if (scenario.supply() instanceof Supply.Listed) {
      if (options.has(YIELDS)) {
        throw new InputException(
            options.origin(YIELDS), "a lot list gives each lot's wafers itself.");
      }
      return;
    }
    // The reader refuses a fleet that cannot be saturated. The lowest yield takes the most lots.
    List<KeyOverride> saturating =
        new ArrayList<>(List.of(new KeyOverride("size-ports", "lots.saturate", "true")));
    saturating.add(new KeyOverride("size-ports", "stocker.capacity", "unlimited"));
    saturating.addAll(lowestYield());
    inputs.checkWith(saturating);
  }

  /** Reads the scenario as one of its designs, which warns of the options that those replace. */
  private void warnOfReplacedOptions() {
    List<KeyOverride> design = new ArrayList<>();
    String fewest = question.ports().get(0).toString();
    for (int group = 0; group < scenario.fleet().groups().size(); group++) {
      design.add(new KeyOverride("--ports " + ports, "steppers." + group + ".ports", fewest));
      if (options.has(SIDE_PLACES)) {
        String key = "steppers." + group + ".side-buffer.places";
        design.add(
            new KeyOverride(
                options.origin(SIDE_PLACES), key, question.sidePlaces().get(0).toString()));
      }
    }
    design.addAll(lowestYield());
    inputs.scenarioWith(design);
  }

  private List<KeyOverride> lowestYield() {
    return question.yields().stream()
        .limit(1)
        .map(least -> new KeyOverride(options.origin(YIELDS), "lots.yield", least.toString()))
        .toList();
  }
}
