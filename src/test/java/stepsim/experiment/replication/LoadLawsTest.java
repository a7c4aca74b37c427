package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepsim.analysis.check.RoughCut;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.study.SupplyLoad;
import stepsim.testing.Fabs;
import stepsim.testing.Laws;
import stepsim.testing.LongRuns;
import stepsim.testing.RandomRun;
import stepsim.testing.Slow;

/** Laws on capacity and load, under every rule, scheduler, objective and effect. */
class LoadLawsTest {
  /** All 2,000 fabs take half an hour, and are asked for with -Dlaws.fabs=2000. */
  private static final int FABS = 300;

  /** Over a few shifts, the lots in hand at the two ends can shift a rate by so much. */
  private static final double ENDS_OF_A_RUN = 0.03;

  /** A load is clear of the limit if it is more than so far from 1. */
  private static final double CLEAR = 0.05;

  /** A backlog has grown if chance would need so many standard deviations to explain it. */
  private static final double DEVIATIONS = 3;

  private static final int ENOUGH_FOR_A_SHARE = 200;

  private static final int TIMES_AS_LONG = 6;

  private int clearOfLimit;
  private int clearButUntold;

  @Test
  void noCapacityExceedsTheBoundFromMeanWork() {
    Laws.hold(
        FABS,
        seed -> {
          Scenario scenario = LongRuns.forCapacity(RandomRun.underAnyControl(seed).saturated());

          double most = (1 + ENDS_OF_A_RUN) * RoughCut.of(scenario).bound();
          assertThat(capacity(scenario, found -> found.least() < most).least()).isLessThan(most);
          return true;
        });
  }

  @Test
  void checkIsWithinATenthOfTheCapacityWhereItLeavesNothingOut() {
    Laws.hold(
        FABS,
        seed -> {
          Scenario scenario =
              LongRuns.forCapacity(RandomRun.underAnyControl(seed).saturatedAndPlain());
          RoughCut check = RoughCut.of(scenario);
          if (!check.leftOut().isEmpty()) {
            return false;
          }
          double rough = check.capacity();
          LongRuns.Range simulated =
              capacity(
                  scenario, found -> 0.9 * found.least() <= rough && rough <= 1.1 * found.most());
          assertThat(rough).isBetween(0.9 * simulated.least(), 1.1 * simulated.most());
          return true;
        });
  }

  @Test
  @Slow
  void theVerdictOnLoadAgreesWithTheBacklogOfARunTwentyTimesAsLong() {
    Laws.hold(
        FABS,
        seed -> {
          Scenario scenario =
              RandomRun.underAnyControl(seed).atRate().copy().replications(6).build();
          Optional<SupplyLoad> load = Fabs.run(scenario).load();
          load.ifPresent(found -> compare(found, scenario));
          return load.isPresent();
        });

    // A few fabs say little about a share, so it is held only to a large number of them.
    if (clearOfLimit >= ENOUGH_FOR_A_SHARE) {
      assertThat(clearButUntold).isLessThan(clearOfLimit / 10);
    }
  }

  /** Among thousands of short runs, a few are far off by chance. So a longer run decides those. */
  private static LongRuns.Range capacity(Scenario scenario, Predicate<LongRuns.Range> agrees) {
    LongRuns.Range first = LongRuns.capacity(scenario);
    if (agrees.test(first)) {
      return first;
    }
    Shifts shifts = scenario.shifts();
    Shifts longer =
        new Shifts(
            OptionalInt.of(TIMES_AS_LONG * shifts.count().getAsInt()),
            shifts.length(),
            TIMES_AS_LONG * shifts.warmUp(),
            false,
            shifts.mostReplans());
    return LongRuns.capacity(scenario.copy().shifts(longer).build());
  }

  private void compare(SupplyLoad load, Scenario scenario) {
    LongRuns.Backlog backlog = LongRuns.backlog(scenario);
    double share = load.share().mean();
    double chance = DEVIATIONS * backlog.wander();
    switch (load.standing()) {
      case KEEPS_UP ->
          assertThat((double) backlog.growth()).as("growth at %s", share).isLessThan(chance);
      case OVERLOADED -> {
        // A slight overload can hide behind the chance in the arrivals, but a large one cannot.
        boolean mustShow = backlog.arrivals() * (1 - 1 / share) > chance;
        assertThat(backlog.growth() > 0 || !mustShow).as("growth at %s", share).isTrue();
      }
      case AT_LIMIT -> share = backlog.growth() > chance ? backlog.load() : LongRuns.load(scenario);
    }
    if (Math.abs(share - 1) > CLEAR) {
      clearOfLimit++;
      clearButUntold += load.standing() == SupplyLoad.Standing.AT_LIMIT ? 1 : 0;
    }
  }
}
