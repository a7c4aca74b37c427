package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.name;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Route;
import stepsim.model.Stage;
import stepsim.model.Tool;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.lots.StageColumns;
import stepsim.scenario.yaml.YamlTree;

/** The times and the skipped stages of a layer. An instance reads those of one fleet. */
final class RouteKeys {
  /** A stage's time in a layer. There is none if the layer skips the stage. */
  private static final KeyType<Optional<Distribution>, Optional<Distribution>> TIME_OR_SKIP =
      new KeyType<>(
          new Shape.Either(new Shape.Words(List.of(StageColumns.SKIP)), TimeKeys.TIME.shape()),
          given ->
              isSkip(given) ? Optional.empty() : Optional.of(TimeKeys.TIME.reader().apply(given)),
          time ->
              time.map(TimeKeys.TIME.writer()).orElse(new YamlTree.Text("", StageColumns.SKIP)));

  static final KeyType<Map<String, Setting>, Map<String, Optional<Distribution>>> TIMES =
      TIME_OR_SKIP.byName();
  static final KeyType<List<Setting>, List<String>> STAGES =
      name(Shape.Form.REFERENCE).oneOrList(Limits.STAGES);

  private final Fleet fleet;
  private final List<String> stages;
  private final Map<String, Tool> kinds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  RouteKeys(Fleet fleet) {
    this.fleet = fleet;
    stages = fleet.stageNames();
    fleet.tools().forEach(tool -> tool.name().ifPresent(name -> kinds.put(name, tool)));
  }

  /**
   * Reads a layer's times, its times on single kinds of tool, and the stages that it always skips.
   */
  Route read(
      Setting layer,
      Map<String, Setting> times,
      Map<String, Setting> timesOn,
      List<Setting> skips) {
    Map<String, Route> onKinds = new HashMap<>();
    timesOn.forEach(
        (kind, given) -> {
          Tool tool = kindCalled(kind, given);
          List<String> own = tool.stages().stream().map(Stage::name).toList();
          onKinds.merge(
              tool.name().orElseThrow(),
              read(
                  given.settingsByKey(),
                  own,
                  "the kind " + Spelling.quote(kind) + " has no such stage"),
              Route::replacedBy);
        });
    onKinds.values().removeIf(Route::isUsual);
    Route general = read(times, stages, "no tool has such a stage");
    Route route = new Route(general.times(), general.skips(), onKinds);
    Set<String> skipped = new HashSet<>();
    for (Setting item : skips) {
      String stage = item.value().text();
      checkKnown(stage, item, stages, "no tool has such a stage");
      if (Stream.concat(Stream.of(general), onKinds.values().stream())
          .anyMatch(one -> one.times().containsKey(stage))) {
        layer
            .problems()
            .doubt(
                layer.notice(
                    " skips the stage "
                        + Spelling.quote(stage)
                        + ", so its time for that stage has no effect."));
      }
      skipped.add(stage);
    }
    Route whole =
        skipped.isEmpty() ? route : route.replacedBy(new Route(Map.of(), skipped, Map.of()));
    StageColumns.objection(whole, fleet)
        .ifPresent(
            words -> {
              throw layer.error(layer.label() + " " + words + ".");
            });
    return whole;
  }

  private static Route read(Map<String, Setting> given, List<String> known, String ifUnknown) {
    Map<String, Distribution> times = new HashMap<>();
    Set<String> skips = new HashSet<>();
    given.forEach(
        (stage, time) -> {
          checkKnown(stage, time, known, ifUnknown);
          TIME_OR_SKIP
              .reader()
              .apply(time)
              .ifPresentOrElse(found -> times.put(stage, found), () -> skips.add(stage));
        });
    return new Route(times, skips, Map.of());
  }

  private Tool kindCalled(String name, Setting given) {
    Tool tool = kinds.get(name);
    if (tool == null) {
      String advice =
          kinds.isEmpty()
              ? "Give its entry of steppers a name."
              : "The nearest name is "
                  + Spelling.quote(Spelling.nearest(name, kinds.keySet()))
                  + ".";
      throw given.error(
          given.label()
              + " names "
              + Spelling.quote(name)
              + ", but no kind of tool is called that. "
              + advice);
    }
    return tool;
  }

  private static void checkKnown(
      String stage, Setting given, List<String> known, String objection) {
    if (!known.contains(stage)) {
      throw given.error(
          given.label()
              + " names the stage "
              + Spelling.quote(stage)
              + ", but "
              + objection
              + ". The nearest name is "
              + Spelling.quote(Spelling.nearest(stage, known))
              + ".");
    }
  }

  private static boolean isSkip(Setting given) {
    return given.tree() instanceof YamlTree.Text text
        && text.text().equalsIgnoreCase(StageColumns.SKIP);
  }

  /** Returns the stages that are skipped on every kind of tool. */
  static List<String> alwaysSkipped(Route route) {
    return route.skips().stream()
        .filter(stage -> route.onKinds().values().stream().noneMatch(one -> one.sets(stage)))
        .sorted()
        .toList();
  }

  /** Returns what a route says of each stage, apart from some stages that are written elsewhere. */
  static Map<String, Optional<Distribution>> timesOf(Route route, List<String> except) {
    Map<String, Optional<Distribution>> times = new HashMap<>();
    route.times().forEach((stage, time) -> times.put(stage, Optional.of(time)));
    route.skips().stream()
        .filter(stage -> !except.contains(stage))
        .forEach(stage -> times.put(stage, Optional.empty()));
    return times;
  }

  static Map<String, Map<String, Optional<Distribution>>> timesOnKinds(Route route) {
    return route.onKinds().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, kind -> timesOf(kind.getValue(), List.of())));
  }
}
