package stepsim.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import stepsim.model.LotOnPort;
import stepsim.model.Mask;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.model.WaferState;

/**
 * Finishes, on paper, the lots that hold a stepper's ports. It is equation 1 again, but each wafer
 * joins where it stands, and an occupied chamber is unknown until its wafer's turn comes.
 */
final class WorkInProgress {
  private final Layout layout;
  private final List<Layout.Step> steps;
  private final Stepper stepper;
  private final List<Queue<Long>> free = new ArrayList<>();
  private final List<Long> returns = new ArrayList<>();
  private Optional<Mask> mounted;

  WorkInProgress(Layout layout, StepperState state) {
    this.layout = layout;
    steps = layout.steps();
    stepper = state.stepper();
    mounted = state.mask();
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
        .map(times -> times.stream().mapToLong(Long::longValue).sorted().toArray())
        .toArray(long[][]::new);
  }

  /** When the ports come free, soonest first. */
  long[] portsFree(int ports) {
    long[] portTimes = new long[ports];
    for (long returned : returns) {
      FreeTimes.replaceFirst(portTimes, returned);
    }
    return portTimes;
  }

  private void listEmptyChambers(StepperState state) {
    int[] occupied = new int[steps.size()];
    for (LotOnPort onPort : state.onPorts()) {
      for (WaferState wafer : onPort.wafers()) {
        occupiedStep(wafer).ifPresent(step -> occupied[step]++);
      }
    }
    for (int step = 0; step < steps.size(); step++) {
      long ready = 0;
      if (steps.get(step).mask() && state.maskChangeElapsed().isPresent()) {
        ready = remaining(stepper.tool().maskChange(), state.maskChangeElapsed().getAsLong());
      }
      int empty = steps.get(step).chambers() - occupied[step];
      free.add(new PriorityQueue<>(Collections.nCopies(empty, ready)));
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
    long finished;
    if (occupied.isEmpty()) {
      finished = start(step, mask, docked) + times[step];
    } else if (wafer.step() == WaferState.Step.PROCESSING) {
      finished = remaining(times[step], wafer.elapsed());
    } else {
      finished = 0;
    }
    for (; step + 1 < times.length; step++) {
      long nextStart = start(step + 1, mask, finished);
      free.get(step).add(steps.get(step).holdsWafer() ? nextStart : finished);
      finished = nextStart + times[step + 1];
    }
    free.get(step).add(finished);
    return finished;
  }

  /**
   * A wafer that a later one has passed still finds its chamber here, because chambers are reserved
   * in wafer order: it is among those that stand empty.
   */
  private long start(int step, Mask mask, long arrival) {
    long ready = free.get(step).remove();
    if (steps.get(step).mask() && !mounted.equals(Optional.of(mask))) {
      mounted = Optional.of(mask);
      ready += stepper.tool().maskChange();
    }
    return Math.max(ready, arrival);
  }

  private static long remaining(long planned, long elapsed) {
    return Math.max(0, planned - elapsed);
  }
}
