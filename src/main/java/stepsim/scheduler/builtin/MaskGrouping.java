package stepsim.scheduler.builtin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.emulator.Emulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.MaskCopies;
import stepsim.scheduler.PriorityRule;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Adapts another scheduler to a fab that has a limited number of copies of each mask. The emulator
 * ignores waits for masks, so a plan may send one mask's lots to several steppers at once. If such
 * waits would make the plan worse, this class ties each mask's lots to the few steppers that they
 * need, runs the scheduler again, and takes the best plan by a {@link MaskTimetable}.
 *
 * @param mayReorder If true, the lots in plain order of masks are a candidate plan too. It is false
 *     for {@code fifo}, whose purpose is to keep the order of arrival.
 */
record MaskGrouping(
    Scheduler scheduler,
    EmulatorMode mode,
    BatchCosts.Source costing,
    MaskCopies limit,
    boolean mayReorder)
    implements Scheduler {
  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Schedule free = scheduler.schedule(state, lots, seed);
    Emulator emulator = new Emulator(state, lots, mode);
    BatchCosts costs = costing.of(emulator);
    Batch batch = new Batch(state, emulator, limit);
    int[][] best = emulator.sequences(free.plan());
    PlanScore least = batch.newTimetable().score(best, costs);
    if (!costs.score(best).isBetterThan(least)) {
      return free;
    }
    int[][] grouped = batch.groupedByMask();
    Schedule tied = scheduler.schedule(state, batch.tiedTo(grouped), seed);
    List<int[][]> others = new ArrayList<>();
    others.add(emulator.sequences(tied.plan()));
    if (mayReorder) {
      others.add(grouped);
    }
    for (int[][] other : others) {
      PlanScore score = batch.newTimetable().score(other, costs);
      if (score.isBetterThan(least)) {
        best = other;
        least = score;
      }
    }
    // The reported makespan is the emulator's, which leaves out the waits for masks.
    return new Schedule(
        emulator.plan(best),
        costs.score(best).makespan(),
        free.lowerBound(),
        free.evaluations() + tied.evaluations(),
        List.of(),
        free.costBound());
  }

  /**
   * Builds plans for one batch. A plan is an array of lot indices for each stepper of the state.
   */
  private record Batch(FabState state, Emulator emulator, MaskCopies limit) {
    MaskTimetable newTimetable() {
      return new MaskTimetable(state, emulator, limit);
    }

    /**
     * Plans the lots mask by mask, starting with the mask that has the most wafers. Each lot goes
     * to the stepper that returns it soonest, allowing for waits for its mask.
     */
    int[][] groupedByMask() {
      MaskTimetable timetable = newTimetable();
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
        int[] list = lists.get(stepper).build().toArray();
        arranged[stepper] = rule.arrange(emulator.steppers().get(stepper), list, list.length);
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
}
