package stepsim.scheduler.auto;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import stepsim.emulator.Timeline;
import stepsim.scheduler.Budget;

/** Simulated annealing that moves or swaps lots, within a stepper or between two. */
final class Annealing implements Improver {
  /** Temperatures, as shares of the mean stage time per stepper. */
  private static final double HOTTEST = 0.3;

  private static final double COLD = 0.006;
  private static final double FROZEN = 0.000_1;

  /** The share of the budget that goes into cooling. The rest polishes away the last seconds. */
  private static final double COOLING = 0.85;

  /** The share of moves that stay within one stepper, if there are several. */
  private static final double WITHIN_STEPPER = 0.25;

  // Between steppers, a swap upsets the balance less than a one-way move.
  private static final double SWAPS_WITHIN = 0.5;
  private static final double SWAPS_BETWEEN = 0.85;

  /** A move whose loads alone would cost more temperatures than this is seldom worth timing. */
  private static final double LIKELY_LOSS = 4;

  /** Loads are only a guide, so one such move in this many is timed all the same. */
  private static final int LONG_SHOTS = 32;

  /** The share of such moves that get a second swap to restore the balance. */
  private static final double COUNTERWEIGHTS = 0.3;

  private static final int DRAFTS_PER_EVALUATION = 8;
  private static final double AT_ENDS = 0.1;
  private static final int MOVES_PER_TEMPERATURE = 64;

  private final PlanningProblem batch;
  private final Objective objective;
  private final UniformRandomProvider random;
  private final Timeline[] timelines;
  private final long[] finishes;
  private final Draft source;
  private final Draft spare;
  private Draft target;
  private double score;
  private final int[][] best;
  private long bestMakespan;

  Annealing(PlanningProblem batch, Objective objective, int[][] start, long seed) {
    this.batch = batch;
    this.objective = objective;
    random = new SplitMix64(seed);
    timelines = new Timeline[batch.steppers()];
    finishes = new long[batch.steppers()];
    for (int k = 0; k < timelines.length; k++) {
      timelines[k] = new Timeline(batch.emulator(k), batch.lots());
      timelines[k].adopt(start[k], start[k].length);
      finishes[k] = timelines[k].finish();
    }
    source = new Draft(batch);
    spare = new Draft(batch);
    target = source;
    score = objective.of(finishes);
    best = start.clone();
    bestMakespan = Objective.makespan(finishes);
  }

  @Override
  public void search(Budget.Meter meter, long goodEnough) {
    double scale = batch.meanStageTime() / batch.steppers();
    double temperature = scale * HOTTEST;
    while (!meter.isUsedUp() && bestMakespan > goodEnough) {
      if (meter.spent() % MOVES_PER_TEMPERATURE == 0) {
        temperature = scale * heat(meter.progress());
      }
      meter.count();
      for (int draft = 0; draft < DRAFTS_PER_EVALUATION; draft++) {
        if (draftMove() && (isWorthTiming(temperature) || draftCounterweight(temperature))) {
          judgeMove(temperature, meter);
          break;
        }
      }
    }
  }

  @Override
  public int[][] best() {
    return best;
  }

  @Override
  public long bestMakespan() {
    return bestMakespan;
  }

  /** With StrictMath, so that every machine accepts the same moves. */
  private static double heat(double progress) {
    return progress < COOLING
        ? HOTTEST * StrictMath.pow(COLD / HOTTEST, progress / COOLING)
        : COLD * StrictMath.pow(FROZEN / COLD, (progress - COOLING) / (1 - COOLING));
  }

  /** Returns false if the move that was drawn is not allowed. */
  private boolean draftMove() {
    int from = random.nextInt(timelines.length);
    source.copy(from, timelines[from]);
    if (source.length() == 0) {
      return false;
    }
    target = source;
    if (timelines.length > 1 && random.nextDouble() >= WITHIN_STEPPER) {
      int to = (from + 1 + random.nextInt(timelines.length - 1)) % timelines.length;
      target = spare;
      target.copy(to, timelines[to]);
    }
    int position = position(source.length());
    double swaps = target == source ? SWAPS_WITHIN : SWAPS_BETWEEN;
    if (target.length() > 0 && random.nextDouble() < swaps) {
      int other = position(target.length());
      source.swap(position, target, other);
      return source.fitsAt(position) && target.fitsAt(other);
    }
    int lot = source.remove(position);
    int place = position(target.length() + 1);
    target.insert(place, lot);
    return target.fitsAt(place);
  }

  /** The first and last lots set the lead-in and run-out, so they get more than their share. */
  private int position(int count) {
    if (random.nextDouble() < AT_ENDS) {
      return random.nextBoolean() ? 0 : count - 1;
    }
    return random.nextInt(count);
  }

  private boolean isWorthTiming(double temperature) {
    if (target == source) {
      return true;
    }
    finishes[source.stepper()] += source.addedLoad();
    finishes[target.stepper()] += target.addedLoad();
    double estimate = objective.of(finishes);
    finishes[source.stepper()] -= source.addedLoad();
    finishes[target.stepper()] -= target.addedLoad();
    return estimate <= score + LIKELY_LOSS * temperature || random.nextInt(LONG_SHOTS) == 0;
  }

  /** Adds the swap, for one lot drawn at random, that best evens out the two steppers' finishes. */
  private boolean draftCounterweight(double temperature) {
    if (source.length() == 0 || random.nextDouble() >= COUNTERWEIGHTS) {
      return false;
    }
    int position = random.nextInt(source.length());
    long lead = finishes[source.stepper()] - finishes[target.stepper()];
    int other = source.evenestPartner(position, target, lead);
    source.swap(position, target, other);
    return source.fitsAt(position) && target.fitsAt(other) && isWorthTiming(temperature);
  }

  private void judgeMove(double temperature, Budget.Meter meter) {
    finishes[source.stepper()] = source.finishOn(timelines);
    if (target != source) {
      finishes[target.stepper()] = target.finishOn(timelines);
    }
    double newScore = objective.of(finishes);
    boolean newBest = Objective.makespan(finishes) < bestMakespan;
    boolean wanted =
        newBest
            || newScore <= score
            || newScore <= score - temperature * StrictMath.log(random.nextDouble());
    boolean taken =
        wanted && source.keepsPriorities() && (target == source || target.keepsPriorities());
    if (taken) {
      score = newScore;
      source.commitTo(timelines);
      if (target != source) {
        target.commitTo(timelines);
      }
    }
    finishes[source.stepper()] = timelines[source.stepper()].finish();
    finishes[target.stepper()] = timelines[target.stepper()].finish();
    if (taken && newBest) {
      keepAsBest();
      meter.found(bestMakespan);
    }
  }

  private void keepAsBest() {
    bestMakespan = Objective.makespan(finishes);
    for (int k = 0; k < timelines.length; k++) {
      best[k] = new int[timelines[k].length()];
      timelines[k].copySequenceTo(best[k]);
    }
  }
}
