package stepsim.study;

import java.util.Arrays;
import java.util.List;
import stepsim.model.Fleet;
import stepsim.simulation.Listener;
import stepsim.simulation.MaskChange;
import stepsim.simulation.Stop;
import stepsim.simulation.Visit;

/** Passes what happens inside the steppers to their meters. */
abstract class FleetMeter implements Listener {
  private final StepperMeter[] meters;

  FleetMeter(Fleet fleet, Window window, LoadMeter.Lots loading) {
    meters =
        fleet.steppers().stream()
            .map(stepper -> new StepperMeter(stepper, fleet, window, loading))
            .toArray(StepperMeter[]::new);
  }

  @Override
  public final void visited(Visit visit) {
    meter(visit.stepper()).visited(visit);
  }

  @Override
  public final void maskChanged(MaskChange change) {
    meter(change.stepper()).maskChanged(change);
  }

  @Override
  public final void stopped(long time, Stop stop) {
    meter(stop.stepper()).stopped(time, stop);
  }

  @Override
  public final void restarted(long time, Stop stop) {
    meter(stop.stepper()).restarted(time, stop);
  }

  final StepperMeter meter(int stepperNumber) {
    return meters[stepperNumber - 1];
  }

  final List<StepperUse> closeMeters(Window closed) {
    return Arrays.stream(meters).map(meter -> meter.close(closed)).toList();
  }
}
