package stepsim.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stepsim.model.LotTimes;

/**
 * When the lots of one plan are said to be back, by the emulator or by the plan's own claims.
 *
 * @param returns by lot; a lot that is missing is not checked
 */
record PlanPrediction(Map<String, Long> returns) {
  static PlanPrediction of(List<LotTimes> predicted) {
    return new PlanPrediction(
        predicted.stream().collect(Collectors.toMap(lot -> lot.lot().name(), LotTimes::returned)));
  }

  /**
   * Each predicted lot against its real return, by name and in plan order. A lot can start once it
   * and all ahead of it on its stepper are released.
   *
   * @param opening the time from which the returns count
   */
  Map<String, ShiftResult.Makespans> byLot(List<LotTimes> played, long opening) {
    Map<Integer, Long> starts = new HashMap<>();
    Map<String, ShiftResult.Makespans> lots = new LinkedHashMap<>();
    for (LotTimes lot : played) {
      long start =
          starts.merge(lot.stepper(), Math.max(0, lot.lot().release() - opening), Math::max);
      Long predicted = returns.get(lot.lot().name());
      if (predicted != null) {
        lots.put(lot.lot().name(), new ShiftResult.Makespans(predicted, lot.returned(), start));
      }
    }
    return lots;
  }

  ShiftResult.Makespans makespans(List<LotTimes> played, long opening) {
    Collection<ShiftResult.Makespans> lots = byLot(played, opening).values();
    long simulated = lots.stream().mapToLong(ShiftResult.Makespans::simulated).max().orElse(0);
    return lots.stream()
        .max(Comparator.comparingLong(ShiftResult.Makespans::predicted))
        .map(last -> new ShiftResult.Makespans(last.predicted(), simulated, last.earliestStart()))
        .orElse(new ShiftResult.Makespans(0, 0));
  }
}
