package stepsim.experiment.load;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stepsim.measure.FleetMeter;
import stepsim.measure.StepperUse;
import stepsim.measure.Window;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.WorkWeights;
import stepsim.model.Fleet;
import stepsim.model.Millis;
import stepsim.simulation.event.Journey;
import stepsim.study.AlignerState;

/** Listens to a capacity trial, and gives each stepper's speed in average lots per hour. */
final class SpeedMeter extends FleetMeter {

  /** The fleet's speed is taken from at least this share of the lots. It was set by judgement. */
  private static final double LEAST_SHARE_TOGETHER = 1 / 3.0;

  private final CapacityModel model;
  private final WorkWeights weights;
  private final WorkDone ofFleet = new WorkDone();
  private final List<WorkDone> ofSteppers;
  private long lastSent;
  private long lastLiftOff;

  SpeedMeter(CapacityModel model, Fleet fleet, WorkWeights weights) {
    super(fleet, Window.WHOLE_RUN, /* timesStages= */ false);
    this.model = model;
    this.weights = weights;
    ofSteppers = Stream.generate(WorkDone::new).limit(fleet.size()).toList();
  }

  @Override
  public void liftedOff(Journey journey) {
    lastSent = Math.max(lastSent, journey.sentAt());
    lastLiftOff = journey.liftedOffAt();
    double work = weights.of(journey.lot(), journey.stepper());
    ofFleet.add(lastLiftOff, work);
    ofSteppers.get(journey.stepper().number() - 1).add(lastLiftOff, work);
  }

  /**
   * Each stepper is timed by itself, so it does not matter that some finish before others. A
   * stepper with too few lots to show a speed gets its speed by mean times.
   */
  double[] speeds() {
    double[] speeds = model.usualSpeeds();
    Arrays.setAll(speeds, index -> ofSteppers.get(index).speed().orElse(speeds[index]));
    return speeds;
  }

  /**
   * Returns the fleet's speed until the first stepper ran out of lots. Steppers that share masks or
   * vehicles run faster once another has finished, so their own speeds may add up to too much. The
   * result is empty if the steppers share nothing, or if one ran out too soon to show a speed.
   */
  OptionalDouble speedTogether() {
    WorkDone together = whileAllHadWork();
    boolean isTelling = together.lots() >= LEAST_SHARE_TOGETHER * ofFleet.lots();
    return model.steppersCompete() && isTelling ? together.speed() : OptionalDouble.empty();
  }

  /**
   * Returns by what share the steppers' own speeds may be too high, where they compete for masks
   * and the trial had no telling time in which all had work. At worst, the fleet is as slow as it
   * was over the whole trial.
   */
  double errorFromMasks() {
    if (!model.competesForMasks() || speedTogether().isPresent() || ofFleet.speed().isEmpty()) {
      return 0;
    }
    return Math.max(0, Arrays.stream(speeds()).sum() / ofFleet.speed().getAsDouble() - 1);
  }

  /** Under a rule, a stepper that stands idle while lots wait is held up, and has not run out. */
  private WorkDone whileAllHadWork() {
    double firstIdle =
        model.scenario().control().dispatches()
            ? Millis.toHours((double) lastSent)
            : model.present().stream()
                .mapToDouble(number -> ofSteppers.get(number - 1).lastHour())
                .min()
                .orElseThrow();
    return ofFleet.firstLots(ofFleet.lotsBy(firstIdle));
  }

  /** Returns the standard error of the fleet's speed, as a share of that speed. */
  double standardError() {
    List<WorkDone> timed =
        model.competesForMasks() && speedTogether().isPresent()
            ? List.of(whileAllHadWork())
            : ofSteppers;
    return Math.sqrt(timed.stream().mapToDouble(WorkDone::varianceOfSpeed).sum())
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
