package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.shared.Effect;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.study.LotCounts;
import stepsim.study.Measure;
import stepsim.study.Performance;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Laws;
import stepsim.testing.RandomRun;
import stepsim.testing.Story;

/** Laws between the figures of one run. */
class AccountingLawsTest {
  private static final double ROUNDING = 1e-9;

  @Test
  void oeeIsAtMostTheProductiveTimeWhichIsAtMostTheAvailability() {
    Laws.hold(
        seed -> {
          RunResult result = Fabs.run(new RandomRun(seed).any());
          result
              .fleet()
              .measures()
              .forEach(
                  (measure, value) -> {
                    assertThat(value.mean())
                        .as(measure.name())
                        .isBetween(0.0, measure.isShare() ? 1 + ROUNDING : Double.MAX_VALUE);
                  });
          if (!result.fleet().measures().containsKey(Measure.OEE)) {
            return false;
          }
          for (Performance stepper : result.steppers()) {
            double productive = stepper.measures().get(Measure.PRODUCTIVE_SHARE).mean();
            assertThat(stepper.measures().get(Measure.OEE).mean())
                .as("OEE")
                .isLessThanOrEqualTo(productive + ROUNDING);
            assertThat(stepper.measures().get(Measure.AVAILABILITY).mean())
                .isGreaterThanOrEqualTo(productive);
          }
          return true;
        });
  }

  @Test
  void withSteadyTimesOeeIsTheUtilizationOfTheBusiestStage() {
    Laws.hold(
        seed -> {
          Scenario any = new RandomRun(seed).any();
          Scenario scenario =
              Effect.only(any, EnumSet.complementOf(EnumSet.of(Effect.NOISE, Effect.REWORK)))
                  .copy()
                  .eachTool(
                      tool -> tool.withEachStage(stage -> stage.withFailures(Optional.empty())))
                  .build();
          Fleet.Group first = scenario.fleet().groups().get(0);
          if (first.count() > 1 || !first.tool().canBeDown()) {
            return false;
          }
          RunResult result = Fabs.run(scenario);
          double busiest =
              result.stages().stream()
                  .filter(stage -> stage.firstStepper() == 1)
                  .mapToDouble(stage -> stage.utilization().mean())
                  .max()
                  .orElseThrow();
          assertThat(result.steppers().get(0).measures().get(Measure.OEE).mean())
              .isCloseTo(busiest, within(1e-6));
          return true;
        });
  }

  @Test
  void everyLotIsReturnedInHandOrWaitingAndIsCountedAsSuch() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).any();
          RunResult result = Fabs.run(scenario);
          LotCounts lots = result.lots();
          long end = scenario.shifts().measuredUntil();
          long back = result.firstLots().stream().filter(lot -> lot.returned() <= end).count();

          assertThat(lots.returned().mean()).as("returned").isEqualTo(back);
          assertThat(lots.inHand().mean())
              .as("in hand")
              .isEqualTo(result.firstLots().size() - back);
          assertThat(lots.arrived().mean())
              .as("arrived")
              .isEqualTo(result.firstLots().size() + lots.waiting().mean());
          if (scenario.supply() instanceof Supply.Listed list) {
            checkList(list.lots(), result, end);
          }
          return true;
        });
  }

  private static void checkList(List<LotTicket> list, RunResult result, long end) {
    Map<String, Long> returns =
        result.firstLots().stream()
            .collect(Collectors.toMap(lot -> lot.lot().name(), LotTimes::returned));
    int missing = list.size() - returns.size();
    assertThat(result.lots().arrived().mean())
        .isEqualTo(list.stream().filter(lot -> lot.release() < end).count());
    assertThat(result.lotsNeverPlanned()).as("never planned").isEqualTo(missing);
    assertThat(
            RunReport.of(result).warnings().stream()
                .anyMatch(one -> one.code().equals("lots_never_planned")))
        .isEqualTo(missing > 0);

    long late = 0;
    long known = 0;
    for (LotTicket lot : list) {
      long due = lot.due().getAsLong();
      Long returned = returns.get(lot.name());
      boolean overdue = returned == null && due <= end;
      known += returned != null || overdue ? 1 : 0;
      late += overdue || (returned != null && returned > due) ? 1 : 0;
    }
    if (result.scenario().shifts().warmUp() == 0 && known > 0) {
      assertThat(Story.measure(result, Measure.LATE_SHARE))
          .as("late")
          .isCloseTo((double) late / known, within(ROUNDING));
    }
  }
}
