package stepsim.scheduler.builtin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.MaskCopies;
import stepsim.scheduler.PriorityRule;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Builds and scores plans for one batch in a fab with few copies of each mask. A plan is an array
 * of lot indices for each stepper of the state.
 */
record MaskBatch(FabState state, Emulator emulator, BatchCosts costs, MaskCopies limit) {
  /** Scores a plan with its waits for masks. */
  PlanScore withWaits(int[][] lists) {
    return new MaskTimetable(state, emulator, limit).score(lists, costs);
  }

  /**
   * Plans the lots mask by mask, starting with the mask that has the most wafers. Each lot goes to
   * the stepper that returns it soonest, allowing for waits for its mask.
   */
  int[][] groupedByMask() {
    MaskTimetable timetable = new MaskTimetable(state, emulator, limit);
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(emulator.steppers().size()).toList();
    for (int lot : byMask()) {
      LotTicket ticket = emulator.lots().get(lot).ticket();
      int stepper =
          IntStream.range(0, lists.size())
              .filter(one -> ticket.mayRunOn(numberOf(one)))
              .boxed()
              .min(Comparator.comparingLong(one -> timetable.wouldReturn(one, lot)))
              .orElseThrow();
      timetable.append(stepper, lot);
      lists.get(stepper).add(lot);
    }
    PriorityRule rule = new PriorityRule(emulator.lots(), emulator.now());
    int[][] arranged = new int[lists.size()][];
    for (int stepper = 0; stepper < lists.size(); stepper++) {
      StepperEmulator one = emulator.steppers().get(stepper);
      int[] list = mountedMaskFirst(one, lists.get(stepper).build());
      arranged[stepper] = rule.arrange(one, list, list.length);
    }
    return arranged;
  }

  /**
   * Returns the lots, with each lot of a shared mask qualified only for its stepper in the lists.
   */
  List<Lot> tiedTo(int[][] lists) {
    List<Lot> lots = new ArrayList<>(emulator.lots());
    for (int stepper = 0; stepper < lists.length; stepper++) {
      for (int index : lists[stepper]) {
        Lot lot = lots.get(index);
        if (lot.mask().shared()) {
          lots.set(index, new Lot(lot.ticket().onlyOn(Set.of(numberOf(stepper))), lot.recipes()));
        }
      }
    }
    return lots;
  }

  /** Saves a mask change, unless it would make the stepper wait for a lot's release. */
  private int[] mountedMaskFirst(StepperEmulator stepper, IntStream list) {
    Predicate<Integer> goesFirst =
        lot -> stepper.hasMaskOf(lot) && emulator.lots().get(lot).release() <= emulator.now();
    return list.boxed()
        .sorted(Comparator.comparing(lot -> !goesFirst.test(lot)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private List<Integer> byMask() {
    List<Lot> lots = emulator.lots();
    Map<Mask, Long> wafers =
        lots.stream()
            .collect(Collectors.groupingBy(Lot::mask, Collectors.summingLong(Lot::wafers)));
    Comparator<Lot> order =
        Comparator.comparingLong((Lot lot) -> -requireNonNull(wafers.get(lot.mask())))
            .thenComparing(lot -> lot.mask().name())
            .thenComparingLong(lot -> Math.max(emulator.now(), lot.release()))
            .thenComparing(lot -> lot.setup().orElse(""))
            .thenComparingLong(Lot::arrival);
    return IntStream.range(0, lots.size())
        .boxed()
        .sorted(Comparator.comparing(lots::get, order))
        .toList();
  }

  private int numberOf(int stepper) {
    return emulator.steppers().get(stepper).stepper().number();
  }
}
