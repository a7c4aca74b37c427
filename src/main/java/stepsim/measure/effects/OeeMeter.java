package stepsim.measure.effects;

import java.util.OptionalInt;
import stepsim.measure.Downtime;
import stepsim.measure.Window;
import stepsim.model.Outage;
import stepsim.model.Stepper;
import stepsim.simulation.event.Stop;
import stepsim.simulation.event.Visit;

/** Adds up the work that one stepper does inside a window while it is up, without rework. */
final class OeeMeter {
  private final Stepper stepper;
  private final Window window;
  private final Downtime halted;

  /** The same, and also whenever a stage has no chamber left. */
  private final Downtime unavailable;

  // By stage.
  private final double[] planned;
  private final long[] taken;

  OeeMeter(Stepper stepper, Window window) {
    this.stepper = stepper;
    this.window = window;
    halted = new Downtime(stepper);
    unavailable = new Downtime(stepper);
    planned = new double[stepper.tool().stages().size()];
    taken = new long[planned.length];
  }

  void stopped(long time, Stop stop) {
    halted.stopped(time, stop);
    unavailable.stopped(time, stop);
  }

  void restarted(long time, Stop stop) {
    halted.restarted(time, stop);
    unavailable.restarted(time, stop);
  }

  /** A stage has lost its last chamber, or has one again. */
  void stageOut(long time, boolean out) {
    Stop whole = new Stop(stepper.number(), Outage.Kind.FAILURE, OptionalInt.empty(), 0);
    if (out) {
      unavailable.stopped(time, whole);
    } else {
      unavailable.restarted(time, whole);
    }
  }

  void visited(Visit visit) {
    if (visit.isBufferPlace() || visit.round() > 0) {
      return;
    }
    int stage = visit.stage();
    long from = visit.startedAt();
    long until = visit.finishedAt();
    long inAll = until - from;
    long inside = window.overlap(from, until);
    if (unavailable.anySince(from)) {
      inAll = halted.ofChamber(stage, visit.chamber()).without(from, until);
      inside = unavailable.ofChamber(stage, visit.chamber()).without(window, from, until);
    }
    boolean instantInside = inAll == 0 && window.opensOn(from);
    boolean isWhole = instantInside || (inAll > 0 && inside == inAll);
    double part = isWhole ? 1 : (double) inside / Math.max(1, inAll);
    planned[stage] += part * visit.journey().lot().recipeOn(stepper).time(stage);
    taken[stage] += inside;
  }

  /**
   * At the stage where it is greatest per chamber. A run of luck that beats the planned times earns
   * no more than the time that it took.
   */
  double idealTime() {
    double most = 0;
    for (int stage = 0; stage < planned.length; stage++) {
      double work = Math.min(planned[stage], (double) taken[stage]);
      most = Math.max(most, work / stepper.tool().stages().get(stage).chambers());
    }
    return most;
  }
}
