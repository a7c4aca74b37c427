package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.analysis.check.RoughCut;
import stepsim.analysis.run.RunReport;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.output.words.ResultWarning;
import stepsim.study.GroupLoad;
import stepsim.study.Period;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;

/** Load by period and by group of steppers. Expected values are worked out by hand. */
class PeriodsTest {
  /** A lot takes 10 min, so each stepper serves 6 lots an hour. */
  private static final String TOOL = "ports: 2, stages: [{name: expose, time: 1, mask: true}]";

  private static Scenario cell(String steppers, String rest) {
    return Fabs.scenario(
        """
        steppers: [%s]
        dispatch: fifo
        shifts: {count: 80, length: 12 h, warm-up: 2}
        replications: 3
        %s
        """
            .formatted(steppers.replace("TOOL", TOOL), rest));
  }

  private static RunResult run(String steppers, String rest) {
    return Fabs.run(cell(steppers, rest));
  }

  private static List<Double> loads(RunResult result) {
    return result.periods().stream()
        .map(period -> Math.round(100 * period.load().orElseThrow().share().mean()) / 100.0)
        .toList();
  }

  private static String words(RunResult result) {
    return RunReport.of(result).summary().toString().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"per-hour: 9", "per-shift: 108", "per-week: 1512"})
  void aStepPastCapacityIsDatedToThatStep(String supply) {
    RunResult result =
        run(
            "{count: 2, TOOL}",
            """
            lots: {%s, wafers: 10}
            demand: [{from: 10 d, level: 120%%}, {from: 20 d, level: 160%%}, {from: 30 d, level: 0}]
            """
                .formatted(supply));

    assertThat(loads(result)).containsExactly(0.75, 0.9, 1.2, 0.0);
    assertThat(result.fallsBehindAt()).contains(20 * Millis.DAY);
    assertThat(result.load().orElseThrow().standing()).isEqualTo(SupplyLoad.Standing.OVERLOADED);
    // The backlog grows by 2.4 lots an hour for 240 h, so it averages 288 more than before.
    double before = result.periods().get(1).stockerLots().orElseThrow().mean();
    assertThat(result.periods().get(2).stockerLots().orElseThrow().mean() - before)
        .isCloseTo(288, within(60.0));
    assertThat(result.periods().get(3).cycleTime()).isEmpty();
    assertThat(words(result))
        .contains("The fleet falls behind from day 20, at 120")
        .contains("It can work off its backlog from day 30");
  }

  @Test
  void aStepForOneProductChangesTheMix() {
    RunResult result =
        run(
            "{count: 2, TOOL}",
            """
            layers:
              - {name: gate, product: P1, per-week: 504, times: {expose: 2}}
              - {name: metal, product: P2, per-week: 504}
            lots: {wafers: 10}
            demand: [{from: 20 d, level: 200%, product: P1}]
            """);

    // An hour brings 3 lots of 20 min and 3 of 10 min, and later 6 and 3, for 120 min of steppers.
    assertThat(loads(result)).containsExactly(0.75, 1.25);
  }

  @Test
  void aStepperThatComesLaterCountsFromThenOn() {
    RunResult result =
        run("{TOOL}, {available-from: 10 d, TOOL}", "lots: {per-hour: 9, wafers: 10}");

    assertThat(loads(result)).containsExactly(1.5, 0.75);
    assertThat(result.fallsBehindAt()).contains(0L);
  }

  @Test
  void lotsWhoseOnlyStepperHasNotComeFallBehindHoweverFewTheyAre() {
    Scenario scenario =
        cell(
            "{name: old, TOOL}, {name: new, available-from: 10 d, TOOL}",
            """
            layers: [{name: gate, share: 1, steppers: [new]}, {name: metal, share: 99}]
            lots: {per-hour: 3, wafers: 10}
            """);
    RunResult result = Fabs.run(scenario);

    assertThat(result.periods()).extracting(Period::isOverloaded).containsExactly(true, false);
    assertThat(words(result)).contains("from the start, while some lots have no stepper");
    assertThat(RoughCut.of(scenario).load().orElseThrow()).isCloseTo(0.25, within(1e-4));
  }

  @Test
  void setsThatOverlapAreTighterTogetherThanEachAlone() {
    RunResult result =
        run(
            "{count: 4, TOOL}",
            """
            layers:
              - {name: gate, share: 8, steppers: [1, 2]}
              - {name: via, share: 7, steppers: [2, 3]}
              - {name: metal, share: 1}
            lots: {per-hour: 16, wafers: 10}
            """);

    assertThat(result.groups())
        .extracting(
            GroupLoad::steppers, GroupLoad::layers, group -> Math.round(100 * group.load().mean()))
        .containsExactlyInAnyOrder(
            tuple(List.of(1, 2, 3), List.of("gate", "via"), 83L),
            tuple(List.of(1, 2), List.of("gate"), 67L),
            tuple(List.of(1, 2, 3, 4), List.of("gate", "via", "metal"), 67L),
            tuple(List.of(2, 3), List.of("via"), 58L));
    assertThat(result.groups().get(0).steppers()).containsExactly(1, 2, 3);
    assertThat(result.periods()).isEmpty();
  }

  @Test
  void aLayerThatIsSlowerOnOldToolsCountsWhereItMustRun() {
    Scenario scenario =
        cell(
            "{name: old, TOOL}, {name: new, TOOL}",
            """
            layers:
              - {name: gate, share: 4, steppers: [new]}
              - {name: metal, share: 4, times-on: {old: {expose: 2}}}
            lots: {per-hour: 8, wafers: 10}
            """);

    // Old can run 3 metal lots an hour and new 6 lots of either layer, which makes 9 in all.
    assertThat(RoughCut.of(scenario).load().orElseThrow()).isCloseTo(8 / 9.0, within(1e-3));
    RunResult result = Fabs.run(scenario);
    assertThat(result.load().orElseThrow().share().mean()).isCloseTo(8 / 9.0, within(0.005));
    assertThat(result.groups().get(1).load().mean()).isCloseTo(4 / 6.0, within(0.005));
  }

  @Test
  void dedicationLoadsEachStepperByItsChanceAndNotByItsRoom() {
    Scenario scenario =
        cell(
            "{count: 2, TOOL}",
            """
            layers:
              - {name: gate, share: 4, dedicated: true}
              - {name: metal, share: 3, steppers: [1]}
            lots: {per-hour: 7, wafers: 10}
            """);

    // Stepper 1 gets half of the 4 gate lots an hour, however full the 3 metal lots make it.
    assertThat(RoughCut.of(scenario).load().orElseThrow()).isCloseTo(5 / 6.0, within(1e-6));
    assertThat(Fabs.run(scenario).load().orElseThrow().share().mean())
        .isCloseTo(5 / 6.0, within(0.005));
  }

  @Test
  void aLongListIsCutIntoWeeks() {
    List<LotTicket> lots = new ArrayList<>();
    for (int day = 0; day < 21; day++) {
      for (int lot = 0; lot < (day / 7 == 1 ? 180 : 72); lot++) {
        String name = day + "-" + lot;
        lots.add(LotTicket.of(name, 10, Mask.ownedBy(name), day * Millis.DAY));
      }
    }
    Scenario cell = cell("{TOOL}", "lots: {per-hour: 1}");
    RunResult result = Fabs.run(cell.copy().listing(lots).shifts(cell.shifts().asNeeded()).build());

    // The stepper serves 144 lots a day.
    assertThat(loads(result)).containsExactly(0.5, 1.25, 0.5);
    assertThat(result.fallsBehindAt()).contains(7 * Millis.DAY);
    assertThat(words(result)).contains("in 1 of the list's 3 weeks, from day 7");
  }

  @Test
  void aSaturatedFleetShowsItsOutputBeforeAndAfterAStepperArrives() {
    RunResult result =
        run("{TOOL}, {available-from: 10 d, TOOL}", "lots: {saturate: true, wafers: 10}");

    assertThat(result.periods())
        .extracting(period -> Math.round(period.wafersPerHour().orElseThrow().mean()))
        .containsExactly(60L, 120L);
    assertThat(words(result)).doesNotContain("at full capacity");
  }

  @Test
  void aGroupNamesADedicatedLayerThatLoadsItInPart() {
    RunResult result =
        run(
            "{count: 2, TOOL}",
            """
            layers: [{name: gate, dedicated: true}, {name: metal, steppers: [1]}]
            lots: {per-hour: 4, wafers: 10}
            """);

    assertThat(result.groups().get(0).steppers()).containsExactly(1);
    assertThat(result.groups().get(0).layers()).containsExactly("gate", "metal");
  }

  @Test
  void aShortSaturatedRunThatPassesTheBoundSaysSo() {
    Scenario scenario =
        cell(
            "{count: 2, TOOL}",
            """
            layers: [{name: gate, share: 3, steppers: [1]}, {name: metal}]
            lots: {saturate: true, wafers: 10}
            """);
    Scenario brief =
        scenario.copy().shifts(new Shifts(OptionalInt.of(1), 12 * Millis.HOUR, 0)).build();

    // Stepper 1 allows 80 wafers an hour of this mix, but stepper 2 first works off its stock.
    assertThat(RunReport.of(Fabs.run(brief)).warnings())
        .extracting(ResultWarning::code)
        .contains("above_bound");
  }
}
