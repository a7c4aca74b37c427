package stepsim.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.model.Plan;
import stepsim.scheduler.Objective;
import stepsim.study.RunResult;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;

/** A Java program hears of everything that had no effect, as a user of the terminal does. */
class WarningsTest {
  private static final Objective RETURNS = (lot, returned) -> Math.max(0, returned);
  private static final Path INPUTS =
      Path.of("src/test/resources/faults/routes-drop-input-warnings");

  @TempDir Path folder;

  @Test
  void aSchedulerPlaysNoPartUnderDispatching() {
    Study study =
        study("dispatch=fifo").withScheduler("mine", (state, lots, seed) -> new Plan(List.of()));
    String warning = "The scheduler \"mine\" plays no part in shifts that are dispatched.";

    assertThat(study.warnings()).containsExactly(warning);
    assertThat(study.run().warnings()).containsExactly(warning);
    assertThat(study.ask("run").warnings()).contains(warning);
  }

  @Test
  void anObjectivePlaysNoPartUnderARuleThatDoesNotHeedIt() {
    assertThat(study("dispatch=same-mask").withObjective("mine", RETURNS).warnings())
        .anyMatch(one -> one.contains("\"mine\" plays no part") && one.contains("same-mask"));
    assertThat(study("dispatch=auto").withObjective("mine", RETURNS).warnings()).isEmpty();
    assertThat(study().withObjective("mine", RETURNS).warnings()).isEmpty();
  }

  @Test
  void aRuleOfOnesOwnSetsTheScenariosObjectiveAside() {
    Study study =
        study("scheduler.objective=cycle-time").withDispatchRule("first", offer -> offer.first());

    assertThat(study.warnings())
        .singleElement()
        .asString()
        .contains("\"cycle-time\" plays no part");
  }

  @Test
  void everyKindOfResultHasTheWarningsAboutItsInput() {
    Study study = Study.load(INPUTS.resolve("s.yaml"), INPUTS.resolve("l.csv"));
    ScheduleResult schedule = study.schedule();
    Plan plan = schedule.times().plan();

    assertThat(
            List.of(
                schedule.warnings(),
                study.emulate(plan).warnings(),
                study.simulate(plan).warnings(),
                study.compareWith("fifo").warnings(),
                study.run().warnings()))
        .allSatisfy(
            warnings ->
                assertThat(warnings)
                    .anyMatch(one -> one.contains("exposure (s)"))
                    .anyMatch(one -> one.contains("TBD")));
  }

  @Test
  void aSavedRunHasTheWarningsAboutItsInput() throws IOException {
    RunResult result = Study.load(INPUTS.resolve("s.yaml"), INPUTS.resolve("l.csv")).run();

    Path page = Study.save(result, folder);

    assertThat(page).content().contains("exposure (s)");
    assertThat(folder.resolve("result.json")).content().contains("exposure (s)");
  }

  private Study study(String... settings) {
    return Study.load(
        Fabs.write(
            folder, "fab.yaml", "{steppers: [{stages: [{name: x, time: 1}]}], replications: 1}"),
        Fabs.write(folder, "lots.csv", "lot,wafers\nA,2\nB,3\n"),
        settings);
  }
}
