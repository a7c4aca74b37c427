package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.AlignerState;
import stepsim.study.Estimate;
import stepsim.study.Performance;
import stepsim.study.ShiftResult;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;
import stepsim.testing.Laws;
import stepsim.testing.RandomRun;

/** Laws between what one run says and what another, longer or with other ports, finds. */
class CapacityLawsTest {
  private static final int LOTS_OF_A_LONG_RUN = 1000;

  @Test
  void aFleetThatKeepsUpHasABacklogThatDoesNotGrow() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).atRate().copy().replications(4).build();
          Optional<SupplyLoad> load = Fabs.run(scenario).load();
          if (load.isEmpty() || load.get().standing() != SupplyLoad.Standing.KEEPS_UP) {
            return false;
          }
          List<ShiftResult> shifts = Fabs.run(longRun(scenario)).shifts();
          int quarter = shifts.size() / 4;
          long early = backlogs(shifts, quarter, 2 * quarter).getMax();
          long late = backlogs(shifts, 3 * quarter, shifts.size()).getMin();
          long arrivals = shifts.stream().mapToLong(ShiftResult::lotsArrived).sum() / 4;
          // Two standard deviations of a quarter's arrivals, which a queue near its limit can
          // wander.
          assertThat((double) late - early)
              .as("growth at a load of %s", load.get().share())
              .isLessThan(2 * Math.sqrt(arrivals));
          return true;
        });
  }

  @Test
  void starvationIsWhatUnlimitedPortsGainWhereTheAlignerSetsThePace() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).pacedByAligner();
          Performance unlimited =
              Fabs.run(scenario.copy().eachTool(tool -> tool.withPorts(Tool.UNLIMITED)).build())
                  .fleet();
          if (atWork(unlimited) < 0.98) {
            return false;
          }
          Performance limited = Fabs.run(scenario).fleet();
          double starved = limited.aligner(AlignerState.PORT_STARVATION).mean() / up(limited);
          assertThat(starved).isCloseTo(atWork(unlimited) - atWork(limited), within(0.03));
          return true;
        });
  }

  @Test
  void aSaturatedFleetHasWorkWhateverTheLengthOfAShift() {
    Laws.hold(
        seed -> {
          Scenario scenario = new RandomRun(seed).saturated();
          // Unlimited ports are fed for the bottleneck, which may leave a faster aligner idle.
          List<Stepper> watched =
              scenario.fleet().steppers().stream()
                  .filter(
                      one ->
                          one.tool().ports() != Tool.UNLIMITED
                              && one.tool().maskStage().isPresent())
                  .toList();
          // Under dispatching, they also take each lot before it can wait for another stepper.
          boolean nothingWaits =
              scenario.dispatches()
                  && scenario.fleet().tools().stream()
                      .anyMatch(tool -> tool.ports() == Tool.UNLIMITED);
          if (watched.isEmpty() || nothingWaits || scenario.supply().tiesLotsIn(scenario.fleet())) {
            return false;
          }
          List<Performance> steppers = Fabs.run(scenario).steppers();
          for (Stepper stepper : watched) {
            assertThat(steppers.get(stepper.number() - 1).aligner(AlignerState.NO_WORK).mean())
                .isLessThan(0.01);
          }
          return true;
        });
  }

  /** Of its time up. */
  private static double atWork(Performance fleet) {
    return (fleet.aligner(AlignerState.EXPOSING).mean()
            + fleet.aligner(AlignerState.CHANGING_MASK).mean())
        / up(fleet);
  }

  private static double up(Performance fleet) {
    return 1 - fleet.alignerTime().getOrDefault(AlignerState.DOWN, Estimate.of(0)).mean();
  }

  /** Each quarter spans the longest calendar. */
  private static Scenario longRun(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    double lotsPerShift =
        scenario.lotsPerHour().orElseThrow() * Millis.toHours((double) shifts.length());
    int forLots = (int) Math.min(10_000, LOTS_OF_A_LONG_RUN / lotsPerShift);
    OptionalInt count = OptionalInt.of(Math.max(forLots, 8 * shifts.count().getAsInt()));
    return scenario
        .copy()
        .shifts(new Shifts(count, shifts.length(), 0, false, shifts.mostReplans()))
        .replications(1)
        .build();
  }

  private static LongSummaryStatistics backlogs(List<ShiftResult> shifts, int from, int until) {
    return shifts.subList(from, until).stream()
        .mapToLong(shift -> shift.backlog() + shift.lotsWaiting())
        .summaryStatistics();
  }
}
