package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

/** Builds fitted tools by hand, with a log of their lots. Times are given in seconds. */
final class FittedFleet {
  static final List<String> STAGES = List.of("BARC", "COAT", "SCAN", "DEV");

  private final List<FittedTool> tools = new ArrayList<>();
  private final List<ToolLog> logs = new ArrayList<>();

  static FittedTime time(double seconds, double halfWidth) {
    double mean = seconds * Millis.SECOND;
    double half = halfWidth * Millis.SECOND;
    return new FittedTime(
        FittedTime.Family.FIXED,
        List.of(mean),
        mean,
        new Range(mean - half, mean + half),
        OptionalDouble.empty(),
        List.of());
  }

  static FittedStage stage(String name, int chambers, FittedTime time) {
    return new FittedStage(
        name,
        chambers,
        time,
        false,
        0,
        new FittedStage.Places(0, true, 0),
        false,
        List.of(),
        new FittedStage.Evidence(100, 50, 0));
  }

  /** Returns a line that takes 50, 60 and 90 s around the scanner. */
  static List<FittedStage> line(FittedTime scan) {
    return List.of(
        stage("BARC", 2, time(50, 0.1)),
        stage("COAT", 3, time(60, 0.1)),
        stage("SCAN", 1, scan),
        stage("DEV", 4, time(90, 0.1)));
  }

  /** Returns a layer with a time for each of the four stages. A time of 0 skips the stage. */
  static FittedLayer layer(String name, int lots, double... seconds) {
    Map<String, FittedTime> times = new HashMap<>();
    for (int index = 0; index < seconds.length; index++) {
      if (seconds[index] > 0) {
        times.put(STAGES.get(index), time(seconds[index], 0.1));
      }
    }
    return new FittedLayer(name, lots, times, Set.of());
  }

  FittedFleet with(String name, double scan, FittedLayer... layers) {
    return with(name, line(time(scan, 0.1)), Optional.empty(), layers);
  }

  /** Adds a tool whose aligner is its last stage but one. Without layers, it ran 20 lots. */
  FittedFleet with(
      String name,
      List<FittedStage> stages,
      Optional<FittedTool.Dock> dock,
      FittedLayer... layers) {
    List<Optional<String>> ofLots =
        new ArrayList<>(Collections.nCopies(layers.length == 0 ? 20 : 0, Optional.empty()));
    for (FittedLayer layer : layers) {
      ofLots.addAll(Collections.nCopies(layer.lots(), Optional.of(layer.name())));
    }
    List<LoggedLot> lots = new ArrayList<>();
    for (Optional<String> layer : ofLots) {
      long start = lots.size() * Millis.HOUR;
      LoggedLot.Needs needs = new LoggedLot.Needs(Optional.empty(), Optional.empty(), layer);
      lots.add(
          new LoggedLot(
              "L" + lots.size(),
              25,
              needs,
              start,
              start + Millis.HOUR / 2,
              OptionalLong.empty(),
              2));
    }
    logs.add(new ToolLog(name, lots, Optional.empty()));
    FittedTool.Aligner aligner =
        new FittedTool.Aligner(stages.size() - 2, 45_000, new Range(44_000, 46_000), false, 10);
    tools.add(
        new FittedTool(
            name,
            stages,
            List.of(layers),
            Optional.of(aligner),
            0,
            2,
            dock,
            new Halts(List.of(), 10 * Millis.HOUR),
            0,
            new BitSet()));
    return this;
  }

  List<FittedTool> tools() {
    return tools;
  }

  Log log(LogShape shape) {
    return new Log("log.csv", shape, 100, true, logs, new Flaws());
  }

  String text() {
    return ScenarioWriter.text("fitted", log(LogShape.WAFER_HISTORY), tools);
  }

  Scenario scenario() {
    return Fabs.scenario(text());
  }
}
