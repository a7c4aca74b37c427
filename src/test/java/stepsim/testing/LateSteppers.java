package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Scenario;

/** Lets a scenario's steppers arrive after the start. */
public final class LateSteppers {
  private LateSteppers() {}

  /** Each kind of tool arrives at its time, in milliseconds. */
  public static Scenario at(Scenario scenario, long... arrivals) {
    List<Fleet.Group> groups = new ArrayList<>();
    for (Fleet.Group group : scenario.fleet().groups()) {
      groups.add(
          new Fleet.Group(group.count(), group.tool(), group.names(), arrivals[groups.size()]));
    }
    return scenario.copy().fleet(new Fleet(groups)).build();
  }

  /** Kinds arrive at the start, at a boundary, on a whole minute or at any time of ten shifts. */
  public static Scenario atRandom(Scenario scenario, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    long shift = scenario.shifts().length();
    long[] arrivals = new long[scenario.fleet().groups().size()];
    for (int kind = 0; kind < arrivals.length; kind++) {
      arrivals[kind] =
          switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> shift * random.nextInt(4);
            case 2 -> Millis.MINUTE * random.nextInt(40);
            default -> random.nextLong(10 * shift);
          };
    }
    return at(scenario, arrivals);
  }
}
