package stepsim.study;

import java.util.Arrays;
import stepsim.model.Fleet;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.Journey;
import stepsim.simulation.Visit;

/** Adds up how one stepper's ports and chambers are used inside a window. */
final class StepperMeter {
  private final Stepper stepper;
  private final Window window;
  private final AlignerMeter aligner;
  private final long[] processing;
  private final long[] blocked;
  private final long[] occupiedInAll;
  private long portTimeInAll;
  private long portTime;
  private long lots;
  private long wafers;

  private StepperMeter(Stepper stepper, Window window) {
    this.stepper = stepper;
    this.window = window;
    aligner = new AlignerMeter(stepper.tool(), window);
    processing = new long[stepper.tool().stages().size()];
    blocked = new long[processing.length];
    occupiedInAll = new long[processing.length];
  }

  /** One meter for each stepper, at its number less one. */
  static StepperMeter[] forEachOf(Fleet fleet, Window window) {
    return fleet.steppers().stream()
        .map(stepper -> new StepperMeter(stepper, window))
        .toArray(StepperMeter[]::new);
  }

  void visited(Visit visit) {
    if (!visit.isBufferPlace()) {
      processing[visit.stage()] += window.overlap(visit.startedAt(), visit.finishedAt());
      blocked[visit.stage()] += window.overlap(visit.finishedAt(), visit.leftAt());
      long maskChange = visit.readyAt() - visit.reservedAt();
      occupiedInAll[visit.stage()] += maskChange + visit.leftAt() - visit.startedAt();
    }
    aligner.visited(visit);
  }

  /** A lot holds its port across shifts, but counts as output in one shift only. */
  void returned(Journey journey, boolean countsAsOutput) {
    portTime += window.overlap(journey.departedAt(), journey.returnedAt());
    portTimeInAll += journey.returnedAt() - journey.departedAt();
    if (countsAsOutput) {
      lots++;
      wafers += journey.lot().wafers();
    }
  }

  StepperUse use(Window closed) {
    return new StepperUse(
        stepper,
        lots,
        wafers,
        portTime,
        Arrays.stream(processing).boxed().toList(),
        Arrays.stream(blocked).boxed().toList(),
        aligner.totals(closed),
        busyTime());
  }

  private double busyTime() {
    Tool tool = stepper.tool();
    double most = (double) portTimeInAll / tool.ports();
    for (int stage = 0; stage < occupiedInAll.length; stage++) {
      most = Math.max(most, (double) occupiedInAll[stage] / tool.stages().get(stage).chambers());
    }
    return most;
  }
}
