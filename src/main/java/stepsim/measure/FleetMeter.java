package stepsim.measure;

import java.util.Arrays;
import java.util.List;
import stepsim.model.Fleet;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.MaskChange;
import stepsim.simulation.event.Stop;
import stepsim.simulation.event.Visit;

/** Passes what happens inside the steppers to their meters. */
public abstract class FleetMeter implements Listener {
  private final StepperMeter[] meters;
  private final boolean timesStages;

  /** Unless the stages are timed, their busy and blocked times stay 0. */
  public FleetMeter(Fleet fleet, Window window, boolean timesStages) {
    this.timesStages = timesStages;
    meters =
        fleet.steppers().stream()
            .map(stepper -> new StepperMeter(stepper, fleet, window, timesStages))
            .toArray(StepperMeter[]::new);
  }

  @Override
  public final void visited(Visit visit) {
    meter(visit.stepper()).visited(visit);
  }

  @Override
  public final boolean needsEveryVisit() {
    return timesStages;
  }

  @Override
  public final void maskChanged(MaskChange change) {
    meter(change.stepper()).maskChanged(change);
  }

  @Override
  public final void lackedMask(int stepper, long from, long until) {
    meter(stepper).lackedMask(from, until);
  }

  @Override
  public final void stopped(long time, Stop stop) {
    meter(stop.stepper()).stopped(time, stop);
  }

  @Override
  public final void restarted(long time, Stop stop) {
    meter(stop.stepper()).restarted(time, stop);
  }

  public final StepperMeter meter(int stepperNumber) {
    return meters[stepperNumber - 1];
  }

  public final List<StepperUse> closeMeters(Window closed) {
    return Arrays.stream(meters).map(meter -> meter.close(closed)).toList();
  }
}
