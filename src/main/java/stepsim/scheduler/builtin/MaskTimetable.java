package stepsim.scheduler.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Mask;
import stepsim.model.MaskCopies;
import stepsim.model.StepperState;
import stepsim.scheduler.cost.BatchCosts;
import stepsim.scheduler.cost.PlanScore;

/**
 * Estimates a plan's times when each mask has a limited number of copies. A lot waits until a copy
 * of its mask is free, and the lots behind it on its stepper wait too. The estimate serves only to
 * choose between plans.
 */
final class MaskTimetable {
  /**
   * Only this many lots at the end of a backlog are read, because the masks of earlier lots are
   * free long before any new lot starts. The figure is a round one, set by judgement.
   */
  private static final int MOST_WAITING_LOTS = 1_000;

  private final Emulator emulator;
  private final MaskCopies limit;
  private final List<Frontier> frontiers;
  private final List<Frontier> trials;
  private final BitSet usesMasks = new BitSet();
  private final Map<Mask, List<Copy>> copies = new HashMap<>();

  /**
   * Says where a copy of a mask is, by the stepper's index in the fab state, and when it is free.
   */
  private record Copy(int stepper, long freeAt) {}

  MaskTimetable(FabState state, Emulator emulator, MaskCopies limit) {
    this.emulator = emulator;
    this.limit = limit;
    frontiers = emulator.steppers().stream().map(StepperEmulator::newFrontier).toList();
    trials = emulator.steppers().stream().map(StepperEmulator::newFrontier).toList();
    for (int stepper = 0; stepper < frontiers.size(); stepper++) {
      if (emulator.steppers().get(stepper).stepper().tool().maskStage().isPresent()) {
        usesMasks.set(stepper);
        noteWorkInHand(stepper, state.steppers().get(stepper));
      }
    }
  }

  /**
   * Scores a plan by always appending the lot that can leave the stocker soonest among the
   * steppers' next lots. The lots stay in the timetable, so each timetable can score only one plan.
   */
  PlanScore score(int[][] lists, BatchCosts costs) {
    double cost = 0;
    int[] done = new int[lists.length];
    for (int left = Arrays.stream(lists).mapToInt(list -> list.length).sum(); left > 0; left--) {
      int first = 0;
      long soonest = Long.MAX_VALUE;
      for (int stepper = 0; stepper < done.length; stepper++) {
        int[] list = lists[stepper];
        long departure =
            done[stepper] < list.length ? departure(stepper, list[done[stepper]]) : Long.MAX_VALUE;
        if (departure < soonest) {
          first = stepper;
          soonest = departure;
        }
      }
      int lot = lists[first][done[first]++];
      cost += costs.ofLot(lot, append(first, lot));
    }
    PlanScore score = new PlanScore(cost, 0);
    for (int stepper = 0; stepper < lists.length; stepper++) {
      long finish = frontiers.get(stepper).lastReturn();
      score = score.and(new PlanScore(costs.ofFinish(stepper, finish), finish));
    }
    return score;
  }

  /**
   * Returns when a copy of the mask is free, but no time before the first aligner is, since nothing
   * could use the mask sooner.
   */
  long usableFrom(Mask mask) {
    List<Copy> used = copies.getOrDefault(mask, List.of());
    long free =
        used.size() < limit.copies()
            ? 0
            : used.stream().mapToLong(Copy::freeAt).min().orElseThrow();
    long firstAligner =
        usesMasks.stream()
            .mapToLong(
                stepper -> emulator.steppers().get(stepper).alignerFree(frontiers.get(stepper)))
            .min()
            .orElse(0);
    return Math.max(free, firstAligner);
  }

  /** Returns when the lot would be back from the stepper, and leaves the timetable unchanged. */
  long wouldReturn(int stepper, int lot) {
    trials.get(stepper).copyFrom(frontiers.get(stepper));
    return run(stepper, lot, trials.get(stepper));
  }

  /** Adds the lot to the stepper's sequence, and returns when the lot is back. */
  long append(int stepper, int lot) {
    long returned = run(stepper, lot, frontiers.get(stepper));
    if (usesMasks.get(stepper)) {
      long exposed = emulator.steppers().get(stepper).alignerFree(frontiers.get(stepper));
      use(emulator.lots().get(lot).mask(), stepper, exposed);
    }
    return returned;
  }

  private long run(int stepper, int lot, Frontier frontier) {
    long departure = departure(stepper, lot);
    boolean moves = copyToMove(stepper, emulator.lots().get(lot).mask()).isPresent();
    long maskArrival = moves ? departure + limit.move().planned() : 0;
    return emulator.steppers().get(stepper).append(frontier, lot, departure, maskArrival);
  }

  private long departure(int stepper, int lot) {
    long hasRoom = emulator.steppers().get(stepper).departure(frontiers.get(stepper), lot);
    Optional<Copy> copy = copyToMove(stepper, emulator.lots().get(lot).mask());
    return Math.max(hasRoom, copy.map(Copy::freeAt).orElse(0L));
  }

  /**
   * Returns the copy that the stepper must fetch from another stepper. Returns nothing if the
   * stepper needs no mask, has a copy, or can take a copy that was never used.
   */
  private Optional<Copy> copyToMove(int stepper, Mask mask) {
    List<Copy> used = copies.getOrDefault(mask, List.of());
    if (used.size() < limit.copies() || !usesMasks.get(stepper)) {
      return Optional.empty();
    }
    Copy soonest = used.get(0);
    for (Copy copy : used) {
      if (copy.stepper() == stepper) {
        return Optional.empty();
      }
      soonest = copy.freeAt() < soonest.freeAt() ? copy : soonest;
    }
    return Optional.of(soonest);
  }

  private void use(Mask mask, int stepper, long until) {
    if (mask.shared()) {
      List<Copy> used = copies.computeIfAbsent(mask, unused -> new ArrayList<>());
      Optional<Copy> moved = copyToMove(stepper, mask);
      moved.ifPresent(used::remove);
      used.removeIf(copy -> copy.stepper() == stepper);
      used.add(new Copy(stepper, Math.max(until, moved.map(Copy::freeAt).orElse(0L))));
    }
  }

  /**
   * Estimates when the lots in hand release their masks, by dividing the aligner's busy time among
   * the lots in proportion to their wafers.
   */
  private void noteWorkInHand(int stepper, StepperState state) {
    state.mask().ifPresent(mask -> use(mask, stepper, 0));
    List<Lot> lots = new ArrayList<>();
    state.onPorts().forEach(onPort -> lots.add(onPort.lot()));
    state.beside().forEach(beside -> lots.add(beside.lot()));
    List<Lot> waiting = state.waiting();
    int skipped = Math.max(0, waiting.size() - MOST_WAITING_LOTS);
    lots.addAll(waiting.subList(skipped, waiting.size()));
    double busyFor = emulator.steppers().get(stepper).alignerFree(frontiers.get(stepper));
    long wafersRead = lots.stream().mapToLong(Lot::wafers).sum();
    long soFar = wafersRead * skipped / Math.max(1, lots.size());
    long wafers = soFar + wafersRead;
    for (Lot lot : lots) {
      soFar += lot.wafers();
      use(lot.mask(), stepper, Math.round(busyFor * soFar / wafers));
    }
  }
}
