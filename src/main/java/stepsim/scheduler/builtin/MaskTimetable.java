package stepsim.scheduler.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
 * Times a plan in a fab whose masks exist only so often. It is an estimate, by which plans are
 * chosen: a lot waits until a copy of its mask is free, and holds up its stepper's list.
 */
final class MaskTimetable {
  /** The masks of lots further from the end of a backlog are free long before any new lot. */
  private static final int MOST_WAITING_LOTS = 1_000;

  private final Emulator emulator;
  private final MaskCopies limit;
  private final List<Frontier> frontiers;
  private final List<Frontier> trials;
  private final Map<Mask, List<Copy>> copies = new HashMap<>();

  /** Steppers are named by their place in the fab state. */
  private record Copy(int stepper, long freeAt) {}

  MaskTimetable(FabState state, Emulator emulator, MaskCopies limit) {
    this.emulator = emulator;
    this.limit = limit;
    frontiers = emulator.steppers().stream().map(StepperEmulator::newFrontier).toList();
    trials = emulator.steppers().stream().map(StepperEmulator::newFrontier).toList();
    for (int stepper = 0; stepper < frontiers.size(); stepper++) {
      if (usesMasks(stepper)) {
        noteWorkInHand(stepper, state.steppers().get(stepper));
      }
    }
  }

  /** The steppers' lists, each served as its first lot can leave. It uses the timetable up. */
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

  long wouldReturn(int stepper, int lot) {
    trials.get(stepper).copyFrom(frontiers.get(stepper));
    return run(stepper, lot, trials.get(stepper));
  }

  /** Returns when the lot is back. */
  long append(int stepper, int lot) {
    long returned = run(stepper, lot, frontiers.get(stepper));
    if (usesMasks(stepper)) {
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

  /** Absent if the stepper has a copy, or can take one that was never used. */
  private Optional<Copy> copyToMove(int stepper, Mask mask) {
    List<Copy> used = copies.getOrDefault(mask, List.of());
    if (used.size() < limit.copies()
        || !usesMasks(stepper)
        || used.stream().anyMatch(copy -> copy.stepper() == stepper)) {
      return Optional.empty();
    }
    return used.stream().min(Comparator.comparingLong(Copy::freeAt));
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

  /** The aligner's time until it is free is shared out over those lots by their wafers. */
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

  private boolean usesMasks(int stepper) {
    return emulator.steppers().get(stepper).stepper().tool().maskStage().isPresent();
  }
}
