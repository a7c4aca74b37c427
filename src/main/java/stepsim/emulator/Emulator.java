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

/** Predicts what a batch of lots will do on steppers in a given state. Thread-safe. */
public final class Emulator {
  private final long now;
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;

  /** For a shift plan: each stepper knows its list from the start. */
  public Emulator(FabState state, List<Lot> lots, EmulatorMode mode) {
    this(state, lots, mode, false);
  }

  /** For dispatching: no mask change or set-up starts before its lot is sent for. */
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

  /** The time of the fab state, from which all of its times count. */
  public long now() {
    return now;
  }

  /** The batch. */
  public List<Lot> lots() {
    return lots;
  }

  /** In the order of the fab state. */
  public List<StepperEmulator> steppers() {
    return steppers;
  }

  /** Each lot's times under a plan for the whole batch, in plan order. */
  public List<LotTimes> timetable(Plan plan) {
    Map<Integer, StepperTimetable> byStepper = new HashMap<>();
    for (StepperEmulator emulator : steppers) {
      byStepper.put(emulator.stepper().number(), new StepperTimetable(emulator));
    }
    int[] indices = plan.indicesIn(lots);
    List<LotTimes> timetable = new ArrayList<>();
    for (int row = 0; row < indices.length; row++) {
      int stepper = plan.assignments().get(row).stepper();
      StepperTimetable own = requireNonNull(byStepper.get(stepper), () -> "There is no stepper " + stepper);
      timetable.add(own.append(indices[row]));
    }
    return timetable;
  }

  /** A plan as the indices of each stepper's lots. */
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

  /** The opposite of {@link #sequences}. */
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
