package stepsim.emulator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  public Emulator(FabState state, List<Lot> lots, EmulatorMode mode) {
    now = state.time();
    this.lots = List.copyOf(lots);
    steppers =
        state.steppers().stream()
            .map(stepper -> new StepperEmulator(stepper, state.time(), lots, mode))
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
    Map<Integer, Lane> lanes = new HashMap<>();
    for (StepperEmulator emulator : steppers) {
      lanes.put(emulator.stepper().number(), new Lane(emulator));
    }
    int[] indices = plan.indicesIn(lots);
    List<LotTimes> timetable = new ArrayList<>();
    for (int row = 0; row < indices.length; row++) {
      int stepper = plan.assignments().get(row).stepper();
      Lane lane = requireNonNull(lanes.get(stepper), () -> "There is no stepper " + stepper);
      timetable.add(lane.append(indices[row]));
    }
    return timetable;
  }

  private final class Lane {
    private final StepperEmulator emulator;
    private final Frontier frontier;
    private int position;

    Lane(StepperEmulator emulator) {
      this.emulator = emulator;
      frontier = emulator.newFrontier();
    }

    LotTimes append(int lot) {
      long returned = emulator.append(frontier, lot);
      long docked = emulator.lastDocked(frontier);
      position++;
      int stepper = emulator.stepper().number();
      return new LotTimes(lots.get(lot).ticket(), stepper, position, docked, returned);
    }
  }
}
