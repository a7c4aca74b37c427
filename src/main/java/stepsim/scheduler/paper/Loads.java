package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import stepsim.emulator.CommonFinish;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.emulator.UpTime;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotOnPort;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.model.WaferState;

/**
 * Gives the {@link Decoder} each lot's load, which is its wafers times its aligner time, and each
 * stepper's share of the total load. The shares are set so that the steppers would finish together,
 * allowing for the stops that are known.
 */
final class Loads {
  /**
   * This is added before rounding down, so that a threshold of exactly 100 does not become 99 when
   * the arithmetic gives 99.99999.
   */
  private static final double ROUNDING_SLACK = 1e-4;

  private final long[][] byStepper;
  private final long[] inHand;
  private final double[] weights;
  private final long[] common;
  private final long[] thresholds;
  private final double[] roomBeforeStop;
  private final UpTime[] upTimes;

  /**
   * By this real time any stepper that has a calendar could finish the whole batch alone, so later
   * stops do not count. Loads cannot give that limit, because a unit of load stands for a very long
   * time if the lots have almost no aligner time.
   */
  private final long horizon;

  /** This is the time that a unit of load takes on the first stepper, which is the shares' unit. */
  private final double millisPerLoad;

  Loads(FabState state, List<Lot> lots, EmulatorMode mode) {
    int steppers = state.steppers().size();
    byStepper = new long[steppers][];
    inHand = new long[steppers];
    upTimes = new UpTime[steppers];

    for (int k = 0; k < steppers; k++) {
      Stepper stepper = state.steppers().get(k).stepper();
      int stage = stepper.tool().maskStage().orElseGet(() -> busiestStage(stepper, lots));
      // A load is at least 1 ms, so that lots with no aligner time are still shared out.
      byStepper[k] =
          lots.stream().mapToLong(lot -> Math.max(1, lot.workAt(stepper, stage))).toArray();
      StepperState now = state.steppers().get(k);
      int chambers = stepper.tool().stages().get(stage).chambers();
      upTimes[k] = new UpTime(now, state.time());
      inHand[k] =
          now.workLeftAt(stage)
              + piledUpBehind(now, stage)
              + chambers * Math.max(now.impassableFor(), upTimes[k].downFor());
    }
    double[] timePerLoad = timePerLoad(state, lots, mode);
    millisPerLoad = timePerLoad[0];
    horizon = horizon(state, lots, mode);
    weights = Arrays.stream(timePerLoad).map(time -> time / timePerLoad[0]).toArray();
    common = byStepper[0];
    thresholds = new long[steppers];
    roomBeforeStop = new double[steppers];
    shareOut();
  }

  /** Returns a lot's load on the first stepper, which is the scale that all thresholds use. */
  long common(int lot) {
    return common[lot];
  }

  /**
   * Returns the paper's k x h: the lot that takes the running load past this value is the stepper's
   * last.
   */
  long threshold(int stepper) {
    return thresholds[stepper];
  }

  /**
   * Returns how much the stepper can take, in the unit of {@link #on}, without running into a stop
   * that would keep it busy after the others have finished. That is infinite if it has no such
   * stop.
   */
  double roomBeforeStop(int stepper) {
    return roomBeforeStop[stepper];
  }

  boolean hasShare(int stepper) {
    return thresholds[stepper] > (stepper == 0 ? 0 : thresholds[stepper - 1]);
  }

  double on(int stepper, int lot) {
    return byStepper[stepper][lot] * weights[stepper];
  }

  double inHand(int stepper) {
    return inHand[stepper] * weights[stepper];
  }

  /**
   * Returns the time that a unit of load takes on each stepper. The paper's steppers are alike. An
   * unlike stepper may be limited by its ports or by another stage, so each kind is timed on the
   * whole batch.
   */
  private double[] timePerLoad(FabState state, List<Lot> lots, EmulatorMode mode) {
    List<Stepper> steppers = state.steppers().stream().map(StepperState::stepper).toList();
    Map<Integer, Double> byKind = new HashMap<>();
    double[] timePerLoad = new double[steppers.size()];
    for (int k = 0; k < timePerLoad.length; k++) {
      Stepper stepper = steppers.get(k);
      double load = (double) Arrays.stream(byStepper[k]).sum();
      timePerLoad[k] =
          byKind.computeIfAbsent(
              stepper.kind(),
              kind -> timeAlone(StepperState.empty(stepper), state.time(), lots, mode) / load);
    }
    return timePerLoad;
  }

