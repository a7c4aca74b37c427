package stepsim.analysis.reproduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.model.Tool;

/**
 * One of the 100 cases of Chiou and Wu (2014), with what they report for it.
 *
 * @param makespan GA-Tabu's mean, in minutes
 * @param seconds by method, its mean processor time; in ten cases only GA-Tabu's is known
 * @param gaps by method: how much longer than GA-Tabu's its mean makespan is, in percent
 */
public record PublishedCase(
    int steppers,
    int lots,
    int yieldPercent,
    double makespan,
    Map<String, Double> seconds,
    Map<String, Double> gaps) {

  /** The method that the paper measures all others against. */
  static final String REFERENCE = "ga-tabu";

  public PublishedCase {
    seconds = Map.copyOf(seconds);
    gaps = Map.copyOf(gaps);
  }

  /** Absent for a method that the paper did not try. */
  Optional<Double> gapOf(String method) {
    return method.equals(REFERENCE) ? Optional.of(0.0) : Optional.ofNullable(gaps.get(method));
  }

  /** Absent unless all methods' times are known, so that their means are over the same cases. */
  Optional<Double> secondsOf(String method) {
    return Optional.ofNullable(seconds.get(method)).filter(unused -> seconds.size() > gaps.size());
  }

  /** Each case has lots of its own, whichever other cases are run with it. */
  Scenario scenario(Scenario base) {
    Tool tool = base.fleet().groups().get(0).tool();
    LotMix mix = new LotMix(new LotMix.Yield(yieldPercent / 100.0), OptionalInt.empty());
    long ownSeed = ((base.seed() * 1_000 + steppers) * 1_000 + lots) * 1_000 + yieldPercent;
    return base.copy()
        .fleet(new Fleet(List.of(new Fleet.Group(steppers, tool))))
        .supply(new Supply.PerShift(lots, mix))
        .seed(ownSeed)
        .build();
  }
}
