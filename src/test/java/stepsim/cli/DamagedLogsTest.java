package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.analysis.calibrate.CalibrateReport;
import stepsim.analysis.report.Report;
import stepsim.input.InputException;
import stepsim.testing.DamagedLog;
import stepsim.testing.Fabs;
import stepsim.testing.Logs;
import stepsim.testing.QuickSample;
import stepsim.testing.Slow;

/** Whatever is wrong with a log, the user gets a verdict, or a refusal that is about the log. */
@Slow
class DamagedLogsTest {
  private static final int FIRST_SEED = Integer.getInteger("logs.first", 0);
  private static final int LOGS =
      Integer.getInteger("logs.count", QuickSample.IN_FULL ? 2_000 : 30);

  /** Saving takes longer than the fit, so only one log in so many goes through the command. */
  private static final int ONE_SAVED_IN = 29;

  private static final String VERDICT = "a verdict";
  private static final String REFUSAL = "a refusal";

  /**
   * A refusal with these words stands in for any fault of the fitted scenario, so it must be rare.
   */
  private static final String LAST_RESORT = "no tool that stepsim can simulate";

  @TempDir Path folder;

  @Test
  void eachGivesAVerdictOrARefusalInTheLogsTerms() {
    Map<String, List<Integer>> seedsByOutcome =
        IntStream.range(FIRST_SEED, FIRST_SEED + LOGS)
            .parallel()
            .boxed()
            .collect(Collectors.groupingBy(this::outcome));

    assertThat(seedsByOutcome)
        .allSatisfy(
            (outcome, seeds) ->
                assertThat(outcome).as("seeds " + seeds).isIn(VERDICT, REFUSAL, LAST_RESORT));
    assertThat(seedsByOutcome.getOrDefault(LAST_RESORT, List.of())).hasSizeLessThan(2 + LOGS / 500);
    assertThat(seedsByOutcome.get(VERDICT)).hasSizeGreaterThan(LOGS / 3);
  }

  @Test
  void timesThatAreTooShortToSimulateAreRefusedInTheLogsTerms() {
    String log =
        IntStream.range(0, 20)
            .mapToObj(lot -> "L%d,1,0,%d".formatted(lot, lot + 1))
            .collect(Collectors.joining("\n", "lot,wafers,in (ms),out (ms)\n", ""));

    assertThatThrownBy(() -> Logs.fit(log))
        .hasMessageStartingWith("log.csv: ")
        .hasMessageContaining(LAST_RESORT);
  }

  private String outcome(int seed) {
    String log = DamagedLog.of(seed);
    try {
      Report report = CalibrateReport.of(Logs.fit(log));
      String shown = report.text() + report.json();
      if (shown.matches("(?s).*\\b(NaN|Infinity)\\b.*")) {
        return "a figure that is no number";
      }
      return seed % ONE_SAVED_IN == 0 ? outcomeOfCommand(seed, log) : VERDICT;
    } catch (InputException refusal) {
      if (refusal.problems().get(0).contains(LAST_RESORT)) {
        return LAST_RESORT;
      }
      boolean isAboutLog = refusal.problems().stream().allMatch(one -> one.startsWith("log.csv"));
      return isAboutLog && !refusal.getMessage().contains("scenario")
          ? REFUSAL
          : refusal.getMessage();
    } catch (RuntimeException crash) {
      return crash
          + " at "
          + List.of(crash.getStackTrace()).stream()
              .filter(frame -> frame.getClassName().startsWith("stepsim"))
              .limit(3)
              .toList();
    }
  }

  /** What is saved must open again, and must be scored against its own log. */
  private String outcomeOfCommand(int seed, String log) {
    Path out = folder.resolve("fit" + seed);
    Stepsim fit = Stepsim.call("calibrate", Fabs.write(folder, seed + ".csv", log), "--out", out);
    if (fit.status() != 0) {
      return fit.err();
    }
    Stepsim check =
        Stepsim.call("check", out.resolve("scenario.yaml"), "--lots", out.resolve("lots.csv"));
    if (check.status() != 0) {
      return check.err();
    }
    Stepsim score =
        Stepsim.call(
            "calibrate",
            folder.resolve(seed + ".csv"),
            "--against",
            out.resolve("scenario.yaml"),
            "--out",
            out.resolve("score"));
    return score.status() <= 1 ? VERDICT : score.err();
  }
}
