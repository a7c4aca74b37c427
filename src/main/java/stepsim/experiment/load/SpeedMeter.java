package stepsim.experiment.load;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stepsim.measure.FleetMeter;
import stepsim.measure.StepperUse;
import stepsim.measure.Window;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.WorkWeights;
import stepsim.model.Fleet;
import stepsim.simulation.event.Journey;
import stepsim.study.AlignerState;

/** Listens to a capacity trial, and gives each stepper's speed in average lots per hour. */
final class SpeedMeter extends FleetMeter {
  /** A stepper that got no work keeps this share of its usual speed, so that no speed is 0. */
  private static final double LEAST_SPEED = 1e-6;

  private final CapacityModel model;
  private final WorkWeights weights;
  private final Progress ofFleet = new Progress();
  private final List<Progress> ofSteppers;
  private long lastLiftOff;

  SpeedMeter(CapacityModel model, Fleet fleet, WorkWeights weights) {
    super(fleet, Window.WHOLE_RUN);
    this.model = model;
    this.weights = weights;
    ofSteppers = Stream.generate(Progress::new).limit(fleet.size()).toList();
  }

  @Override
  public void liftedOff(Journey journey) {
    lastLiftOff = journey.liftedOffAt();
    double work = weights.of(journey.lot());
    ofFleet.add(lastLiftOff, work);
    ofSteppers.get(journey.stepper().number() - 1).add(lastLiftOff, work);
  }

  /**
   * Each stepper is timed by itself, so it does not matter that some finish before others. Steppers
   * that compete for masks are timed together, since one runs faster once another has finished. A
   * stepper with too few lots to show a speed gets its speed by mean times.
   */
  double[] speeds() {
    double[] speeds = model.usualSpeeds();
    for (int index = 0; index < speeds.length; index++) {
      Progress own = ofSteppers.get(index);
      if (model.competesForMasks() && ofFleet.speed().isPresent()) {
        double share = own.work() / ofFleet.work();
        speeds[index] =
            Math.max(LEAST_SPEED * speeds[index], share * ofFleet.speed().getAsDouble());
      } else {
        speeds[index] = own.speed().orElse(speeds[index]);
      }
    }
    return speeds;
  }

  /** Returns the standard error of the fleet's speed, as a share of that speed. */
  double standardError() {
    List<Progress> timed = model.competesForMasks() ? List.of(ofFleet) : ofSteppers;
    return Math.sqrt(timed.stream().mapToDouble(Progress::varianceOfSpeed).sum())
        / Arrays.stream(speeds()).sum();
  }

  /**
   * Returns by what share a speed may be off because the trial starts and ends: one lot's worth.
   */
  double errorFromEnds() {
    return (double) ofSteppers.stream().filter(one -> one.lots() > 0).count() / ofFleet.lots();
  }

  /** Returns the share of the aligners' time in each state, while they had work. */
  ToDoubleFunction<AlignerState> alignerShares() {
    List<StepperUse> uses = closeMeters(Window.WHOLE_RUN.closedAt(lastLiftOff));
    ToDoubleFunction<AlignerState> time =
        state ->
            uses.stream()
                .mapToDouble(use -> (double) use.alignerTime(state) / use.alignerChambers())
                .sum();
    double withWork =
        Stream.of(AlignerState.values())
            .filter(state -> state != AlignerState.NO_WORK)
            .mapToDouble(time)
            .sum();
    return state -> time.applyAsDouble(state) / Math.max(1, withWork);
  }
}
