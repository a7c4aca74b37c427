package stepsim.analysis.calibrate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.input.Limits;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Tool;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;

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

  private static final int COMMENT_COLUMN = 24;

  private final Log log;
  private final List<FittedTool> tools;
  private final StringBuilder text = new StringBuilder();

  private ScenarioWriter(Log log, List<FittedTool> tools) {
    this.log = log;
    this.tools = tools;
  }

  /** Returns the scenario as YAML. There must be one fitted tool for each tool of the log. */
  static String text(String name, Log log, List<FittedTool> tools) {
    return new ScenarioWriter(log, tools).write(name);
  }

  static int ports(Log log, FittedTool tool) {
    return log.namesLots()
        ? Math.min(Limits.PORTS, Math.max(USUAL_PORTS, tool.lotsAtOnce()))
        : Tool.UNLIMITED;
  }

  private String write(String name) {
    text.append("# Fitted by stepsim calibrate to ").append(log.shape().words()).append(".\n");
    text.append(
        "# The log cannot show the lines that are marked ASSUMED. Put in your own values.\n");
    line("format: 1", "");
    line("name: " + quoted(name), "");
    line("steppers:", "");
    tools.forEach(this::tool);
    supply();
    line("dispatch: fifo", "ASSUMED: lots start as they come.");
    line("shifts: {count: 15, length: 12 h, warm-up: 1}", "");
    line("replications: 10", "");
    return text.toString();
  }

  private void tool(FittedTool tool) {
    line("  - count: 1", tool.name().isEmpty() ? "" : "Tool " + quoted(tool.name()));
    String seen =
        "ASSUMED: the log has " + Figures.count(tool.lotsAtOnce(), "lot") + " in the tool at once.";
    line(
        "    ports: " + Names.limit(ports(log, tool)),
        log.namesLots() ? seen : "The log names no lots, so each wafer is one.");
    line("    load: 0", "ASSUMED: the move from the stocker to a port,");
    line("    unload: 0", "ASSUMED: and the move back.");
    tool.aligner().ifPresent(this::maskChange);
    if (tool.trackSetup() > 0) {
      line("    track-setup: " + seconds(tool.trackSetup()), "Between two families of lots.");
    }
    failures(tool.halts());
    line(
        "    stages:",
        log.shape() == LogShape.LOT_HISTORY
            ? "A coarse line with the right pace and the right way through it."
            : "Each time includes the transfer into the chamber.");
    for (int index = 0; index < tool.stages().size(); index++) {
      int stage = index;
      stage(
          tool.stages().get(index),
          index,
          tool.aligner().filter(one -> one.stage() == stage).isPresent());
    }
  }

  private void maskChange(FittedTool.Aligner aligner) {
    String source =
        log.shape() == LogShape.LOT_HISTORY
            ? "All the time that is lost between two lots."
            : "The pause before a lot's first wafer.";
    line(
        "    mask-change: " + seconds(aligner.maskChange()),
        aligner.changesSeen() > 0 ? source : "ASSUMED: the log does not show it.");
    if (aligner.onArrival()) {
      line("    mask-change-starts: on-arrival", "");
    }
  }

  private void failures(Halts halts) {
    if (!halts.stops().isEmpty()) {
      double between = (double) halts.timeAtWork() / halts.stops().size();
      line(
          "    failures: {between: {exponential: "
              + minutes(between)
              + "}, repair: {exponential: "
              + minutes(halts.meanLength())
              + "}}",
          "From " + Figures.count(halts.stops().size(), "stop") + ".");
    }
  }

  private void stage(FittedStage stage, int index, boolean isAligner) {
    List<String> keys =
        new ArrayList<>(List.of("name: " + quoted(stage.name()), "chambers: " + stage.chambers()));
    if (index > 0) {
      keys.add("buffer: " + Names.limit(stage.places().count()));
    }
    if (isAligner) {
      keys.add("mask: true");
    }
    keys.add("time: " + distribution(stage.time()));
    if (stage.time().family() != FittedTime.Family.FIXED && !stage.variesByLot()) {
      keys.add("per: wafer");
    } else if (stage.noise() >= 0.000_5) {
      keys.add("noise: " + number(100 * stage.noise(), 1) + "%");
    }
    List<String> notes = new ArrayList<>();
    if (stage.isBuffer()) {
      notes.add("A buffer: wafers only wait in it.");
    }
    if (!stage.places().isShown()) {
      notes.add("ASSUMED: the buffer, which is never full.");
    }
    if (stage.evidence().unblocked() == 0) {
      notes.add("ASSUMED: the time, which is at most this.");
    }
    line("      - {" + String.join(", ", keys) + "}", String.join(" ", notes));
  }

  private static String distribution(FittedTime time) {
    List<Double> values = time.parameters();
    String family = Names.key(time.family());
    return switch (time.family()) {
      case FIXED -> seconds(values.get(0));
      case EXPONENTIAL -> "{exponential: " + seconds(Math.max(1, values.get(0))) + "}";
      case NORMAL, LOGNORMAL, GAMMA ->
          "{"
              + family
              + ": {mean: "
              + seconds(values.get(0))
              + ", sd: "
              + seconds(Math.max(1, values.get(1)))
              + "}}";
      case WEIBULL ->
          "{weibull: {shape: "
              + number(values.get(0), 4)
              + ", scale: "
              + seconds(values.get(1))
              + "}}";
      case UNIFORM, EMPIRICAL ->
          values.stream()
              .map(ScenarioWriter::seconds)
              .collect(Collectors.joining(", ", "{" + family + ": [", "]}"));
    };
  }

  private void supply() {
    List<LoggedLot> lots = log.tools().stream().flatMap(tool -> tool.lots().stream()).toList();
    long waited = tools.stream().mapToLong(tool -> tool.cameInTime().cardinality() + 1).sum();
    line("lots:", "lots.csv has the log's own lots.");
    if (waited >= SATURATED * lots.size()) {
      line("  saturate: true", "The log always has lots waiting.");
    } else {
      double rate = log.tools().stream().mapToDouble(ScenarioWriter::lotsPerHour).sum();
      line(
          "  per-hour: "
              + BigDecimal.valueOf(rate)
                  .round(new MathContext(4))
                  .stripTrailingZeros()
                  .toPlainString(),
          "The log's mean rate. ASSUMED: they come at random.");
    }
    IntSummaryStatistics sizes = lots.stream().mapToInt(LoggedLot::wafers).summaryStatistics();
    if (sizes.getMin() == sizes.getMax() || sizes.getMax() > LotMix.FULL_LOT) {
      line(
          "  wafers: " + Math.min(Limits.WAFERS_PER_LOT, Math.round(sizes.getAverage())),
          sizes.getMin() == sizes.getMax() ? "" : "The log's mean.");
    } else {
      line(
          "  yield: " + number(100 * yieldFor(sizes.getAverage()), 2) + "%",
          "Gives the log's mean of "
              + number(sizes.getAverage(), 1)
              + " wafers a lot, but not its spread.");
    }
    countOf(lots, "masks", LoggedLot.Needs::mask);
    countOf(lots, "setups", LoggedLot.Needs::setup);
  }

  private void countOf(
      List<LoggedLot> lots, String key, Function<LoggedLot.Needs, Optional<String>> need) {
    long kinds = lots.stream().flatMap(lot -> need.apply(lot.needs()).stream()).distinct().count();
    if (kinds > 0) {
      line("  " + key + ": " + kinds, "ASSUMED: lots draw from them evenly.");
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

  private void line(String keys, String comment) {
    text.append(keys);
    if (!comment.isEmpty()) {
      text.append(" ".repeat(Math.max(2, COMMENT_COLUMN - keys.length())))
          .append("# ")
          .append(comment);
    }
    text.append('\n');
  }

  private static String seconds(double millis) {
    return number(millis / Millis.SECOND, 3) + " s";
  }

  private static String minutes(double millis) {
    return number(Math.max(0.001, Millis.toMinutes(millis)), millis < Millis.HOUR ? 3 : 0) + " min";
  }

  private static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Quotes a name unless it is a plain word. JSON's quoting serves, because YAML accepts JSON's
   * strings.
   */
  private static String quoted(String name) {
    return name.matches("[A-Za-z][\\w-]*") && !name.matches("(?i)null")
        ? name
        : Json.compact(SafeText.inert(name));
  }
}
