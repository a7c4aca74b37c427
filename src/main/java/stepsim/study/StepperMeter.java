package stepsim.study;

import java.util.Arrays;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.Journey;
import stepsim.simulation.MaskChange;
import stepsim.simulation.Visit;

/** Adds up how one stepper's ports and chambers are used inside a window, without any stop. */
final class StepperMeter {
  /** Keeps the load finite where something is down for the whole window. */
  private static final double LEAST_UPTIME = 0.01;

  private final Stepper stepper;
  private final Window window;
  private final Downtime downtime;
  private final AlignerMeter aligner;
  private final long[] processing;
  private final long[] blocked;
  private final long[] occupiedInAll;
  private long portTimeInAll;
  private long portTime;
  private long lots;
  private long wafers;

  StepperMeter(Stepper stepper, Window window) {
    this.stepper = stepper;
    this.window = window;
    downtime = new Downtime(stepper.tool());
    aligner = new AlignerMeter(stepper.tool(), window, downtime);
    processing = new long[stepper.tool().stages().size()];
    blocked = new long[processing.length];
    occupiedInAll = new long[processing.length];
  }

  Downtime downtime() {
    return downtime;
  }

  void maskChanged(MaskChange change) {
    aligner.maskChanged(change);
  }

  void visited(Visit visit) {
    if (!visit.isBufferPlace()) {
      int stage = visit.stage();
      Spans down = downtime.ofChamber(stage, visit.chamber());
      processing[stage] += down.without(window, visit.startedAt(), visit.finishedAt());
      blocked[stage] += down.without(window, visit.finishedAt(), visit.leftAt());
      long earlyMaskChange = down.without(visit.reservedAt(), visit.readyAt());
      long claimedAt = Math.max(visit.readyAt(), visit.arrivedAt());
      occupiedInAll[stage] += earlyMaskChange + down.without(claimedAt, visit.leftAt());
    }
    aligner.visited(visit);
  }

  /** A lot holds its port across shifts, but counts as output in one shift only. */
  void returned(Journey journey, boolean countsAsOutput) {
    portTime += window.overlap(journey.portTakenAt(), journey.returnedAt());
    portTimeInAll += downtime.ofStepper().without(journey.portTakenAt(), journey.returnedAt());
    if (countsAsOutput) {
      lots++;
      wafers += journey.lot().wafers();
    }
  }

  /** Call it once, after the last lot is back. */
  StepperUse close(Window closed) {
    return new StepperUse(
        stepper,
        lots,
        wafers,
        portTime,
        Arrays.stream(processing).boxed().toList(),
        Arrays.stream(blocked).boxed().toList(),
        aligner.close(closed),
        busyTime(closed));
  }

  /** A port or chamber that is down for part of the time counts as that much less of one. */
  private double busyTime(Window closed) {
    Tool tool = stepper.tool();
    double most = (double) portTimeInAll / tool.ports() / uptime(downtime.ofStepper(), closed);
    for (int stage = 0; stage < occupiedInAll.length; stage++) {
      double chambers = 0;
      for (int chamber = 0; chamber < tool.stages().get(stage).chambers(); chamber++) {
        chambers += uptime(downtime.ofChamber(stage, chamber), closed);
      }
      most = Math.max(most, (double) occupiedInAll[stage] / chambers);
    }
    return most;
  }

  private static double uptime(Spans down, Window closed) {
    double lost =
        (double) down.overlap(closed.from(), closed.until()) / Math.max(1, closed.length());
    return Math.max(LEAST_UPTIME, 1 - lost);
  }
}
