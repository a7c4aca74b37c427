package stepsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputException;
import stepsim.model.Plan;
import stepsim.scheduler.InvalidPlanException;
import stepsim.scheduler.Offer;
import stepsim.testing.Fabs;
import stepsim.testing.ServerClient;

/** The studies that Java reaches beside run, schedule and compare. */
class AnswersTest {

  @TempDir Path folder;

  /**
   * A lot of five wafers holds a port for 5 + 5 min, so one port delivers 30 an hour, and two 60.
   */
  private static ScenarioBuilder fab() {
    return Study.builder("fab")
        .steppers(1, 1)
        .handling(Duration.ofMinutes(5), Duration.ZERO, Duration.ZERO)
        .aligner("expose", Duration.ofMinutes(1))
        .set("lots", "{saturate: true, wafers: 5}")
        .set("shifts", "{count: 3, length: 4 h, warm-up: 1}")
        .set("replications", "2");
  }

  @Test
  void checkSweepAndSizePortsAgreeWithTheory() throws IOException {
    Study study = fab().build();

    Answer sweep = study.sweep("factor=steppers.0.ports=1,2");
    Answer ports = study.sizePorts("ports=1..3");

    assertThat(study.check().number("/rough_capacity_wafers_per_hour")).hasValue(30);
    assertThat(sweep.number("/designs/0/wafers_per_hour/mean")).hasValue(30);
    assertThat(sweep.number("/designs/1/wafers_per_hour/mean")).hasValue(60);
    assertThat(ports.number("/recommended/0/ports")).hasValue(2);
    assertThat(ports.number("/recommended/0/yield")).isEmpty();
    assertThat(ports.save(folder))
        .content()
        .contains("stepsim size-ports scenario.resolved.yaml --ports 1..3");
    assertThat(study.validate().passed()).isTrue();
  }

  @Test
  void aPlanIsCheckedAndTimedByBothMethods() {
    Study study = fab().lot("A", 2).lot("B", 3).build();
    Plan plan = new Plan(List.of(new Plan.Assignment(1, "B"), new Plan.Assignment(1, "A")));

    assertThat(study.emulate(plan).makespan()).isEqualTo(Fabs.minutes(5 + 3 + 5 + 2));
    assertThat(study.simulate(plan).lots()).isEqualTo(study.emulate(plan).lots());
    assertThatThrownBy(() -> study.simulate(new Plan(List.of(new Plan.Assignment(1, "B")))))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessage("The plan leaves out lot \"A\".");
  }

  @Test
  void aCustomRuleServesEveryDesignAndCannotBeAFactor() {
    Set<Integer> ports = ConcurrentHashMap.newKeySet();
    Study study =
        fab()
            .build()
            .withDispatchRule(
                "own",
                offer -> {
                  ports.add(offer.stepper().tool().ports());
                  return offer.first();
                });

    study.sweep("factor=steppers.0.ports=2,3");

    assertThat(ports).containsExactlyInAnyOrder(2, 3);
    assertThatThrownBy(() -> study.sweep("factor=dispatch=fifo,edd"))
        .hasMessageContaining("has a custom one");
  }

  @Test
  void aCalibrationGivesAStudyThatCanBeScoredOnItsLog() {
    Path log = Path.of("scenarios/logs/wafer-history.csv");

    Study fitted = Study.calibrate(log).study();

    assertThat(fitted.scenario().fleet().stageNames())
        .containsExactly("COAT", "BAKE", "SCAN", "PEB", "DEV");
    assertThat(fitted.scoreOn(log).passed()).isTrue();
  }

  @Test
  void anUnknownOptionIsRefused() {
    assertThatThrownBy(() -> fab().build().sizePorts("port=2..4"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("The options are ports, side-places");
  }

  @Test
  void progressRisesToTheEnd() {
    List<Double> shares = new ArrayList<>();

    fab().build().withProgress(shares::add).run();

    assertThat(shares).isSorted().endsWith(1.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"shifts.count=1000000", "scheduler={name: sa, evaluations: 1000000000000}"})
  @Timeout(60)
  void anInterruptCancelsTheWorkOfEveryThread(String endless) throws InterruptedException {
    Thread caller = Thread.currentThread();
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Study study =
        fab()
            .set(endless.split("=", 2)[0], endless.split("=", 2)[1])
            .build()
            .withObjective(
                "own",
                (lot, returned) -> {
                  if (workers.add(Thread.currentThread()) && workers.size() == 1) {
                    caller.interrupt();
                  }
                  return 0;
                });

    assertThatThrownBy(study::run).isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    for (Thread worker : workers) {
      worker.join();
    }
  }

  /** By hand: alone on the tool, A is back after 5 + 2 min, and B then after 7 + 5 + 3. */
  @Test
  void everyQuestionUsesTheCallersOwnScheduler() {
    Plan smallFirst = new Plan(List.of(new Plan.Assignment(1, "A"), new Plan.Assignment(1, "B")));
    Study study =
        fab()
            .lot("B", 3)
            .lot("A", 2)
            .build()
            .withScheduler("own", (state, lots, seed) -> smallFirst);

    assertThat(study.ask("schedule").number("/lots/0/returned_min")).hasValue(7);
    assertThat(study.replay().number("/lots/0/returned_min")).hasValue(7);
    assertThat(study.compare("schedulers=fifo").json()).contains("\"reference\": \"own\"");
  }

  @Test
  void aCustomRuleIsTheReferenceOfAComparison() throws IOException {
    Study study = fab().build().withDispatchRule("own", Offer::first);

    Answer answer = study.compare("dispatch=fifo,none");

    assertThat(ServerClient.parse(answer.json()).findValuesAsText("dispatch"))
        .containsExactly("own", "fifo", "none");
    assertThat(answer.number("/designs/1/throughput_change_percent/mean")).hasValue(0);
    assertThat(study.ask("run", "trace").save(folder).resolveSibling("trace.csv")).isNotEmptyFile();
  }

  @Test
  void aCustomObjectiveIsNamedInThePlansAnswer() {
    Study study =
        fab()
            .lot("B", 3)
            .lot("A", 2)
            .build()
            .withObjective("returns", (lot, returned) -> Math.max(0, returned));

    Answer answer = study.ask("schedule");

    assertThat(answer.text()).contains("planned by auto for returns");
    assertThat(answer.number("/lots/0/returned_min")).hasValue(7);
  }

  @Test
  void aQuestionThatCannotBePutSaysWhy() {
    Study study = fab().lot("A", 2).build();

    assertThatThrownBy(() -> study.ask("size")).hasMessageContaining("size-ports");
    assertThatThrownBy(() -> study.ask("reproduce")).hasMessageContaining("takes no scenario");
    assertThatThrownBy(() -> study.ask("emulate")).hasMessageContaining("plan=FILE");
    assertThatThrownBy(() -> study.ask("run", "lots=other.csv")).hasMessageContaining("already");
    assertThatThrownBy(() -> study.ask("run", "seed")).hasMessageContaining("NAME=VALUE");
  }
}
