package stepsim.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.support.Cancellation;

/** Each lot's {@link Passage} on each stepper. Both are named by their index. */
final class Passages {
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;
  private final List<List<Passage>> passages = new ArrayList<>();

  /** What a lot needs of something on a stepper. */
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

  /** Each lot's least cost on a qualified stepper. */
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

  long[] leastSmallestFirst(Cost cost) {
    long[] least = least(cost);
    Arrays.sort(least);
    return least;
  }
}
