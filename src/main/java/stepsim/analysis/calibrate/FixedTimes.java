package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.model.Distribution;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Route;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.Tool;

/**
 * Plays lots on a fitted tool whose times are all fixed, each at a chosen point of what the log
 * allows. That shows how much an answer hangs on what the log leaves open.
 */
final class FixedTimes {
  /** So many lots fill the tool before the rate is taken, and run on after it. */
  private static final int LEAD_IN = 6;

  private static final int LOTS_MEASURED = 24;

  private final Scenario saved;
  private final Tool tool;
  private final FittedTool fit;
  private final Choice choice;

  /** Which of the tools that the log allows is played. */
  enum Choice {
    AS_SAVED,
    /** Every time is at the low end of its range, and any chamber or place that may exist does. */
    FASTEST,
    SLOWEST,
    /** Each wafer draws about the shortest time that the saved distributions give. */
    LUCKIEST
  }

  /**
   * Something to ask of the tool.
   *
   * @param layers the lots take these in turn; empty if the tool has no layers
   * @param halved the names of the stages whose times are halved
   */
  record Design(int ports, int wafers, List<FittedLayer> layers, Set<String> halved) {}

  /** The tool is the saved one that the fit describes, with its stages in the same order. */
  FixedTimes(Scenario saved, Tool tool, FittedTool fit, Choice choice) {
    this.saved = saved.copy().noise(0).build();
    this.fit = fit;
    this.choice = choice;
    Iterator<FittedStage> stages = fit.stages().iterator();
    double maskChange =
        fit.aligner().map(one -> pick(one.maskChange(), one.range(), one.maskChange())).orElse(0.0);
    this.tool =
        PlayedLog.withoutStops(tool)
            .withEachStage(stage -> chosen(stage, stages.next()))
            .withHandling(
                tool.handling().withMaskChange(new Distribution.Fixed(Math.round(maskChange))));
  }

  /** Returns the milliseconds from one lot to the next, with lots always at hand. */
  double timePerLot(Design design) {
    List<LotTicket> lots = new ArrayList<>();
    for (int lot = 0; lot < LOTS_MEASURED + 2 * LEAD_IN; lot++) {
      Optional<FittedLayer> layer =
          design.layers().isEmpty()
              ? Optional.empty()
              : Optional.of(design.layers().get(lot % design.layers().size()));
      lots.add(ticket("L" + lot, design.wafers(), layer, design.halved()));
    }
    Playback played =
        Playback.of(
            Playback.alone(saved, tool.withPorts(design.ports()), lots), 1, false, lot -> false);
    // Lots leave in bursts, so both ends of the measurement are means over several lots.
    return IntStream.range(0, LEAD_IN)
            .mapToDouble(
                lot ->
                    (double)
                        (played.left(LEAD_IN + LOTS_MEASURED + lot) - played.left(LEAD_IN + lot)))
            .average()
            .orElseThrow()
        / LOTS_MEASURED;
  }

  /**
   * Returns the time from a lot's first wafer in to its last wafer out, in the empty tool with its
   * mask mounted.
   */
  double timeAlone(int wafers, Optional<FittedLayer> layer) {
    Tool mounted = tool.withHandling(tool.handling().withMaskChange(Distribution.zero()));
    Playback played =
        Playback.of(
            Playback.alone(saved, mounted, List.of(ticket("L", wafers, layer, Set.of()))),
            1,
            false,
            lot -> false);
    return played.left(0) - played.entered(0) - fit.lead();
  }

  private LotTicket ticket(
      String name, int wafers, Optional<FittedLayer> layer, Set<String> halved) {
    Map<String, Distribution> times = new HashMap<>();
    Set<String> skips = new HashSet<>();
    for (int index = 0; index < fit.stages().size(); index++) {
      FittedStage stage = fit.stages().get(index);
      String inScenario = tool.stages().get(index).name();
      FittedTime time = layer.isPresent() ? layer.get().times().get(stage.name()) : stage.time();
      if (time == null) {
        skips.add(inScenario);
      } else {
        double shortest = time.curve().isEmpty() ? time.mean() : time.curve().get(0).fitted();
        double chosen =
            pick(time.mean(), time.range(), shortest * Math.max(0, 1 - 2 * stage.noise()));
        times.put(
            inScenario,
            new Distribution.Fixed(
                Math.round(halved.contains(stage.name()) ? chosen / 2 : chosen)));
      }
    }
    return LotTicket.of(name, wafers, Mask.ownedBy(name), 0)
        .inLayer(Optional.empty(), new Route(times, skips, Map.of()));
  }

  private double pick(double mean, Range range, double shortest) {
    return switch (choice) {
      case AS_SAVED -> mean;
      case FASTEST -> Math.min(mean, range.low());
      case SLOWEST -> Math.max(mean, range.high());
      case LUCKIEST -> shortest;
    };
  }

  private Stage chosen(Stage stage, FittedStage fitted) {
    int chambers = stage.chambers();
    OptionalInt buffer = stage.buffer();
    boolean isBufferOpen = !fitted.places().isShown() && fitted.places().count() > 0;
    if (choice == Choice.FASTEST) {
      chambers += stage.mask() ? 0 : fitted.evidence().moreChambers();
      buffer = isBufferOpen ? OptionalInt.of(Tool.UNLIMITED) : buffer;
    } else if (choice == Choice.SLOWEST) {
      chambers = Math.max(1, chambers - fitted.evidence().fewerChambers());
      buffer = isBufferOpen ? OptionalInt.of(fitted.places().mostWaiting()) : buffer;
    }
    return new Stage(
        stage.name(),
        chambers,
        stage.time(),
        stage.mask(),
        false,
        buffer,
        OptionalDouble.empty(),
        Optional.empty());
  }
}
