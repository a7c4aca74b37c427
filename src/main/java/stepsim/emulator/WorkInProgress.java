package stepsim.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import stepsim.model.LotOnPort;
import stepsim.model.Mask;
import stepsim.model.Outage;
import stepsim.model.Recipe;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.model.WaferState;

/**
 * Finishes, on paper, the lots that hold a stepper's ports. It is equation 1 again, but each wafer
 * joins where it stands, and an occupied chamber is unknown until its wafer's turn comes. A stepper
 * that is down does all this once it is expected to be up, so times count from then until the end.
 */
final class WorkInProgress {
  private final Steps layout;
  private final List<Steps.Step> steps;
  private final Stepper stepper;
  private final long downFor;
  private final List<Queue<Long>> free = new ArrayList<>();

  /**
   * By step, in wafer order: when the wafers in its chambers that have not had their turn finish.
   */
  private final List<Queue<Long>> occupants = new ArrayList<>();

  /** By step: how many of those chambers have been given away before their wafer's turn. */
  private final int[] givenAway;

  private final List<Long> returns = new ArrayList<>();
  private Optional<Mask> mounted;

  WorkInProgress(Steps layout, StepperState state) {
    this.layout = layout;
    steps = layout.steps();
    stepper = state.stepper();
    downFor = state.downFor();
    mounted = state.mask();
    givenAway = new int[steps.size()];
    listOccupants(state);
    listEmptyChambers(state);
    for (LotOnPort onPort : state.onPorts()) {
      returns.add(finish(onPort));
    }
  }

  /** The mask that is mounted when these lots are through. */
  Optional<Mask> mounted() {
    return mounted;
  }

  /** When each step's chambers come free, soonest first. */
  long[][] chambersFree() {
    return free.stream()
        .map(times -> times.stream().mapToLong(time -> downFor + time).sorted().toArray())
        .toArray(long[][]::new);
  }

  /** When the ports come free, soonest first. */
  long[] portsFree(int ports) {
    long[] portTimes = new long[ports];
    for (long returned : returns) {
      FreeTimes.replaceFirst(portTimes, returned);
    }
    return Arrays.stream(portTimes).map(time -> downFor + time).toArray();
  }

  private void listOccupants(StepperState state) {
    steps.forEach(step -> occupants.add(new ArrayDeque<>()));
    for (LotOnPort onPort : state.onPorts()) {
      Recipe recipe = onPort.lot().recipeOn(stepper);
      for (WaferState wafer : onPort.wafers()) {
        boolean inProcess = wafer.step() == WaferState.Step.PROCESSING;
        long work = inProcess ? remaining(recipe.time(wafer.stage()), wafer.elapsed()) : 0;
        long finished = remaining(wafer.stuckFor(), downFor) + work;
        occupiedStep(wafer).ifPresent(step -> occupants.get(step).add(finished));
      }
    }
  }

  private void listEmptyChambers(StepperState state) {
    List<List<Long>> repairs =
        Stream.<List<Long>>generate(ArrayList::new).limit(steps.size()).toList();
    for (Outage outage : state.outages()) {
      if (outage.stage().isPresent() && !outage.holdsWafer()) {
        int step = layout.stepOf(outage.stage().getAsInt());
        repairs.get(step).add(remaining(outage.expectedRemaining(), downFor));
      }
    }
    for (int step = 0; step < steps.size(); step++) {
      long change = 0;
      if (steps.get(step).mask() && state.maskChangeElapsed().isPresent()) {
        change = remaining(stepper.tool().maskChange(), state.maskChangeElapsed().getAsLong());
      }
      Queue<Long> ready = new PriorityQueue<>();
      int empty = steps.get(step).chambers() - occupants.get(step).size();
      for (int i = 0; i < empty; i++) {
        ready.add(change + (i < repairs.get(step).size() ? repairs.get(step).get(i) : 0));
      }
      free.add(ready);
    }
  }

  /** A wafer in the carrier or in an unlimited buffer occupies nothing. */
  private OptionalInt occupiedStep(WaferState wafer) {
    int step = layout.stepOf(wafer.stage());
    if (wafer.step() != WaferState.Step.WAITING) {
      return OptionalInt.of(step);
    }
    return layout.hasPlacesBefore(wafer.stage()) ? OptionalInt.of(step - 1) : OptionalInt.empty();
  }

  private long finish(LotOnPort onPort) {
    Tool tool = stepper.tool();
    if (onPort.phase() == LotOnPort.Phase.UNLOADING) {
      return remaining(tool.unload(), onPort.elapsed());
    }
    boolean loading = onPort.phase() == LotOnPort.Phase.LOADING;
    long docked = loading ? remaining(tool.load(), onPort.elapsed()) : 0;
    long[] times = layout.stepTimes(onPort.lot().recipeOn(stepper));
    long last = docked;
    for (WaferState wafer : onPort.wafers()) {
      last = Math.max(last, finish(wafer, onPort.lot().mask(), times, docked));
    }
    return last + tool.unload();
  }

  private long finish(WaferState wafer, Mask mask, long[] times, long docked) {
    OptionalInt occupied = occupiedStep(wafer);
    int step = occupied.orElse(layout.stepOf(wafer.stage()));
    long finished =
        occupied.isEmpty() ? start(step, mask, docked) + times[step] : occupants.get(step).remove();
    boolean stillHasChamber = occupied.isEmpty() || givenAway[step] == 0;
    givenAway[step] -= stillHasChamber ? 0 : 1;
    for (; step < times.length; step++) {
      boolean last = step + 1 == times.length;
      long nextStart = last ? finished : start(step + 1, mask, finished);
      if (stillHasChamber) {
        free.get(step).add(steps.get(step).holdsWafer() ? nextStart : finished);
      }
      stillHasChamber = true;
      finished = last ? finished : nextStart + times[step + 1];
    }
    return finished;
  }

  private long start(int step, Mask mask, long arrival) {
    long ready = takeChamber(step);
    if (steps.get(step).mask() && !mounted.equals(Optional.of(mask))) {
      mounted = Optional.of(mask);
      ready += stepper.tool().maskChange();
    }
    return Math.max(ready, arrival);
  }

  /**
   * Where chambers are reserved in wafer order, a wafer that later ones have passed still finds its
   * own. Under other rules they may fill them all, and it gets one when the first of them finishes.
   */
  private long takeChamber(int step) {
    if (free.get(step).isEmpty()) {
      return occupants.get(step).stream().skip(givenAway[step]++).findFirst().orElseThrow();
    }
    return free.get(step).remove();
  }

  private static long remaining(long planned, long elapsed) {
    return Math.max(0, planned - elapsed);
  }
}
