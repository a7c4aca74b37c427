package stepsim.study;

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
 * @param seconds GA-Tabu's mean processor time
 * @param gaps by method: how much longer than GA-Tabu's its mean makespan is, in percent
 */
public record PublishedCase(
    int steppers,
    int lots,
    int yieldPercent,
    double makespan,
    double seconds,
    Map<String, Double> gaps) {

  /** The method that the paper measures all others against. */
  public static final String REFERENCE = "ga-tabu";

  public PublishedCase {
    gaps = Map.copyOf(gaps);
  }

  /** Absent for a method that the paper did not try. */
  Optional<Double> gapOf(String method) {
    return method.equals(REFERENCE) ? Optional.of(0.0) : Optional.ofNullable(gaps.get(method));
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
