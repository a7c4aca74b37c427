package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepsim.cli.FaultCase.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.api.Study;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;

/**
 * Time in the stocker before the start counts. Two lots of 25 min have waited for 600 and for 5
 * min, and the younger lot is listed first. Oldest first, their cycle times are 625 and 55 min.
 */
class StockerAgeTest {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dispatch=fifo",
        "dispatch=shortest",
        "dispatch=edd",
        "dispatch=same-mask",
        "dispatch=auto",
        "dispatch=none scheduler.name=fifo",
        "dispatch=none scheduler.name=fifo shifts.replan=true",
        "dispatch=none scheduler.name=auto"
      })
  void theOlderOfTwoLikeLotsGoesFirst(String settings) {
    Object[] options = ("--set " + settings.replace(" ", " --set ")).split(" ");

    JsonNode run = fault().json("run", options);

    assertThat(metric(run, "cycle_time_min")).isEqualTo(340);
    assertThat(run.at("/metrics/max_cycle_time_min").asDouble()).isEqualTo(625);
  }

  @Test
  void theSavedFilesKeepTheAges() {
    fault().json("run");

    JsonNode again =
        Stepsim.call(
                "run", out.resolve("scenario.resolved.yaml"), "--json", "--out", out.resolve("2"))
            .json();

    assertThat(metric(again, "cycle_time_min")).isEqualTo(340);
  }

  @Test
  void theObjectiveAndItsBoundCountTheAges() {
    ScheduleResult result =
        Study.load(fault().file("s.yaml"), fault().file("l.csv"), "scheduler.objective=cycle-time")
            .schedule();

    assertThat(result.times().meanCycleTime()).hasValue(Fabs.minutes(340));
    assertThat(result.objectiveBound()).isEqualTo(result.objectiveValue());
  }

  @Test
  void aNegativeNumberIsAnAgeOnlyUnderTheHeadingThatStepsimWrites() {
    Path list = Fabs.write(out, "l.csv", "lot,wafers,release\nA,25,-1\n");

    Stepsim call = Stepsim.call("check", fault().file("s.yaml"), "--lots", list);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("l.csv:2", "-1");
  }

  private FaultCase fault() {
    return new FaultCase("stocker-age-lost", out);
  }
}
