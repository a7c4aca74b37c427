package stepsim.measure.effects;

import java.util.List;
import stepsim.measure.Downtime;
import stepsim.measure.Reading;
import stepsim.measure.Spans;
import stepsim.measure.Window;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.model.Stepper;
import stepsim.simulation.event.SetUp;
import stepsim.simulation.event.Stop;
import stepsim.study.Measure;

/** How often tracks are set up, and for how long. A stop in between does not count. */
final class SetUpMeter implements EffectMeter {
  private final Window window;
  private final List<Downtime> downtimes;
  private final List<Stepper> withSetUps;
  private long setUps;
  private double setUpTime;

  SetUpMeter(Fleet fleet, Window window) {
    this.window = window;
    downtimes = fleet.steppers().stream().map(Downtime::new).toList();
    withSetUps = fleet.steppers().stream().filter(one -> one.tool().needsSetups()).toList();
  }

  @Override
  public void stopped(long time, Stop stop) {
    downtimes.get(stop.stepper() - 1).stopped(time, stop);
  }

  @Override
  public void restarted(long time, Stop stop) {
    downtimes.get(stop.stepper() - 1).restarted(time, stop);
  }

  @Override
  public void trackSetUp(SetUp setUp) {
    Spans down = downtimes.get(setUp.stepper() - 1).ofStepper();
    setUpTime += (double) down.without(window, setUp.startedAt(), setUp.endedAt());
    setUps += window.opensOn(setUp.startedAt()) ? 1 : 0;
  }

  @Override
  public List<Reading> close(Window closed) {
    double tracks = closed.meanCount(withSetUps, stepper -> 1);
    return List.of(
        Reading.ofFleet(
            Measure.TRACK_SETUPS_PER_HOUR, setUps / Millis.toHours((double) closed.length())),
        Reading.ofFleet(Measure.TRACK_SETUP_SHARE, setUpTime / tracks / closed.length()));
  }
}
