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

  /** The true mean, which is what a scheduler plans with when it cannot know the draw. */
  double trueMean();

  /** The mean, to the millisecond. */
  default long planned() {
    return Math.round(trueMean());
  }

  /** Always the planned time. */
  @Internal
  default Distribution steady() {
    return isRandom() ? new Fixed(planned()) : this;
  }

  /** How much longer it lasts on average, given that it has lasted so long. */
  default double meanRemainingAfter(long elapsed) {
    return RemainingTime.of(this, elapsed);
  }

  /** Whether two draws can differ. */
  default boolean isRandom() {
    return true;
  }

  /** Always the same time. */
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

  /** Any time from low to high, equally likely. */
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

  /** From low to high, most likely at the mode. */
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

  /** Memoryless. */
  record Exponential(long mean) implements Distribution {
    @Override
    public double trueMean() {
      return (double) mean;
    }
  }

  /** A family that is given by a mean and a standard deviation. */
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

  /** Mean and deviation are those of the time itself, not of its logarithm. */
  record Lognormal(long mean, long sd) implements MeanAndSd {}

  /** Shape and scale follow from the mean and deviation. */
  record Gamma(long mean, long sd) implements MeanAndSd {}

  /** Cut at zero: a negative time is drawn again, so the true mean is above {@code mean}. */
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

  /** The scale is a time; the shape has no unit. */
  record Weibull(double shape, long scale) implements Distribution {
    @Override
    public double trueMean() {
      return WeibullDistribution.of(shape, (double) scale).getMean();
    }
  }

  /** One of the observed times, each equally likely. */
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
