package stepsim.scheduler.auto;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import stepsim.emulator.Timeline;
import stepsim.scheduler.Budget;
import stepsim.scheduler.cost.PlanScore;

/**
 * Simulated annealing on the cost of a plan, in ever longer rounds. Those all tend to the same kind
 * of plan, so short and cool rounds follow, each after a few blind swaps. What is left of the
 * budget goes to shortening the makespan at that cost.
 */
final class CostAnnealing implements Improver {

  private static final double KEPT_FOR_MAKESPAN = 0.1;
  private static final double KEPT_FOR_SWAPS = 0.7;

  /** There, lots also get round each other by way of other steppers. */
  private static final double KEPT_FOR_SWAPS_IN_FLEET = 0.1;

  private static final int MOVES_PER_LOT = 30;
  private static final int GROWTH_OF_ROUNDS = 5;
  private static final int BLIND_SWAPS = 7;

  /** One short round in this many starts from the best plan, and the others from the last. */
  private static final int RETURNS_TO_BEST = 3;

  private static final int MOVES_PER_TEMPERATURE = 32;
  private static final int DRAWS_PER_EVALUATION = 16;

  /** Loads are only a guide, so one hopeless move in this many is emulated all the same. */
  private static final int LONG_SHOTS = 200;

  /** An objective may have any unit, so temperatures are shares of what small losses cost. */
  private static final int SAMPLED_MOVES = 100;

  private static final double HOT = 0.7;
  private static final double COOL = 0.06;
  private static final double COLD = 0.005;

  /** A short round could not mend what much heat would break, so only one this long is hot. */
  private static final double MOVES_PER_LOT_IF_HOT = 2_000;

  private final PlanningProblem batch;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final Timeline[] timelines;
  private final CostPicker picker;
  private final Exchange move;
  private final FleetCost cost;
  private final CostGuess guess;
  private int[][] best;
  private PlanScore bestScore;

  CostAnnealing(PlanningProblem batch, int[][] start, long seed) {
    this.batch = batch;
    random = new SplitMix64(seed);
    exponential = ZigguratSampler.Exponential.of(random);
    timelines = new Timeline[batch.steppers()];
    Arrays.setAll(timelines, k -> new Timeline(batch.emulator(k), start[k]));
    picker = new CostPicker(batch, timelines, random);
    move = new Exchange(batch, timelines);
    cost = new FleetCost(batch.costs(), timelines);
    guess = new CostGuess(batch, timelines, cost);
    best = start.clone();
    bestScore = cost.score();
  }

  @Override
  public void search(Budget.Meter meter, Goal goal) {
    double smallLoss = smallLoss(meter, goal);
    double forSwaps = batch.steppers() == 1 ? KEPT_FOR_SWAPS : KEPT_FOR_SWAPS_IN_FLEET;
    meter.holdBack(KEPT_FOR_MAKESPAN + forSwaps);
    long shortRound = (long) MOVES_PER_LOT * batch.lots();
    for (long moves = shortRound; goesOn(meter, goal); moves *= GROWTH_OF_ROUNDS) {
      Budget.Round round = meter.nextRound(moves, GROWTH_OF_ROUNDS * moves);
      double depth = Math.min(1, round.evaluations() / batch.lots() / MOVES_PER_LOT_IF_HOT);
      anneal(smallLoss, Math.max(COLD, HOT * Math.sqrt(depth)), meter, round, goal);
    }
    meter.holdBack(KEPT_FOR_MAKESPAN);
    while (goesOn(meter, goal)) {
      swapBlindly();
      anneal(smallLoss, COOL, meter, meter.nextRound(shortRound, shortRound), goal);
      meter.holdBack(goal.isMetBy(bestScore.makespan()) ? 0 : KEPT_FOR_MAKESPAN);
    }
    meter.holdBack(0);
    if (!meter.isUsedUp() && !goal.isMetBy(bestScore.makespan())) {
      Improver shortener = new Annealing(batch, new FinishMix(batch), best, random.nextLong());
      shortener.search(meter, goal);
      best = shortener.best();
    }
  }

  @Override
  public int[][] best() {
    return best;
  }

  private boolean goesOn(Budget.Meter meter, Goal goal) {
    return !meter.isUsedUp() && !goal.isMetByCost(bestScore.cost());
  }

  /** The lower quartile of what some moves would lose, or 0 if none would. */
  private double smallLoss(Budget.Meter meter, Goal goal) {
    DoubleStream.Builder losses = DoubleStream.builder();
    for (int i = 0; i < SAMPLED_MOVES && goesOn(meter, goal); i++) {
      meter.count();
      if (makeMove(Double.POSITIVE_INFINITY)) {
        losses.add(rise());
        move.takeBack();
      }
    }
    double[] sorted = losses.build().filter(loss -> loss > 0).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 4];
  }

  private void swapBlindly() {
    if (random.nextInt(RETURNS_TO_BEST) == 0) {
      for (int k = 0; k < timelines.length; k++) {
        timelines[k].replace(0, timelines[k].length(), best[k], best[k].length);
      }
    }
    for (int swap = 0; swap < BLIND_SWAPS; swap++) {
      if (move.set(picker.anyLot(), picker.anyLot())) {
        move.make();
        if (!move.keepsPriorities()) {
          move.takeBack();
        }
      }
    }
    cost.adoptAll();
  }

  private void anneal(
      double smallLoss, double first, Budget.Meter meter, Budget.Round round, Goal goal) {
    for (double progress = 0;
        progress < 1 && goesOn(meter, goal);
        progress = round.progress().getAsDouble()) {
      double temperature = smallLoss * first * StrictMath.pow(COLD / first, progress);
      for (int i = 0; i < MOVES_PER_TEMPERATURE && !meter.isUsedUp(); i++) {
        meter.count();
        double allowedLoss = temperature * exponential.sample();
        if (makeMove(allowedLoss)) {
          judgeMove(allowedLoss);
        }
      }
    }
  }

  private double rise() {
    double rise = cost.riseBy(move);
    guess.learn(rise);
    return rise;
  }

  private boolean makeMove(double allowedLoss) {
    for (int draw = 0; draw < DRAWS_PER_EVALUATION; draw++) {
      Stretch.Pair pair = picker.next();
      boolean isPromising = guess.mayAddAtMost(allowedLoss, pair.one(), pair.other());
      if ((isPromising || random.nextInt(LONG_SHOTS) == 0) && move.set(pair.one(), pair.other())) {
        move.make();
        return true;
      }
    }
    return false;
  }

  private void judgeMove(double allowedLoss) {
    if (rise() > allowedLoss || !move.keepsPriorities()) {
      move.takeBack();
      return;
    }
    cost.adopt(move);
    PlanScore score = cost.score();
    if (score.isBetterThan(bestScore)) {
      bestScore = score;
      Arrays.setAll(best, k -> timelines[k].sequence());
    }
  }
}
