package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.support.Cancellation;

/**
 * Holds each lot's {@link Passage} on each stepper, by their indices. Steppers of one kind share
 * their passages.
 */
final class Passages {
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;
  private final List<List<Passage>> passages = new ArrayList<>();

  /** Gives some time that a lot needs on a stepper, such as its work at one stage. */
  interface Cost {
    long of(int stepper, int lot);
  }

  Passages(Emulator emulator) {
    lots = emulator.lots();
    steppers = emulator.steppers();

    Map<Integer, List<Passage>> byKind = new HashMap<>();
    for (int k = 0; k < steppers.size(); k++) {
      Cancellation.check();
      Stepper stepper = steppers.get(k).stepper();
      passages.add(
          byKind.computeIfAbsent(
              stepper.kind(),
              kind -> lots.stream().map(lot -> new Passage(lot, stepper)).toList()));
    }
  }

  List<Passage> on(int stepper) {
    return passages.get(stepper);
  }

  Passage of(int stepper, int lot) {
    return passages.get(stepper).get(lot);
  }

  /** Returns each lot's least cost among the steppers that are qualified for it. */
  long[] least(Cost cost) {
    long[] least = new long[lots.size()];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int k = 0; k < steppers.size(); k++) {
      for (int lot = 0; lot < least.length; lot++) {
        if (steppers.get(k).isQualifiedFor(lot)) {
          least[lot] = Math.min(least[lot], cost.of(k, lot));
        }
      }
    }
    return least;
  }

  /** Does the same for some of the lots, and sorts the result. */
  long[] leastSmallestFirst(int[] some, Cost cost) {
    long[] least = least(cost);
    return Arrays.stream(some).mapToLong(lot -> least[lot]).sorted().toArray();
  }

  long[] leastSmallestFirst(Cost cost) {
    long[] least = least(cost);
    Arrays.sort(least);
    return least;
  }
}
