package stepsim.analysis.calibrate.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import stepsim.analysis.calibrate.fitting.FittedTime;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;

/**
 * Holds a mean time with the range that the log allows for it, and compares and pools such times.
 */
record Measured(double mean, Range range) {
  /**
   * Times within this share of each other count as equal, as a model is no more exact than that.
   */
  private static final double NEGLIGIBLE = 0.01;

  /**
   * Dozens of tools make hundreds of comparisons, and 95% ranges would part some like tools by
   * chance. Widened by this factor, they do so in about one comparison of 2,000.
   */
  private static final double WIDENING = 1.8;

  /**
   * Like tools do differ a little, so none counts as more exact than this share of its time. One
   * tool with a very narrow range then cannot outweigh the rest.
   */
  private static final double LEAST_WIDTH = NEGLIGIBLE / 2;

  /** A range is a confidence interval if its two sides are equal within this share of its width. */
  private static final double EVEN_SIDES = 0.1;

  static Measured of(FittedTime time) {
    return new Measured(time.mean(), time.range());
  }

  static Measured ofMaskChange(FittedTool.Aligner aligner) {
    return new Measured(aligner.maskChange(), aligner.range());
  }

  /**
   * Says whether the two times are further apart than their ranges allow.
   *
   * @param work the tool's time for a wafer or a lot, beside which a part of a short time is
   *     negligible
   */
  boolean differsFrom(Measured other, double work) {
    Measured lower = mean <= other.mean ? this : other;
    Measured higher = mean <= other.mean ? other : this;
    double byChance = WIDENING * Math.hypot(lower.above(), higher.below());
    return higher.mean - lower.mean > byChance + NEGLIGIBLE * Math.max(work, higher.mean);
  }

  /**
   * Returns the mean of the times, in which an exact time counts for more. Bounds such as "at most
   * 40 s" serve only if there is nothing else, and the narrowest is then taken.
   */
  static Measured pooled(List<Measured> times) {
    List<Measured> shown = times.stream().filter(time -> time.range.low() > 0).toList();
    Measured narrowest =
        Collections.min(
            shown.isEmpty() ? times : shown, Comparator.comparingDouble(Measured::width));
    if (shown.isEmpty()) {
      return narrowest;
    }
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (Measured time : shown) {
      double weight = Math.pow(Math.max(time.width(), LEAST_WIDTH * time.mean), -2);
      weights += weight;
      sum += weight * time.mean;
      squares += Math.pow(weight * time.width() / 2, 2);
    }
    double mean = sum / weights;
    double half = Math.sqrt(squares) / weights;
    // An uneven range holds more than chance, and that part does not shrink with further tools.
    return shown.stream().allMatch(Measured::isEven)
        ? new Measured(mean, new Range(Math.max(0, mean - half), mean + half))
        : narrowest.movedTo(mean);
  }

  /** Returns a time of the given shape with this mean and range. */
  FittedTime shapedLike(FittedTime shape) {
    if (shape.mean() <= 0) {
      return new FittedTime(
          FittedTime.Family.FIXED, List.of(mean), mean, range, OptionalDouble.empty(), List.of());
    }
    double factor = mean / shape.mean();
    List<Double> parameters = new ArrayList<>(shape.parameters());
    // A Weibull's first parameter is its shape, which is no time.
    int firstTime = shape.family() == FittedTime.Family.WEIBULL ? 1 : 0;
    parameters.subList(firstTime, parameters.size()).replaceAll(time -> factor * time);
    return new FittedTime(
        shape.family(), List.copyOf(parameters), mean, range, shape.pValue(), shape.curve());
  }

  /** Returns the same range around another mean. */
  Measured movedTo(double other) {
    return new Measured(other, new Range(Math.max(0, other - below()), other + above()));
  }

  private boolean isEven() {
    return Math.abs(above() - below()) <= EVEN_SIDES * width() + Math.ulp(2 * mean);
  }

  private double width() {
    return range.high() - range.low();
  }

  private double above() {
    return Math.max(0, range.high() - mean);
  }

  private double below() {
    return Math.max(0, mean - range.low());
  }
}
