package stepsim.analysis.plan;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stepsim.model.Fleet;
import stepsim.model.LotTimes;
import stepsim.model.PlannedStop;
import stepsim.model.Stepper;
import stepsim.model.StopCalendar;
import stepsim.study.ShiftResult;

/**
 * When the lots of one plan are said to be back, by the emulator or by the plan's own claims.
 *
 * @param returns by lot; a lot that is missing is not checked
 * @param downUntil by stepper: its arrival, or the certain end of a stop that begins then
 */
public record PlanPrediction(Map<String, Long> returns, Map<Integer, Long> downUntil) {
  public static PlanPrediction of(List<LotTimes> predicted) {
    return new PlanPrediction(
        predicted.stream().collect(Collectors.toMap(lot -> lot.lot().name(), LotTimes::returned)),
        Map.of());
  }

  /**
   * For a plan from empty tools. Claims get no tolerance for the time in which nothing can start.
   */
  public static PlanPrediction claimed(Map<String, Long> claims, Fleet fleet) {
    Map<Integer, Long> downUntil = new HashMap<>();
    for (Stepper stepper : fleet.steppers()) {
      long arrival = stepper.availableFrom();
      downUntil.put(stepper.number(), arrival);
      for (PlannedStop stop : StopCalendar.of(stepper, fleet).between(arrival, arrival + 1)) {
        downUntil.merge(
            stepper.number(), stop.length().isRandom() ? 0 : stop.expectedEnd(), Math::max);
      }
    }
    return new PlanPrediction(claims, downUntil);
  }

  /**
   * Each predicted lot against its real return, by name and in plan order. A lot can start once it
   * and all ahead of it on its stepper are released.
   *
   * @param opening the time from which the returns count
   */
  public Map<String, ShiftResult.Makespans> byLot(List<LotTimes> played, long opening) {
    Map<Integer, Long> starts = new HashMap<>(downUntil);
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

  public ShiftResult.Makespans makespans(List<LotTimes> played, long opening) {
    Collection<ShiftResult.Makespans> lots = byLot(played, opening).values();
    long simulated = lots.stream().mapToLong(ShiftResult.Makespans::simulated).max().orElse(0);
    return lots.stream()
        .max(Comparator.comparingLong(ShiftResult.Makespans::predicted))
        .map(last -> new ShiftResult.Makespans(last.predicted(), simulated, last.earliestStart()))
        .orElse(new ShiftResult.Makespans(0, 0));
  }
}
