package stepsim.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.input.Problems;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Demand;
import stepsim.model.DemandStep;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Supply;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.lots.LotList;
import stepsim.scenario.lots.LotListReader;
import stepsim.scenario.lots.StepperNames;
import stepsim.scenario.yaml.YamlTree;

/**
 * Reads what a scenario says of its lots: the keys {@code layers}, {@code lots} and {@code demand},
 * and any lot list. The keys are read first, so that all their problems are reported together.
 */
final class SupplyReader {
  private final InputFile file;
  private final Section keys;
  private final Problems problems;
  private final StepperNames steppers;
  private final TableOptions tables;
  private final Consumer<String> notices;

  private Optional<LotKeys> lots = Optional.empty();
  private LayerReader.Found layers = LayerReader.Found.NONE;
  private List<DemandStep> steps = List.of();
  private Optional<InputFile> list = Optional.empty();

  SupplyReader(
      InputFile file,
      Section keys,
      StepperNames steppers,
      TableOptions tables,
      Consumer<String> notices) {
    this.file = file;
    this.keys = keys;
    this.steppers = steppers;
    this.tables = tables;
    this.notices = notices;
    problems = keys.whole().problems();
  }

  /**
   * Reads the keys, and notes what is wrong with them among the problems. Layers name stages and
   * steppers, so they can be checked only against a sound fleet.
   */
  void readKeys(List<KeyOverride> overrides, Optional<InputFile> givenList, boolean fleetIsSound) {
    Setting noKeys =
        keys.whole()
            .replacedBy(
                ScenarioKeys.LOTS.name(),
                new YamlTree.Entries(keys.whole().tree().origin(), Map.of()));
    Setting given = keys.find(ScenarioKeys.LOTS).orElse(noKeys);
    lots = problems.attempt(() -> new LotKeys(ScenarioKeys.LOTS.read(given), steppers));
    int before = problems.count();
    if (fleetIsSound) {
      int wafers = lots.map(LotKeys::usualWafers).orElse(LotMix.FULL_LOT);
      LayerReader reader = new LayerReader(file, steppers, tables, notices);
      layers =
          problems
              .attempt(
                  () ->
                      reader.read(
                          keys.find(ScenarioKeys.LAYERS),
                          overrides,
                          wafers,
                          givenList.isPresent() || mayBeListed()))
              .orElse(layers);
    }
    boolean layersAreKnown =
        keys.find(ScenarioKeys.LAYERS).isEmpty() || (fleetIsSound && problems.count() == before);
    if (layersAreKnown) {
      steps =
          keys.read(ScenarioKeys.DEMAND, new DemandKeys(layers.layers(), tables)::read)
              .orElse(steps);
    }
    Optional<LotKeys> ownList = lots.filter(LotKeys::isListed);
    list =
        givenList.or(() -> ownList.flatMap(own -> problems.attempt(() -> own.file(file, notices))));
    if (givenList.isPresent()) {
      ownList.ifPresent(own -> own.lookUpUnusedList(file));
    } else if (layersAreKnown && layers.lotsPerWeek().isEmpty()) {
      problems.check(this::requireSupply);
    }
  }

  private void requireSupply() {
    if (keys.find(ScenarioKeys.LOTS).isEmpty()) {
      throw keys.whole()
          .error(
              "the scenario has no lots. Add a line such as lots: {per-shift: 40, yield: 90%}, or"
                  + " give --lots FILE.");
    }
    lots.ifPresent(LotKeys::requireSupply);
  }

  /** Keys that could not be read count as a list, for which the fewest other keys are needed. */
  boolean mayBeListed() {
    return list.isPresent() || lots.map(LotKeys::isListed).orElse(true);
  }

  Optional<InputFile> listFile() {
    return list;
  }

  /** Call this only if the keys had no problems. */
  Optional<LotList> readList(boolean needsWeights) {
    return list.map(
        one ->
            LotListReader.read(
                one,
                steppers,
                layers.layers(),
                tables,
                layers.chosenColumns(),
                needsWeights,
                notices));
  }

  Supply supply(Scenario withoutLots, Optional<LotList> listed) {
    Supply supply =
        listed.isPresent()
            ? new Supply.Listed(listed.get().lots(), layers.layers())
            : lots.orElseThrow()
                .generated(withoutLots, layers.layers(), layers.lotsPerWeek(), steps);
    if (listed.isEmpty()) {
      lots.orElseThrow().tellOfKeysReplacedBy(layers.layers(), notices);
    }
    if (!steps.isEmpty()) {
      whyStepsAreIdle(Demand.of(supply, withoutLots.shifts().length()), withoutLots.shifts())
          .ifPresent(words -> notices.accept(keys.setting(ScenarioKeys.DEMAND).notice(words)));
    }
    return supply;
  }

  private Optional<String> whyStepsAreIdle(Demand demand, Shifts shifts) {
    if (demand.lotsPerHour().isEmpty()) {
      return Optional.of(
          " has no effect, since "
              + (demand.isListed()
                  ? "the lots come from a list."
                  : "saturate keeps lots at hand."));
    }
    long last = steps.get(steps.size() - 1).from();
    if (last < shifts.measuredUntil()) {
      return Optional.empty();
    }
    return Optional.of(
        " has a step at day "
            + Figures.significant((double) last / Millis.DAY, 3)
            + ", but the last shift ends before that, so a run does not show the step. Raise"
            + " shifts.count above "
            + last / shifts.length()
            + ".");
  }
}
