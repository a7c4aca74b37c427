package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import stepsim.model.Millis;
import stepsim.study.Estimate;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;

/**
 * Output and stocker level over one or more consecutive shifts, across the replications.
 *
 * @param first the number of a shift, from 1
 */
public record ShiftTrend(int first, int last, Estimate wafersPerHour, Estimate stockerLots) {
  /** Shifts are taken together so that there are at most so many steps. */
  public static List<ShiftTrend> of(RunResult result, int mostSteps) {
    int shifts = result.shifts().stream().mapToInt(ShiftResult::number).max().orElse(0);
    int each = Math.max(1, (shifts + mostSteps - 1) / mostSteps);
    Map<Integer, List<ShiftResult>> steps =
        result.shifts().stream()
            .collect(
                Collectors.groupingBy(
                    shift -> (shift.number() - 1) / each, TreeMap::new, Collectors.toList()));
    List<ShiftTrend> trend = new ArrayList<>();
    steps.forEach(
        (step, all) -> {
          Collection<List<ShiftResult>> replications =
              all.stream()
                  .collect(
                      Collectors.groupingBy(
                          ShiftResult::replication, TreeMap::new, Collectors.toList()))
                  .values();
          trend.add(
              new ShiftTrend(
                  step * each + 1,
                  Math.min(shifts, (step + 1) * each),
                  overTime(replications, shift -> (double) shift.wafersReturned() * Millis.HOUR),
                  overTime(replications, shift -> shift.stockerLots() * shift.length())));
        });
    return trend;
  }

  private static Estimate overTime(
      Collection<List<ShiftResult>> replications, ToDoubleFunction<ShiftResult> amount) {
    ToDoubleFunction<List<ShiftResult>> rate =
        shifts ->
            shifts.stream().mapToDouble(amount).sum()
                / Math.max(1, shifts.stream().mapToLong(ShiftResult::length).sum());
    return Estimate.of(replications.stream().mapToDouble(rate).toArray())
        .within(0, Double.POSITIVE_INFINITY);
  }
}
