package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTimes;
import stepsim.model.Plan;

/**
 * Predicts the times of a batch of lots on a fleet in a given state. It holds one {@link
 * StepperEmulator} for each stepper, and converts between plans and sequences of lot indices. The
 * class is thread-safe.
 */
public final class Emulator {
  private final long now;
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;

  /**
   * Makes an emulator for a shift plan, under which a stepper can prepare early for its next lot.
   */
  public Emulator(FabState state, List<Lot> lots, EmulatorMode mode) {
    this(state, lots, mode, false);
  }

  /** Makes an emulator in which no mask change or set-up starts before its lot is sent for. */
  public static Emulator dispatching(FabState state, List<Lot> lots, EmulatorMode mode) {
    return new Emulator(state, lots, mode, true);
  }

  private Emulator(FabState state, List<Lot> lots, EmulatorMode mode, boolean dispatched) {
    now = state.time();
    this.lots = List.copyOf(lots);
    steppers =
        state.steppers().stream()
            .map(stepper -> new StepperEmulator(stepper, state.time(), lots, mode, dispatched))
            .toList();
  }

  /** Returns the time of the fab state, from which all the emulator's times count. */
  public long now() {
    return now;
  }

  /** Returns the batch. The emulator names each lot by its index in this list. */
  public List<Lot> lots() {
    return lots;
  }

  /** Returns the steppers' emulators, in the order of the fab state. */
  public List<StepperEmulator> steppers() {
    return steppers;
  }

  /** Returns each lot's times under a plan for the whole batch, in the plan's order. */
  public List<LotTimes> timetable(Plan plan) {
    Map<Integer, StepperTimetable> byStepper = new HashMap<>();
    for (StepperEmulator emulator : steppers) {
      byStepper.put(emulator.stepper().number(), new StepperTimetable(emulator));
    }
    int[] indices = plan.indicesIn(lots);
    List<LotTimes> timetable = new ArrayList<>();
    for (int row = 0; row < indices.length; row++) {
      int stepper = plan.assignments().get(row).stepper();
      StepperTimetable own =
          requireNonNull(byStepper.get(stepper), () -> "There is no stepper " + stepper);
      timetable.add(own.append(indices[row]));
    }
    return timetable;
  }

  /** Converts a plan to one sequence of lot indices for each stepper. */
  public int[][] sequences(Plan plan) {
    int[] indices = plan.indicesIn(lots);
    Map<Integer, List<Integer>> rows =
        IntStream.range(0, indices.length)
            .boxed()
            .collect(Collectors.groupingBy(row -> plan.assignments().get(row).stepper()));
    int[][] sequences = new int[steppers.size()][];
    Arrays.setAll(
        sequences,
        k ->
            rows.getOrDefault(number(k), List.of()).stream()
                .mapToInt(row -> indices[row])
                .toArray());
    return sequences;
  }

  /** Converts one sequence of lot indices for each stepper to a plan. */
  public Plan plan(int[][] sequences) {
    List<Plan.Assignment> assignments = new ArrayList<>();
    for (int k = 0; k < sequences.length; k++) {
      for (int lot : sequences[k]) {
        assignments.add(new Plan.Assignment(number(k), lots.get(lot).name()));
      }
    }
    return new Plan(assignments);
  }

  private int number(int stepper) {
    return steppers.get(stepper).stepper().number();
  }

  private final class StepperTimetable {
    private final StepperEmulator emulator;
    private final Frontier frontier;
    private int position;

    StepperTimetable(StepperEmulator emulator) {
      this.emulator = emulator;
      frontier = emulator.newFrontier();
    }

    LotTimes append(int lot) {
      long docked = emulator.docked(frontier, lot);
      long returned = emulator.append(frontier, lot);
      position++;
      int stepper = emulator.stepper().number();
      return new LotTimes(lots.get(lot).ticket(), stepper, position, docked, returned);
    }
  }
}
