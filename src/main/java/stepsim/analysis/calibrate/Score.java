package stepsim.analysis.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.study.Estimate;
import stepsim.study.Verdict;

/**
 * Says how well a model predicts the lots of all tools in a log. A lot's residency is its time in
 * the tool. All errors are percentages.
 *
 * @param residencyError the mean absolute error of the lots' residency, divided by the mean
 *     residency
 * @param naiveResidencyError the same error for a model that knows only the mean time per wafer
 * @param residencyByChance the error that even the true model would have, because times vary at
 *     random
 * @param throughput the score of the throughput, which is absent if no tool was ever kept busy
 */
record Score(
    List<ToolScore> tools,
    int lots,
    double residencyError,
    double naiveResidencyError,
    double residencyByChance,
    Optional<Throughput> throughput) {
  /**
   * A model fails if its throughput is off by more than this percentage plus the error by chance.
   */
  static final double THROUGHPUT_TOLERANCE = 2;

  /**
   * A model fails if its residency is off by more than this percentage plus an allowance for
   * chance.
   */
  static final double RESIDENCY_TOLERANCE = 5;

  /**
   * Lots in one queue are delayed together, so their errors by chance do not average out well. The
   * allowance is therefore this many times the expected error, a round figure set by judgement.
   */
  private static final double CHANCE_ALLOWANCE = 1.5;

  /**
   * Compares the model's throughput with the log's, over the stretches in which a tool was kept
   * busy.
   *
   * @param realPerHour the log's wafers per hour in those stretches
   * @param error the model's error, which is positive if the model is too fast
   * @param byChance how far even the true model could be off either way, with 95% confidence
   */
  record Throughput(double realPerHour, double error, double naiveError, double byChance) {}

  /**
   * Pools the scores of the tools.
   *
   * @param fittedPerScored the number of fitted lots for each scored lot, or infinity if the model
   *     was not fitted; a fit to few lots adds a chance error of its own
   */
  static Score of(List<ToolScore> tools, double fittedPerScored) {
    List<ToolScore.LotScore> lots = tools.stream().flatMap(tool -> tool.lots().stream()).toList();
    double real = Math.max(1, lots.stream().mapToDouble(ToolScore.LotScore::real).sum());
    return new Score(
        tools,
        lots.size(),
        100 * lots.stream().mapToDouble(lot -> Math.abs(lot.predicted() - lot.real())).sum() / real,
        100 * lots.stream().mapToDouble(lot -> Math.abs(lot.naive() - lot.real())).sum() / real,
        100 * lots.stream().mapToDouble(ToolScore.LotScore::byChance).sum() / real,
        throughput(tools, fittedPerScored));
  }

  /**
   * Returns the verdict. A model passes only if the error by chance is within the tolerance too,
   * because otherwise a small error of throughput could be luck.
   */
  Verdict verdict() {
    if (failsOnThroughput() || failsOnResidency()) {
      return Verdict.FAIL;
    }
    return throughput
            .filter(
                rate -> Math.max(Math.abs(rate.error()), rate.byChance()) <= THROUGHPUT_TOLERANCE)
            .isPresent()
        ? Verdict.PASS
        : Verdict.UNDECIDED;
  }

  boolean failsOnThroughput() {
    return throughput
        .filter(rate -> Math.abs(rate.error()) > THROUGHPUT_TOLERANCE + rate.byChance())
        .isPresent();
  }

  boolean failsOnResidency() {
    return residencyError > RESIDENCY_TOLERANCE + CHANCE_ALLOWANCE * residencyByChance;
  }

  private static Optional<Throughput> throughput(List<ToolScore> tools, double fittedPerScored) {
    double real = tools.stream().mapToDouble(ToolScore::realBusyTime).sum();
    int replications = tools.stream().mapToInt(tool -> tool.busyTimes().size()).min().orElseThrow();
    double[] times = new double[replications];
    Arrays.setAll(
        times, number -> tools.stream().mapToDouble(tool -> tool.busyTimes().get(number)).sum());
    Estimate predicted = Estimate.of(times);
    if (real <= 0 || predicted.mean() <= 0) {
      return Optional.empty();
    }
    // If one run has variance v, the interval of the mean of n replications allows only for v / n.
    // The log is one more run, which adds v, and the fit adds v / fittedPerScored. So the interval
    // is widened by the square root of (v / n + v + v / fittedPerScored) / (v / n).
    double widening = Math.sqrt(1 + replications * (1 + 1 / fittedPerScored));
    double naive = Math.max(1, tools.stream().mapToDouble(ToolScore::naiveBusyTime).sum());
    return Optional.of(
        new Throughput(
            tools.stream().mapToLong(ToolScore::busyWafers).sum() / Millis.toHours(real),
            100 * (real / predicted.mean() - 1),
            100 * (real / naive - 1),
            100
                * widening
                * predicted.interval().map(Estimate.Interval::halfWidth).orElse(0.0)
                / predicted.mean()));
  }
}
