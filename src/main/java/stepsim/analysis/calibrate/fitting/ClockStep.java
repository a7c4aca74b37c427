package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.model.Millis;

/** Finds the step of a log's clock, such as 1,000 ms for a log in whole seconds. */
public final class ClockStep {
  /**
   * These are the steps in milliseconds that a clock may have, coarsest first. They include decimal
   * fractions of hours and minutes: 36,000 is 0.01 h, and 600 is 0.01 min.
   */
  private static final List<Long> STEPS =
      List.of(60_000L, 36_000L, 10_000L, 6_000L, 3_600L, 1_000L, 600L, 100L, 60L, 10L);

  /** A few times with more digits must not hide the step. */
  private static final double LEAST_SHARE_ON_STEP = 0.95;

  /** So many wafers show the step. */
  private static final int WAFERS_SAMPLED = 2_000;

  private ClockStep() {}

  /**
   * Returns the coarsest step that nearly all exits keep to. Fixed times of whole minutes keep to a
   * coarse step too. But rounding, unlike those, makes the stays of every stage differ by one step.
   */
  public static double of(WaferStays stays) {
    int wafers = Math.min(stays.wafers(), WAFERS_SAMPLED);
    long[] exits =
        stays.stages().stream()
            .flatMapToLong(
                stage -> IntStream.range(0, wafers).filter(stage::isLogged).mapToLong(stage::out))
            .toArray();
    return coarsest(
        exits,
        step ->
            step <= Millis.SECOND
                || stays.stages().stream().allMatch(stage -> isRounded(stage, wafers, step)));
  }

  /** Returns the coarsest step that nearly all track-outs of a lot history keep to. */
  public static double of(List<LoggedLot> lots) {
    return coarsest(lots.stream().mapToLong(LoggedLot::end).toArray(), step -> true);
  }

  private static double coarsest(long[] exits, LongPredicate isCredible) {
    for (long step : STEPS) {
      long onStep =
          Arrays.stream(exits).filter(exit -> (exit - exits[exits.length / 2]) % step == 0).count();
      if (onStep >= LEAST_SHARE_ON_STEP * exits.length && isCredible.test(step)) {
        return (double) step;
      }
    }
    return 1;
  }

  /** A stage whose stays are all alike, and no shorter than a step, shows no rounding. */
  private static boolean isRounded(StageStays stage, int wafers, long step) {
    Set<Long> lengths =
        IntStream.range(0, wafers)
            .filter(stage::isLogged)
            .mapToObj(stage::length)
            .collect(Collectors.toSet());
    return lengths.isEmpty()
        || lengths.stream().anyMatch(length -> length == 0 || lengths.contains(length + step));
  }
}
