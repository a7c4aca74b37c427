package stepsim.analysis.calibrate;

import static stepsim.analysis.calibrate.CommentedYaml.distribution;
import static stepsim.analysis.calibrate.CommentedYaml.minutes;
import static stepsim.analysis.calibrate.CommentedYaml.number;
import static stepsim.analysis.calibrate.CommentedYaml.quoted;
import static stepsim.analysis.calibrate.CommentedYaml.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Halts;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/** Writes one kind of tool as an entry of a fitted scenario's steppers. */
final class StepperEntry {
  private final CommentedYaml yaml;
  private final Log log;
  private final ToolKind kind;
  private final FittedTool tool;

  StepperEntry(CommentedYaml yaml, Log log, ToolKind kind) {
    this.yaml = yaml;
    this.log = log;
    this.kind = kind;
    tool = kind.pooled();
  }

  /** Writes the entry. There are no names if the log names no tools. */
  void write(List<String> names) {
    yaml.line(names.isEmpty() ? "  - count: 1" : "  - names: " + CommentedYaml.names(names));
    if (!kind.name().isEmpty()) {
      yaml.line(
          "    name: " + quoted(kind.name()),
          names.size() > 1 ? "These tools are alike, so their evidence is pooled." : "");
    }
    if (!kind.differences().isEmpty()) {
      yaml.comment(
          "    ", "It differs from the first kind: " + String.join("; ", kind.differences()) + ".");
    }
    dock();
    tool.aligner().ifPresent(this::maskChange);
    if (tool.trackSetup() > 0) {
      yaml.line("    track-setup: " + seconds(tool.trackSetup()), "Between two families of lots.");
    }
    failures(tool.halts());
    yaml.line(
        "    stages:",
        log.shape() == LogShape.LOT_HISTORY
            ? "A coarse line with the right pace and the right way through it."
            : "Each time includes the transfer into the chamber.");
    List<String> stageNames = List.copyOf(ScenarioNames.ofStages(tool).values());
    for (int index = 0; index < stageNames.size(); index++) {
      FittedStage stage = tool.stages().get(index);
      yaml.line("      - " + keysOf(index, stageNames.get(index)), notesOn(stage));
    }
  }

  private void dock() {
    if (log.namesLots()) {
      yaml.comment(
          "    ",
          "ASSUMED: a lot holds its port until its last wafer is back. There is no carrier"
              + " buffer.");
    }
    yaml.line("    ports: " + Names.limit(ScenarioWriter.ports(log, tool)), sourceOfPorts());
    if (tool.dock().isPresent()) {
      double turnaround = tool.dock().get().turnaround();
      yaml.line(
          "    load: " + seconds(turnaround / 2),
          "The log shows "
              + seconds(turnaround)
              + " from one lot's end to the next start at its port,");
      yaml.line("    unload: " + seconds(turnaround / 2), "and each move gets half of that.");
    } else {
      yaml.line("    load: 0", "ASSUMED: the move from the stocker to a port,");
      yaml.line("    unload: 0", "ASSUMED: and the move back.");
    }
  }

  private String sourceOfPorts() {
    if (!log.namesLots()) {
      return "The log names no lots, so each wafer is one.";
    }
    return tool.dock().isPresent()
        ? "The log has lots that waited for a port."
        : "ASSUMED: the log has "
            + Figures.count(tool.lotsAtOnce(), "lot")
            + " in the tool at once.";
  }

  private void maskChange(FittedTool.Aligner aligner) {
    String source =
        log.shape() == LogShape.LOT_HISTORY
            ? "All the time that is lost between two lots."
            : "The pause before a lot's first wafer.";
    yaml.line(
        "    mask-change: " + seconds(aligner.maskChange()),
        aligner.changesSeen() > 0 ? source : "ASSUMED: the log does not show it.");
    if (aligner.onArrival()) {
      yaml.line("    mask-change-starts: on-arrival");
    }
  }

  private void failures(Halts halts) {
    if (!halts.stops().isEmpty()) {
      double between = (double) halts.timeAtWork() / halts.stops().size();
      yaml.line(
          "    failures: {between: {exponential: "
              + minutes(between)
              + "}, repair: {exponential: "
              + minutes(halts.meanLength())
              + "}}",
          "From " + Figures.count(halts.stops().size(), "stop") + ".");
    }
  }

  private String keysOf(int index, String name) {
    FittedStage stage = tool.stages().get(index);
    List<String> keys =
        new ArrayList<>(List.of("name: " + quoted(name), "chambers: " + stage.chambers()));
    if (index > 0) {
      keys.add("buffer: " + Names.limit(stage.places().count()));
    }
    if (tool.aligner().filter(one -> one.stage() == index).isPresent()) {
      keys.add("mask: true");
    }
    keys.add("time: " + distribution(stage.time()));
    if (hasRandomTime(stage) && !stage.variesByLot()) {
      keys.add("per: wafer");
    } else if (stage.noise() >= 0.000_5) {
      keys.add("noise: " + number(100 * stage.noise(), 1) + "%");
    }
    return CommentedYaml.map(keys);
  }

  /** The layers count too, because only a stage can say that its times are drawn per wafer. */
  private boolean hasRandomTime(FittedStage stage) {
    Stream<FittedTime> ofLayers =
        tool.layers().stream().flatMap(layer -> Stream.ofNullable(layer.times().get(stage.name())));
    return Stream.concat(Stream.of(stage.time()), ofLayers)
        .anyMatch(time -> time.family() != FittedTime.Family.FIXED);
  }

  private static String notesOn(FittedStage stage) {
    List<String> notes = new ArrayList<>();
    if (stage.isBuffer()) {
      notes.add("A buffer: wafers only wait in it.");
    }
    if (!stage.sharesModulesWith().isEmpty()) {
      notes.add(
          "ASSUMED: its part of the modules that also serve "
              + Names.series(stage.sharesModulesWith())
              + ".");
    }
    if (!stage.places().isShown()) {
      notes.add("ASSUMED: the buffer, which is never full.");
    }
    if (stage.evidence().unblocked() == 0) {
      notes.add("ASSUMED: the time, of which the log shows only an upper limit.");
    }
    return String.join(" ", notes);
  }
}
