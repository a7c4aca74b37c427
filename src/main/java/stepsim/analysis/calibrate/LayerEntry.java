package stepsim.analysis.calibrate;

import static stepsim.analysis.calibrate.CommentedYaml.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.input.Limits;
import stepsim.output.words.Names;

/**
 * Writes the lots of one recipe or route as an entry of a fitted scenario's layers.
 *
 * @param lots the layer's lots on all tools
 * @param ranOn the kinds of tool that ran any of those lots
 */
record LayerEntry(String name, List<LoggedLot> lots, List<ToolKind> ranOn) {
  /** Lots that have no layer, in a log where other lots have one, form the layer of this name. */
  private static final String UNNAMED = "other";

  /** Returns the log's layers by name. There are none if no tool has any. */
  static List<LayerEntry> of(Log log, List<ToolKind> kinds) {
    if (kinds.stream().allMatch(kind -> kind.pooled().layers().isEmpty())) {
      return List.of();
    }
    Map<String, LayerEntry> byName = new TreeMap<>();
    for (ToolKind kind : kinds) {
      kind.lotsIn(log)
          .collect(Collectors.groupingBy(LayerEntry::nameOf))
          .forEach(
              (name, lots) -> {
                LayerEntry entry =
                    byName.computeIfAbsent(
                        name, unused -> new LayerEntry(name, new ArrayList<>(), new ArrayList<>()));
                entry.lots().addAll(lots);
                entry.ranOn().add(kind);
              });
    }
    return List.copyOf(byName.values());
  }

  static String nameOf(LoggedLot lot) {
    return lot.needs().layer().map(ScenarioNames::of).orElse(UNNAMED);
  }

  /** Returns the one family of set-up that all of the layer's lots have, if there is one. */
  Optional<String> family() {
    List<String> families = distinct(LoggedLot.Needs::setup);
    return families.size() == 1 ? Optional.of(families.get(0)) : Optional.empty();
  }

  void writeTo(CommentedYaml yaml, int kindsInFleet) {
    yaml.line("  - name: " + quoted(name));
    yaml.line("    share: " + lots.size());
    masks(yaml);
    family().ifPresent(family -> yaml.line("    setup: " + quoted(ScenarioNames.of(family))));
    if (ranOn.size() < kindsInFleet) {
      yaml.line(
          "    steppers: " + CommentedYaml.names(ranOn.stream().map(ToolKind::name).toList()),
          "ASSUMED: only the kinds that ran it are qualified.");
    }
    if (kindsInFleet == 1) {
      onOnlyKind(yaml, departuresOn(ranOn.get(0)));
    } else {
      onEachKind(yaml);
    }
  }

  private void masks(CommentedYaml yaml) {
    List<String> masks = distinct(LoggedLot.Needs::mask);
    if (masks.isEmpty()) {
      yaml.line("    masks: each", "ASSUMED: the log names no masks, so each lot has its own.");
    } else if (masks.size() == 1) {
      yaml.line("    mask: " + quoted(ScenarioNames.of(masks.get(0))));
    } else if (masks.size() == lots.size()) {
      yaml.line("    masks: each");
    } else {
      yaml.line(
          "    masks: " + Math.min(Limits.LOTS, masks.size()),
          "ASSUMED: lots draw from them evenly.");
    }
  }

  private static void onOnlyKind(CommentedYaml yaml, Departures departures) {
    if (!departures.skips().isEmpty()) {
      yaml.line("    skips: " + CommentedYaml.names(departures.skips()));
    }
    if (!departures.times().isEmpty()) {
      yaml.line("    times: " + CommentedYaml.map(departures.times()));
    }
    departures.notes().forEach(note -> yaml.comment("    ", "ASSUMED: " + note));
  }

  private void onEachKind(CommentedYaml yaml) {
    boolean isFirst = true;
    for (ToolKind kind : ranOn) {
      Departures departures = departuresOn(kind);
      List<String> entries = new ArrayList<>(departures.times());
      departures.skips().forEach(stage -> entries.add(quoted(stage) + ": skip"));
      if (!entries.isEmpty()) {
        if (isFirst) {
          yaml.line("    times-on:");
          isFirst = false;
        }
        yaml.line("      " + quoted(kind.name()) + ": " + CommentedYaml.map(entries));
      }
      departures
          .notes()
          .forEach(note -> yaml.comment("      ", "ASSUMED: on " + kind.name() + ", " + note));
    }
  }

  private Departures departuresOn(ToolKind kind) {
    Departures departures = new Departures(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    kind.pooled().layers().stream()
        .filter(layer -> ScenarioNames.of(layer.name()).equals(name))
        .findFirst()
        .ifPresent(layer -> departures.add(kind.pooled(), layer));
    return departures;
  }

  private List<String> distinct(Function<LoggedLot.Needs, Optional<String>> need) {
    return lots.stream().flatMap(lot -> need.apply(lot.needs()).stream()).distinct().toList();
  }

  /**
   * Holds how a layer departs from the stages of one kind of tool.
   *
   * @param times entries of a YAML map, by stage
   * @param notes what had to be assumed
   */
  private record Departures(List<String> skips, List<String> times, List<String> notes) {
    void add(FittedTool tool, FittedLayer layer) {
      Map<String, String> names = ScenarioNames.ofStages(tool);
      List<String> borrowed = new ArrayList<>();
      for (int index = 0; index < tool.stages().size(); index++) {
        FittedStage stage = tool.stages().get(index);
        String name = names.getOrDefault(stage.name(), stage.name());
        FittedTime time = layer.times().get(stage.name());
        if (time == null) {
          skip(name, tool.aligner().map(FittedTool.Aligner::stage).equals(Optional.of(index)));
        } else if (!time.isSameAs(stage.time())) {
          times.add(quoted(name) + ": " + CommentedYaml.distribution(time));
        }
        if (layer.borrowed().contains(stage.name())) {
          borrowed.add(name);
        }
      }
      if (!borrowed.isEmpty()) {
        notes.add("its time at " + Names.series(borrowed) + " is borrowed from the other layers.");
      }
    }

    private void skip(String stage, boolean isAligner) {
      if (isAligner) {
        times.add(quoted(stage) + ": 0");
        notes.add("it passes " + stage + " in no time, as no layer can skip the aligner.");
      } else {
        skips.add(stage);
      }
    }
  }
}
