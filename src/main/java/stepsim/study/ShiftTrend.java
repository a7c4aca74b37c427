package stepsim.study;

import java.util.List;
import java.util.stream.IntStream;
import stepsim.model.Millis;

/**
 * Output and stocker level over one or more consecutive shifts, across the replications.
 *
 * @param first the number of a shift, from 1
 */
public record ShiftTrend(int first, int last, Estimate wafersPerHour, Estimate stockerLots) {
  /**
   * Shifts are taken together so that there are at most so many steps. A replication that has ended
   * counts with an empty stocker and no output.
   */
  public static List<ShiftTrend> of(RunResult result, int mostSteps) {
    int shifts = result.shifts().stream().mapToInt(ShiftResult::number).max().orElse(0);
    int each = Math.max(1, (shifts + mostSteps - 1) / mostSteps);
    int steps = (shifts + each - 1) / each;
    double[][] rates = new double[steps][result.scenario().replications()];
    double[][] levels = new double[steps][result.scenario().replications()];
    double hours = Millis.toHours((double) result.scenario().shifts().length());
    for (ShiftResult shift : result.shifts()) {
      int step = (shift.number() - 1) / each;
      int size = Math.min(each, shifts - step * each);
      rates[step][shift.replication() - 1] += shift.wafersReturned() / hours / size;
      levels[step][shift.replication() - 1] += shift.stockerLots() / size;
    }
    return IntStream.range(0, steps)
        .mapToObj(
            step ->
                new ShiftTrend(
                    step * each + 1,
                    Math.min(shifts, (step + 1) * each),
                    Estimate.of(rates[step]).within(0, Double.POSITIVE_INFINITY),
                    Estimate.of(levels[step]).within(0, Double.POSITIVE_INFINITY)))
        .toList();
  }
}
