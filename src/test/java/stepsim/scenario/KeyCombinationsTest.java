package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.api.Study;
import stepsim.input.InputException;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

class KeyCombinationsTest {
  private static final String FAB =
      """
      steppers: [{stages: [{name: coat, time: 1}, {name: x, time: 1, mask: true}]}]
      lots: {per-shift: 3}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dispatch=lifo | seed=1 | same-mask",
        "dispatch=fifo | shifts.replan=true | makes no plans to revise",
        "masks.copies=0 | seed=1 | masks.copies",
        "masks.copies=1 | steppers.0.stages.1.mask=false | no stage uses one",
        "masks=3 | seed=1 | lots",
        "steppers.0.side-buffer.places=-1 | seed=1 | side-buffer.places",
        "steppers.0.return-trip=-1 | seed=1 | return-trip",
        "steppers.0.track-setup=5 | steppers.0.stages=[{name: x, time: 1}] | in front of the"
            + " aligner",
        "lots.setups=0 | seed=1 | lots.setups"
      })
  void whatMakesNoSenseIsRefused(String first, String second, String words) {
    assertThatThrownBy(() -> Fabs.scenario(FAB, first, second))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dispatch=edd | no lot has a due time",
        "dispatch=same-mask | no lots share a mask",
        "dispatch=same-setup | no lot names a set-up family, so it acts as fifo",
        "masks.move=2 | each lot has a mask of its own",
        "steppers.0.track-setup=5 | no lot names a family",
        "lots.setups=2 | none has a track-setup",
        "scheduler.knows-maintenance=true | no maintenance has every or at",
        "steppers.0.maintenance={at: 3000 d, time: 1 h} | comes after the last shift"
      })
  void whatHasNoEffectIsPointedOut(String setting, String words) {
    Path file = Fabs.write(folder, "fab.yaml", FAB);

    assertThat(Study.load(file, setting).warnings()).singleElement().asString().contains(words);
  }

  @Test
  void aSchedulerThatDispatchingLeavesIdleIsPointedOut() {
    Study study = Study.load(Fabs.write(folder, "fab.yaml", FAB), "dispatch=fifo", "scheduler=ga");

    assertThat(study.warnings()).singleElement().asString().contains("plays no part");
  }

  @Test
  void aStageCalledSetupKeepsItsColumnOfTimes() {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: setup, time: 1}]}]",
            "lot,wafers,setup,setup family\nA,1,2,F\n");

    LotTicket lot = Fabs.tickets(scenario).get(0);

    assertThat(lot.stageTimes()).containsEntry("setup", Fabs.minutes(2));
    assertThat(lot.setup()).contains("F");
  }
}
