package stepsim.model;

import java.util.List;
import java.util.Set;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import stepsim.support.Internal;

/** How long a step takes, in milliseconds. */
public sealed interface Distribution {
  static Distribution zero() {
    return new Fixed(0);
  }

  /**
   * Returns the mean of the draws in milliseconds. A scheduler plans with this mean when it cannot
   * know the draw.
   */
  double trueMean();

  /** Returns the mean, rounded to whole milliseconds. */
  default long planned() {
    return Math.round(trueMean());
  }

  /**
   * Returns a distribution that always gives the planned time, which takes chance out of a step.
   */
  @Internal
  default Distribution steady() {
    return isRandom() ? new Fixed(planned()) : this;
  }

  /**
   * Returns the mean remaining time of a step that has already lasted {@code elapsed}, both in
   * milliseconds. A step that is uniform from 10 to 20 s has on average 3 s left after 14 s.
   */
  default double meanRemainingAfter(long elapsed) {
    return RemainingTime.of(this, elapsed);
  }

  /** Says whether two draws can differ. */
  default boolean isRandom() {
    return true;
  }

  /** A time that is the same in every draw, in milliseconds. */
  record Fixed(long time) implements Distribution {
    @Override
    public double trueMean() {
      return (double) time;
    }

    @Override
    public boolean isRandom() {
      return false;
    }
  }

  /** A time that is equally likely anywhere from {@code low} to {@code high} milliseconds. */
  record Uniform(long low, long high) implements Distribution {
    @Override
    public double trueMean() {
      return (low + high) / 2.0;
    }

    @Override
    public boolean isRandom() {
      return low < high;
    }
  }

  /** A time from {@code low} to {@code high} milliseconds that is most likely near {@code mode}. */
  record Triangular(long low, long mode, long high) implements Distribution {
    @Override
    public double trueMean() {
      return (low + mode + high) / 3.0;
    }

    @Override
    public boolean isRandom() {
      return low < high;
    }
  }

  /**
   * An exponential time with a mean in milliseconds. The time that remains does not depend on how
   * long the step has lasted.
   */
  record Exponential(long mean) implements Distribution {
    @Override
    public double trueMean() {
      return (double) mean;
    }
  }

  /** A distribution that is given by a mean and a standard deviation, both in milliseconds. */
  sealed interface MeanAndSd extends Distribution {
    long mean();

    long sd();

    @Override
    default double trueMean() {
      return (double) mean();
    }

    @Override
    default boolean isRandom() {
      return sd() > 0;
    }
  }

  /**
   * A lognormal time. The mean and standard deviation are those of the time itself, in
   * milliseconds, and not of its logarithm.
   */
  record Lognormal(long mean, long sd) implements MeanAndSd {}

  /**
   * A gamma-distributed time, whose shape and scale follow from the mean and standard deviation in
   * milliseconds.
   */
  record Gamma(long mean, long sd) implements MeanAndSd {}

  /**
   * A normal time in milliseconds, cut off at zero. A negative time is drawn again, so the true
   * mean is above {@code mean}.
   */
  record Normal(long mean, long sd) implements MeanAndSd {
    @Override
    public double trueMean() {
      if (sd == 0) {
        return (double) mean;
      }
      return TruncatedNormalDistribution.of((double) mean, (double) sd, 0, Double.POSITIVE_INFINITY)
          .getMean();
    }
  }

  /** A Weibull-distributed time. The scale is in milliseconds, and the shape has no unit. */
  record Weibull(double shape, long scale) implements Distribution {
    @Override
    public double trueMean() {
      return WeibullDistribution.of(shape, (double) scale).getMean();
    }
  }

  /** A time that is drawn from a list of observed times in milliseconds, each equally likely. */
  record Empirical(List<Long> times) implements Distribution {
    public Empirical {
      times = List.copyOf(times);
    }

    @Override
    public double trueMean() {
      return times.stream().mapToLong(Long::longValue).average().orElseThrow();
    }

    @Override
    public boolean isRandom() {
      return Set.copyOf(times).size() > 1;
    }
  }
}
