package stepsim.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.input.Spelling;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.output.words.StepperWords;

/**
 * Warns where a what-if changes the fleet, and the lots make the change mean something else than it
 * seems to.
 *
 * @param before the fleet that the lots were described for
 */
record FleetChange(Fleet before, ScenarioFile after) {

  /** Says whether the lots could be affected at all, so that the earlier fleet is worth reading. */
  static boolean couldMatterTo(ScenarioFile file) {
    return !file.givenAsNumbers().isEmpty()
        || !stagesWithListedTimes(file.scenario()).isEmpty()
        || !file.scenario().supply().layers().isEmpty();
  }

  List<String> warnings() {
    Stream<String> ofTimes =
        stagesWithListedTimes(after.scenario()).stream()
            .filter(this::changesTimeAt)
            .map(FleetChange::timeWithoutEffect);
    Stream<String> ofLayers =
        after.scenario().fleet().stageNames().stream()
            .filter(this::changesTimeAt)
            .flatMap(stage -> layersWithOwnTime(stage).stream());
    return Stream.of(renumbering().stream(), ofTimes, ofLayers)
        .flatMap(Function.identity())
        .toList();
  }

  private Optional<String> layersWithOwnTime(String stage) {
    List<Layer> layers = after.scenario().supply().layers().all();
    long count =
        layers.stream()
            .map(Layer::route)
            .filter(
                route ->
                    route.times().containsKey(stage)
                        || route.onKinds().values().stream()
                            .anyMatch(one -> one.times().containsKey(stage)))
            .count();
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "Changing the time of the stage "
            + Spelling.quote(stage)
            + " has no effect where a layer gives its own time for that stage, as "
            + count
            + " of the "
            + layers.size()
            + " layers do. Change the layers' times instead.");
  }

  /**
   * Steppers are numbered through all entries of the list, so one more tool in the first entry
   * moves the numbers of all later tools. The warning names no count, so that a sweep gives it
   * once.
   */
  private Optional<String> renumbering() {
    List<Stepper> earlier = before.steppers();
    List<Stepper> later = after.scenario().fleet().steppers();
    List<Integer> moved =
        after.givenAsNumbers().stream()
            .sorted()
            .filter(
                number ->
                    number <= earlier.size()
                        && earlier.get(number - 1).kind() != later.get(number - 1).kind())
            .toList();
    if (moved.isEmpty()) {
      return Optional.empty();
    }
    int first = moved.get(0);
    return Optional.of(
        "Changing the count of steppers gives the tools other numbers, so lots that are qualified"
            + " by number now run on other tools. Stepper "
            + first
            + " was a tool of "
            + StepperWords.keyOfKind(before, earlier.get(first - 1).kind())
            + ", and becomes one of "
            + StepperWords.keyOfKind(after.scenario().fleet(), later.get(first - 1).kind())
            + (before.hasNames() ? ". Qualify" : ". Name the tools and qualify")
            + " lots by name, or add the new tools as the last entry of steppers.");
  }

  private boolean changesTimeAt(String stage) {
    List<Tool> earlier = before.tools();
    List<Tool> later = after.scenario().fleet().tools();
    return IntStream.range(0, Math.min(earlier.size(), later.size()))
        .anyMatch(
            kind -> {
              Optional<Distribution> was = timeAt(earlier.get(kind), stage);
              return was.isPresent()
                  && timeAt(later.get(kind), stage)
                      .filter(time -> !time.equals(was.get()))
                      .isPresent();
            });
  }

  private static Optional<Distribution> timeAt(Tool tool, String stage) {
    return tool.stages().stream()
        .filter(one -> one.name().equals(stage))
        .map(Stage::time)
        .findAny();
  }

  private static String timeWithoutEffect(String stage) {
    return "Changing the time of the stage "
        + Spelling.quote(stage)
        + " has no effect on lots whose list gives a time for that stage. Change the list's column,"
        + " or remove it.";
  }

  private static Set<String> stagesWithListedTimes(Scenario scenario) {
    return listed(scenario)
        .flatMap(lot -> lot.stageTimes().keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<LotTicket> listed(Scenario scenario) {
    return scenario.demand().list().orElse(List.of()).stream();
  }
}