  /**
   * Returns the load of the wafers that have passed the aligner and wait for a slower step. With
   * unlimited ports there can be any number of them, and the stepper must not look idle then.
   */
  private static long piledUpBehind(StepperState state, int aligner) {
    if (state.stepper().tool().ports() != Tool.UNLIMITED) {
      return 0;
    }
    long load = 0;
    for (LotOnPort onPort : state.onPorts()) {
      long waiting =
          onPort.wafers().stream()
              .filter(wafer -> wafer.stage() > aligner && wafer.step() == WaferState.Step.WAITING)
              .count();
      load += waiting * Math.max(1, onPort.lot().recipeOn(state.stepper()).time(aligner));
    }
    return load;
  }

  private static long timeAlone(StepperState stepper, long now, List<Lot> lots, EmulatorMode mode) {
    FabState alone = new FabState(now, List.of(stepper));
    StepperEmulator emulator = new Emulator(alone, lots, mode).steppers().get(0);
    int[] all = IntStream.range(0, lots.size()).toArray();
    return Math.max(1, emulator.makespan(emulator.newFrontier(), all, all.length));
  }

  private static long horizon(FabState state, List<Lot> lots, EmulatorMode mode) {
    return state.steppers().stream()
        .filter(stepper -> !stepper.calendar().isEmpty())
        .mapToLong(stepper -> timeAlone(stepper, state.time(), lots, mode))
        .max()
        .orElse(0);
  }

  /** Finds the shares with which all steppers that get lots would finish together. */
  private void shareOut() {
    double total = (double) Arrays.stream(common).sum();
    List<CommonFinish.Worker> workers =
        IntStream.range(0, byStepper.length).mapToObj(k -> worker(k, total)).toList();
    double finish = CommonFinish.of(total, workers);
    double running = 0;
    for (int k = 0; k < workers.size(); k++) {
      double worked = finish - (double) lostBy(k, (long) finish) - inHand(k);
      running += Math.max(0, worked) * workers.get(k).speed();
      thresholds[k] = (long) (running + ROUNDING_SLACK);
      // A stepper passes its share by less than the whole batch, so no later stop can matter.
      double latest = finish + total / workers.get(k).speed();
      OptionalLong stop = upTimes[k].firstStopBetween(millis(finish), millis(latest));
      roomBeforeStop[k] =
          stop.isPresent()
              ? stop.getAsLong() / millisPerLoad - inHand(k)
              : Double.POSITIVE_INFINITY;
    }
  }

  private CommonFinish.Worker worker(int stepper, double total) {
    double speed = total / (weights[stepper] * Arrays.stream(byStepper[stepper]).sum());
    return new CommonFinish.Worker(inHand(stepper), speed, time -> time - lostBy(stepper, time));
  }

  /** Returns what the stepper has lost to stops by a time. Both are in units of load. */
  private long lostBy(int stepper, long time) {
    long real = millis((double) time);
    return Math.round((real - upTimes[stepper].at(real)) / millisPerLoad);
  }

  private long millis(double load) {
    return Math.min(horizon, Math.round(load * millisPerLoad));
  }

  private static int busiestStage(Stepper stepper, List<Lot> lots) {
    List<Stage> stages = stepper.tool().stages();
    int busiest = 0;
    double most = 0;
    for (int stage = 0; stage < stages.size(); stage++) {
      double work = 0;
      for (Lot lot : lots) {
        work += (double) lot.workAt(stepper, stage) / stages.get(stage).chambers();
      }
      if (work > most) {
        busiest = stage;
        most = work;
      }
    }
    return busiest;
  }
}
