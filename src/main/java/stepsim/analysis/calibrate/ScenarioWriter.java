package stepsim.analysis.calibrate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.input.Limits;
import stepsim.model.Layer;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** Writes fitted tools as a scenario that a person can read and change. */
final class ScenarioWriter {
  static final String FILE = "scenario.yaml";

  /**
   * A log shows only the ports that were in use, so a tool is assumed to have at least this many,
   * as the baseline tool has.
   */
  private static final int USUAL_PORTS = 4;

  /**
   * If this share of the lots had to wait for the tool, the log shows the tool's own rate rather
   * than the rate of supply, and the scenario keeps the tool saturated. The share is set by
   * judgement, a little below 1 so that a few waits may go unrecognized.
   */
  private static final double SATURATED = 0.97;

  /** Lots that start faster than this were all at hand together, and show no rate of supply. */
  private static final double MOST_LOTS_PER_HOUR = 50_000;

  private final Log log;
  private final List<FittedTool> tools;
  private final CommentedYaml yaml = new CommentedYaml();

  private ScenarioWriter(Log log, List<FittedTool> tools) {
    this.log = log;
    this.tools = tools;
  }

  /** Returns the scenario as YAML. There must be one fitted tool for each tool of the log. */
  static String text(String name, Log log, List<FittedTool> tools) {
    return new ScenarioWriter(log, tools).write(name);
  }

  /** Returns the stepper that stands for one of the log's tools in the scenario of these tools. */
  static Stepper stepperOf(Scenario scenario, List<FittedTool> tools, int index) {
    List<Stepper> steppers = scenario.fleet().steppers();
    Optional<String> name = Optional.of(ScenarioNames.ofSteppers(tools).get(index));
    return steppers.size() == 1
        ? steppers.get(0)
        : steppers.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  /**
   * Returns a function that finds a logged lot's layer in a scenario. It finds none if the scenario
   * has no layer of that name.
   */
  static Function<LoggedLot, Optional<Layer>> layersIn(Scenario scenario) {
    Map<String, Layer> byName = new HashMap<>();
    scenario.supply().layers().all().forEach(layer -> byName.putIfAbsent(layer.name(), layer));
    return lot -> Optional.ofNullable(byName.get(LayerEntry.nameOf(lot)));
  }

  static int ports(Log log, FittedTool tool) {
    int ports =
        tool.dock().map(FittedTool.Dock::ports).orElse(Math.max(USUAL_PORTS, tool.lotsAtOnce()));
    return log.namesLots() ? Math.min(Limits.PORTS, ports) : Tool.UNLIMITED;
  }

  private String write(String name) {
    yaml.comment("", "Fitted by stepsim calibrate to " + log.shape().words() + ".");
    yaml.comment(
        "", "The log cannot show the lines that are marked ASSUMED. Put in your own values.");
    yaml.line("format: 1");
    yaml.line("name: " + CommentedYaml.quoted(name));
    List<ToolKind> kinds = ToolKind.of(log, tools);
    steppers(kinds);
    List<LayerEntry> layers = LayerEntry.of(log, kinds);
    if (!layers.isEmpty()) {
      yaml.line("layers:", "A layer's share is its number of lots in the log.");
      layers.forEach(layer -> layer.writeTo(yaml, kinds.size()));
    }
    supply(layers);
    yaml.line("dispatch: fifo", "ASSUMED: lots start as they come.");
    yaml.line("shifts: {count: 15, length: 12 h, warm-up: 1}");
    yaml.line("replications: 10");
    return yaml.text();
  }

  private void steppers(List<ToolKind> kinds) {
    yaml.line("steppers:");
    List<String> names = ScenarioNames.ofSteppers(tools);
    boolean isUnnamed = tools.size() == 1 && tools.get(0).name().isEmpty();
    for (ToolKind kind : kinds) {
      new StepperEntry(yaml, log, kind)
          .write(isUnnamed ? List.of() : kind.members().stream().map(names::get).toList());
    }
  }

  private void supply(List<LayerEntry> layers) {
    List<LoggedLot> lots = log.tools().stream().flatMap(tool -> tool.lots().stream()).toList();
    long waited = tools.stream().mapToLong(tool -> tool.cameInTime().cardinality() + 1).sum();
    yaml.line("lots:", "lots.csv has the log's own lots.");
    double rate = log.tools().stream().mapToDouble(ScenarioWriter::lotsPerHour).sum();
    if (waited >= SATURATED * lots.size() || rate > MOST_LOTS_PER_HOUR) {
      yaml.line("  saturate: true", "The log always has lots waiting.");
    } else {
      yaml.line(
          "  per-hour: "
              + BigDecimal.valueOf(rate)
                  .round(new MathContext(4))
                  .stripTrailingZeros()
                  .toPlainString(),
          "The log's mean rate. ASSUMED: they come at random.");
    }
    IntSummaryStatistics sizes = lots.stream().mapToInt(LoggedLot::wafers).summaryStatistics();
    if (sizes.getMin() == sizes.getMax() || sizes.getMax() > LotMix.FULL_LOT) {
      yaml.line(
          "  wafers: " + Math.min(Limits.WAFERS_PER_LOT, Math.round(sizes.getAverage())),
          sizes.getMin() == sizes.getMax() ? "" : "The log's mean.");
    } else {
      yaml.line(
          "  yield: " + CommentedYaml.number(100 * yieldFor(sizes.getAverage()), 2) + "%",
          "Gives the log's mean of "
              + CommentedYaml.number(sizes.getAverage(), 1)
              + " wafers a lot, but not its spread.");
    }
    if (layers.isEmpty()) {
      countOf(lots, "masks", LoggedLot.Needs::mask);
    }
    if (layers.isEmpty() || layers.stream().anyMatch(layer -> layer.family().isEmpty())) {
      countOf(lots, "setups", LoggedLot.Needs::setup);
    }
  }

  private void countOf(
      List<LoggedLot> lots, String key, Function<LoggedLot.Needs, Optional<String>> need) {
    long kinds = lots.stream().flatMap(lot -> need.apply(lot.needs()).stream()).distinct().count();
    if (kinds > 0) {
      yaml.line("  " + key + ": " + kinds, "ASSUMED: lots draw from them evenly.");
    }
  }

  /**
   * Returns the yield that gives this mean lot size. Empty lots are drawn again, so a low yield
   * gives more wafers than its share of a full lot, and the yield must be found numerically.
   */
  private static double yieldFor(double meanWafers) {
    DoubleUnaryOperator excess =
        share ->
            new LotMix(new LotMix.Yield(share), OptionalInt.empty()).meanWafersPerLot()
                - meanWafers;
    double least = 0.000_1;
    return excess.applyAsDouble(least) >= 0
        ? least
        : new BrentSolver(1e-9, 1e-9, 1e-9).findRoot(excess, least, 1);
  }

  private static double lotsPerHour(ToolLog tool) {
    List<LoggedLot> lots = tool.lots();
    double span = Math.max(1, lots.get(lots.size() - 1).start() - lots.get(0).start());
    return (lots.size() - 1) / Millis.toHours(span);
  }
}
