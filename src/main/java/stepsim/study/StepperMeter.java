package stepsim.study;

import java.util.Arrays;
import stepsim.model.Maintenance;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.Journey;
import stepsim.simulation.MaskChange;
import stepsim.simulation.Visit;

/** Adds up how one stepper's ports and chambers are used inside a window, without any stop. */
final class StepperMeter {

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
  private long wafersInAll;

  StepperMeter(Stepper stepper, Window window) {
    this.stepper = stepper;
    this.window = window;
    downtime = new Downtime(stepper.tool());
    aligner = new AlignerMeter(stepper.tool(), window, downtime, AlignerMeter.Observer.NONE);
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
      long claimedAt = Math.max(visit.readyAt(), visit.arrivedAt());
      long earlyMaskChange = visit.readyAt() - visit.reservedAt();
      processing[stage] += window.overlap(visit.startedAt(), visit.finishedAt());
      blocked[stage] += window.overlap(visit.finishedAt(), visit.leftAt());
      occupiedInAll[stage] += earlyMaskChange + visit.leftAt() - claimedAt;
      if (downtime.anySince(visit.reservedAt())) {
        takeOffStops(visit, claimedAt);
      }
    }
    aligner.visited(visit);
  }

  private void takeOffStops(Visit visit, long claimedAt) {
    int stage = visit.stage();
    Spans down = downtime.ofChamber(stage, visit.chamber());
    processing[stage] -= down.overlap(window, visit.startedAt(), visit.finishedAt());
    blocked[stage] -= down.overlap(window, visit.finishedAt(), visit.leftAt());
    occupiedInAll[stage] -=
        down.overlap(visit.reservedAt(), visit.readyAt()) + down.overlap(claimedAt, visit.leftAt());
  }

  /** A lot holds its port across shifts, but counts as output in one shift only. */
  void returned(Journey journey, boolean countsAsOutput) {
    portTime += window.overlap(journey.portTakenAt(), journey.returnedAt());
    portTimeInAll += downtime.ofStepper().without(journey.portTakenAt(), journey.returnedAt());
    wafersInAll += journey.lot().wafers();
    if (countsAsOutput) {
      lots++;
      wafers += journey.lot().wafers();
    }
  }

  /** Call it once, after the last lot is back. */
  StepperUse close(Window closed) {
    return new StepperUse(
        stepper.number(),
        stepper.tool().stages().get(stepper.tool().aligner()).chambers(),
        lots,
        wafers,
        portTime,
        Arrays.stream(processing).boxed().toList(),
        Arrays.stream(blocked).boxed().toList(),
        aligner.close(closed),
        busyTime(closed) + maintenanceFor(wafersInAll),
        Math.min(
            1,
            uptime(downtime.ofStepper(), closed)
                + maintenanceFor(wafers) / Math.max(1, closed.length())));
  }

  /** Maintenance by wafer count grows with the work, so for the load it is work, not lost time. */
  private double maintenanceFor(long done) {
    double time = 0;
    for (Maintenance plan : stepper.tool().stops().maintenance()) {
      if (plan instanceof Maintenance.ByWafers count) {
        time += done * count.time().trueMean() / count.wafers();
      }
    }
    return time;
  }

  /** A chamber that fails alone counts as that much less of one. */
  private double busyTime(Window closed) {
    Tool tool = stepper.tool();
    double most = (double) portTimeInAll / tool.ports();
    double ofStepper = uptime(downtime.ofStepper(), closed);
    for (int stage = 0; stage < occupiedInAll.length; stage++) {
      double chambers = 0;
      for (int chamber = 0; chamber < tool.stages().get(stage).chambers(); chamber++) {
        chambers +=
            ofStepper == 0 ? 1 : uptime(downtime.ofChamber(stage, chamber), closed) / ofStepper;
      }
      most =
          Math.max(
              most, (double) occupiedInAll[stage] / Math.max(SupplyLoad.LEAST_UPTIME, chambers));
    }
    return most;
  }

  private static double uptime(Spans down, Window closed) {
    double lost =
        (double) down.overlap(closed.from(), closed.until()) / Math.max(1, closed.length());
    return 1 - lost;
  }
}
