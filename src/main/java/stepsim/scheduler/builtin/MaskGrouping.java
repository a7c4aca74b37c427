package stepsim.scheduler.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.MaskCopies;
import stepsim.scheduler.ListPlanner;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.cost.BatchCosts;

/**
 * Adapts another scheduler to a fab that has a limited number of copies of each mask. The emulator
 * ignores waits for masks, so a plan may send one mask's lots to several steppers at once. If such
 * waits would make the plan worse, this class ties each mask's lots to the few steppers that they
 * need, runs the scheduler again, and takes the best plan by a {@link MaskTimetable}. It leaves out
 * a search that has too little to gain over the lots in plain order of masks.
 *
 * @param mayReorder If true, the lots in plain order of masks are a candidate plan too. It is false
 *     for {@code fifo}, whose purpose is to keep the order of arrival.
 * @param stopWithin A plan within this share of a lower bound is good enough.
 */
record MaskGrouping(
    Scheduler scheduler,
    EmulatorMode mode,
    BatchCosts.Source costing,
    MaskCopies limit,
    boolean mayReorder,
    double stopWithin)
    implements Scheduler {
  /**
   * A search may wait far less for masks than the order of arrival does. On batches of 6 to 150
   * lots, this margin made no plan longer, whereas a margin of 3 cost up to 2%.
   */
  private static final int FAR_MORE = 30;

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Emulator emulator = new Emulator(state, lots, mode);
    BatchCosts costs = costing.of(emulator);
    MaskBatch batch = new MaskBatch(state, emulator, costs, limit);
    int[][] grouped = mayReorder ? batch.bestGrouping() : batch.groupedByMask();
    // Only a makespan has a bound that is tight enough to tell what a search could gain.
    OptionalLong toBeat =
        mayReorder && costs.areNone() && !lots.isEmpty()
            ? OptionalLong.of(batch.withWaits(grouped).makespan())
            : OptionalLong.empty();

    Optional<Schedule> unsearched =
        toBeat.isPresent() ? inPlaceOfSearch(batch, toBeat.getAsLong()) : Optional.empty();
    Schedule free = unsearched.orElseGet(() -> scheduler.schedule(state, lots, seed));
    int[][] freeLists = emulator.sequences(free.plan());
    if (!costs.score(freeLists).isBetterThan(batch.withWaits(freeLists))) {
      return free;
    }

    List<int[][]> candidates = new ArrayList<>();
    candidates.add(freeLists);
    long evaluations = free.evaluations();
    List<Lot> tiedLots = batch.tiedTo(grouped);
    if (toBeat.isEmpty()
        || !isGoodEnough(toBeat.getAsLong(), new Emulator(state, tiedLots, mode))) {
      Schedule tied = scheduler.schedule(state, tiedLots, seed);
      candidates.add(emulator.sequences(tied.plan()));
      evaluations += tied.evaluations();
    }

    if (mayReorder) {
      candidates.add(grouped);
    }
    int[][] best = Collections.min(candidates, Comparator.comparing(batch::withWaits));
    // The reported makespan is the emulator's, which leaves out the waits for masks.
    return new Schedule(
        emulator.plan(best),
        costs.score(best).makespan(),
        free.lowerBound(),
        evaluations,
        List.of(),
        free.costBound());
  }

  /**
   * A search that is blind to the waits for masks can gain no more than the gap between the
   * makespan to beat and the lower bound. If the lots in order of arrival would lose far more than
   * that by waiting, its plan is likely to as well. This then returns that order in place of the
   * search's plan.
   */
  private static Optional<Schedule> inPlaceOfSearch(MaskBatch batch, long toBeat) {
    Emulator emulator = batch.emulator();
    Schedule arrival = ListPlanner.inOrderOfArrival(emulator);
    long waits =
        batch.withWaits(emulator.sequences(arrival.plan())).makespan()
            - arrival.predictedMakespan();
    long bound = LowerBound.of(emulator);
    return waits > FAR_MORE * (toBeat - bound)
        ? Optional.of(
            new Schedule(arrival.plan(), arrival.predictedMakespan(), bound, arrival.evaluations()))
        : Optional.empty();
  }

  private boolean isGoodEnough(long makespan, Emulator tied) {
    LowerBound bounds = new LowerBound(tied);
    long bound = bounds.greatest();
    return makespan <= bound + bounds.slack(stopWithin, bound);
  }
}
