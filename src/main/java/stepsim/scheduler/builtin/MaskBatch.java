package stepsim.scheduler.builtin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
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
    return arranged(listsFor(byMask(mask -> 0)));
  }

  /**
   * Returns the best of some plans by mask, with its waits. Besides the plain one, masks that other
   * lots still need, such as those on a stepper that is down, may come last, so that their lots
   * hold no list up. And each stepper may start with the mask that it has mounted.
   */
  int[][] bestGrouping() {
    int[][] plain = groupedByMask();
    int[][] heldLast =
        arranged(listsFor(byMask(new MaskTimetable(state, emulator, limit)::usableFrom)));
    int[][] better = withWaits(heldLast).isBetterThan(withWaits(plain)) ? heldLast : plain;
    int[][] mountedFirst = arranged(mountedMaskFirst(better));
    return withWaits(mountedFirst).isBetterThan(withWaits(better)) ? mountedFirst : better;
  }

  private int[][] listsFor(List<Integer> order) {
    MaskTimetable timetable = new MaskTimetable(state, emulator, limit);
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(emulator.steppers().size()).toList();
    for (int lot : order) {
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
    return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** Brings hot lots forward as far as the priorities ask. */
  private int[][] arranged(int[][] lists) {
    PriorityRule rule = new PriorityRule(emulator.lots(), emulator.now());
    int[][] arranged = new int[lists.length][];
    Arrays.setAll(
        arranged, k -> rule.arrange(emulator.steppers().get(k), lists[k], lists[k].length));
    return arranged;
  }

  private int[][] mountedMaskFirst(int[][] lists) {
    int[][] reordered = new int[lists.length][];
    for (int stepper = 0; stepper < lists.length; stepper++) {
      StepperEmulator one = emulator.steppers().get(stepper);
      reordered[stepper] =
          Arrays.stream(lists[stepper])
              .boxed()
              .sorted(Comparator.comparing(lot -> !one.hasMaskOf(lot)))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return reordered;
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

  private List<Integer> byMask(ToLongFunction<Mask> usableFrom) {
    List<Lot> lots = emulator.lots();
    Map<Mask, Long> wafers =
        lots.stream()
            .collect(Collectors.groupingBy(Lot::mask, Collectors.summingLong(Lot::wafers)));
    Map<Mask, Long> usable =
        wafers.keySet().stream().collect(Collectors.toMap(mask -> mask, usableFrom::applyAsLong));
    Comparator<Lot> order =
        Comparator.comparingLong((Lot lot) -> requireNonNull(usable.get(lot.mask())))
            .thenComparingLong(lot -> -requireNonNull(wafers.get(lot.mask())))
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
