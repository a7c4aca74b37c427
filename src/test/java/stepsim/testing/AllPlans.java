package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.LotTicket;

/** Goes through every plan that keeps the qualifications and the priorities. */
public final class AllPlans {

  private AllPlans() {}

  /** The listener gets each lot's return, by its index. */
  public static void forEach(Emulator emulator, Consumer<long[]> listener) {
    List<List<Integer>> sequences =
        Stream.<List<Integer>>generate(ArrayList::new).limit(emulator.steppers().size()).toList();
    place(emulator, sequences, 0, listener);
  }

  /** Puts each lot in turn at every place on every stepper. */
  private static void place(
      Emulator emulator, List<List<Integer>> sequences, int lot, Consumer<long[]> listener) {
    if (lot == emulator.lots().size()) {
      long[] returns = new long[lot];
      if (IntStream.range(0, sequences.size())
          .allMatch(k -> time(emulator, k, sequences.get(k), returns))) {
        listener.accept(returns);
      }
      return;
    }
    for (List<Integer> sequence : sequences) {
      for (int place = 0; place <= sequence.size(); place++) {
        sequence.add(place, lot);
        place(emulator, sequences, lot + 1, listener);
        sequence.remove(place);
      }
    }
  }

  /** Whether the sequence is allowed. */
  public static boolean time(Emulator emulator, int k, List<Integer> sequence, long[] returns) {
    StepperEmulator stepper = emulator.steppers().get(k);
    Frontier frontier = stepper.newFrontier();
    for (int place = 0; place < sequence.size(); place++) {
      int lot = sequence.get(place);
      LotTicket ticket = emulator.lots().get(lot).ticket();
      long leaves = emulator.now() + stepper.departure(frontier, lot);
      for (int later : sequence.subList(place + 1, sequence.size())) {
        LotTicket other = emulator.lots().get(later).ticket();
        if (other.priority() > ticket.priority() && other.release() <= leaves) {
          return false;
        }
      }
      if (!ticket.mayRunOn(stepper.stepper().number())) {
        return false;
      }
      returns[lot] = stepper.append(frontier, lot);
    }
    return true;
  }
}
