package stepsim.analysis.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;
import stepsim.study.Verdict;

/**
 * Somebody else's return times, each against the simulation.
 *
 * @param lots those that have a claim, in plan order
 */
public record ClaimCheck(List<Claim> lots) {

  /**
   * One lot's claim, in milliseconds, and its simulated return, in minutes.
   *
   * @param earliestStart when the lot could first start; its error is a share of the time from then
   *     on
   * @param errorPercent positive where the claim is optimistic
   */
  public record Claim(
      String lot,
      int stepper,
      int position,
      long claimed,
      long earliestStart,
      Estimate simulatedMinutes,
      Estimate errorPercent,
      Verdict verdict) {}

  /** Each replication's times are in plan order. */
  public static ClaimCheck of(
      PlanPrediction prediction,
      List<List<LotTimes>> replications,
      Function<Estimate, Verdict> judge) {

    List<Map<String, ShiftResult.Makespans>> outcomes =
        replications.stream().map(played -> prediction.byLot(played, 0)).toList();
    List<Claim> checked = new ArrayList<>();
    for (LotTimes lot : replications.get(0)) {
      String name = lot.lot().name();
      if (prediction.returns().containsKey(name)) {
        checked.add(
            check(
                lot, outcomes.stream().map(one -> requireNonNull(one.get(name))).toList(), judge));
      }
    }
    return new ClaimCheck(checked);
  }

  public Verdict verdict() {
    return Verdict.ofAll(lots.stream().map(Claim::verdict).toList());
  }

  public Claim worst() {
    return Collections.max(
        lots, Comparator.comparingDouble(lot -> Math.abs(lot.errorPercent().mean())));
  }

  public long count(Verdict verdict) {
    return lots.stream().filter(lot -> lot.verdict() == verdict).count();
  }

  /** On each stepper that has one, the first lot that is out of tolerance. */
  public List<Claim> firstMisses() {
    Map<Integer, Claim> first = new TreeMap<>();
    lots.stream()
        .filter(lot -> lot.verdict() == Verdict.FAIL)
        .forEach(lot -> first.putIfAbsent(lot.stepper(), lot));
    return List.copyOf(first.values());
  }

  private static Claim check(
      LotTimes lot, List<ShiftResult.Makespans> outcomes, Function<Estimate, Verdict> judge) {
    Estimate error =
        Estimate.of(outcomes.stream().mapToDouble(ShiftResult.Makespans::errorPercent).toArray());
    double[] minutes =
        outcomes.stream()
            .mapToDouble(ShiftResult.Makespans::simulated)
            .map(Millis::toMinutes)
            .toArray();
    long claimed = outcomes.get(0).predicted();
    boolean isImpossible = claimed < outcomes.get(0).earliestStart();
    return new Claim(
        lot.lot().name(),
        lot.stepper(),
        lot.position(),
        claimed,
        outcomes.get(0).earliestStart(),
        Estimate.of(minutes),
        error,
        isImpossible ? Verdict.FAIL : judge.apply(error));
  }
}
