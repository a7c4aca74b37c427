package stepsim.study;

import java.util.Arrays;
import stepsim.model.Fleet;
import stepsim.model.Stepper;
import stepsim.simulation.Journey;
import stepsim.simulation.Visit;

/** Adds up how one stepper's ports and chambers are used inside a window. */
final class StepperMeter {
  private final Stepper stepper;
  private final Window window;
  private final AlignerMeter aligner;
  private final long[] processing;
  private final long[] blocked;
  private long portTime;
  private long lots;
  private long wafers;

  private StepperMeter(Stepper stepper, Window window) {
    this.stepper = stepper;
    this.window = window;
    aligner = new AlignerMeter(stepper.tool(), window);
    processing = new long[stepper.tool().stages().size()];
    blocked = new long[processing.length];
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
    }
    aligner.visited(visit);
  }

  /** A lot holds its port across shifts, but counts as output in one shift only. */
  void returned(Journey journey, boolean countsAsOutput) {
    portTime += window.overlap(journey.departedAt(), journey.returnedAt());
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
        aligner.totals(closed));
  }
}
