package stepsim.measure.effects;

import java.util.List;
import java.util.LongSummaryStatistics;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Millis;
import stepsim.simulation.event.Trip;
import stepsim.study.Measure;

/** How busy the vehicles are, and how long a move waits for one. */
final class VehicleMeter implements EffectMeter {
  private final int vehicles;
  private final Window window;
  private final LongSummaryStatistics waits = new LongSummaryStatistics();
  private long driveTime;

  VehicleMeter(int vehicles, Window window) {
    this.vehicles = vehicles;
    this.window = window;
  }

  @Override
  public void transported(Trip trip) {
    for (Trip.Drive drive : trip.drives()) {
      driveTime += window.overlap(drive.from(), drive.until());
    }
    if (window.opensOn(trip.calledAt())) {
      waits.accept(trip.startedAt() - trip.calledAt());
    }
  }

  @Override
  public List<Reading> close(Window closed) {
    return List.of(
        Reading.ofFleet(
            Measure.VEHICLE_UTILIZATION, (double) driveTime / vehicles / closed.length()),
        Reading.ofFleet(Measure.VEHICLE_WAIT_MIN, Millis.toMinutes(waits.getAverage())));
  }
}
