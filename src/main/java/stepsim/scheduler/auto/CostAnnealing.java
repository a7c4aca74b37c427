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
 * Lowers the cost of a plan, such as its weighted tardiness, by simulated annealing. The search has
 * three phases.
 *
 * <p>The first phase anneals in ever longer rounds. Long rounds all tend towards the same kind of
 * plan, so the second phase makes restarts: each swaps a few lots at random, and then anneals for a
 * short, cool round. The third phase gives the rest of the budget to {@link Annealing}, which
 * shortens the makespan at no higher cost.
 */
final class CostAnnealing implements Improver {
  private final CostAnnealingParameters.Shares shares;
  private final CostAnnealingParameters.Rounds rounds;
  private final CostAnnealingParameters.Restarts restarts;
  private final CostAnnealingParameters.Temperatures temperatures;
  private final int movesPerTemperature;
  private final int drawsPerEvaluation;
  private final int emulatedAnywayOneIn;
  private final AnnealingParameters forMakespan;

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

  CostAnnealing(
      PlanningProblem batch,
      int[][] start,
      long seed,
      CostAnnealingParameters parameters,
      AnnealingParameters forMakespan) {
    shares = parameters.shares();
    rounds = parameters.rounds();
    restarts = parameters.restarts();
    temperatures = parameters.temperatures();
    movesPerTemperature = rounds.movesPerTemperature();
    drawsPerEvaluation = parameters.screening().drawsPerEvaluation();
    emulatedAnywayOneIn = parameters.screening().emulatedAnywayOneIn();
    this.forMakespan = forMakespan;

    this.batch = batch;
    random = new SplitMix64(seed);
    exponential = ZigguratSampler.Exponential.of(random);
    timelines = new Timeline[batch.steppers()];
    Arrays.setAll(timelines, k -> new Timeline(batch.emulator(k), start[k]));
    picker = new CostPicker(batch, timelines, random, parameters.moves());
    move = new Exchange(batch, timelines, forMakespan.estimates().mostLotsBetween());
    cost = new FleetCost(batch.costs(), timelines);
    guess = new CostGuess(batch, timelines, cost, parameters.screening());
    best = start.clone();
    bestScore = cost.score();
  }

  @Override
  public void search(Budget.Meter meter, Goal goal) {
    double smallLoss = smallLoss(meter, goal);
    double forRestarts =
        batch.steppers() == 1 ? shares.restartsIfAlone() : shares.restartsInFleet();
    meter.holdBack(shares.makespan() + forRestarts);
    long shortRound = (long) rounds.movesPerLot() * batch.lots();
    for (long moves = shortRound; goesOn(meter, goal); moves *= rounds.growth()) {
      Budget.Round round = meter.nextRound(moves, rounds.growth() * moves);
      double relativeLength =
          Math.min(1, round.evaluations() / batch.lots() / temperatures.movesPerLotIfHot());
      double first = Math.max(temperatures.cold(), temperatures.hot() * Math.sqrt(relativeLength));
      anneal(smallLoss, first, meter, round, goal);
    }
    meter.holdBack(shares.makespan());
    while (goesOn(meter, goal)) {
      swapAtRandom();
      anneal(smallLoss, temperatures.cool(), meter, meter.nextRound(shortRound, shortRound), goal);
      // A makespan that already meets its goal needs no third phase.
      meter.holdBack(goal.isMetBy(bestScore.makespan()) ? 0 : shares.makespan());
    }
    meter.holdBack(0);
    if (!meter.isUsedUp() && !goal.isMetBy(bestScore.makespan())) {
      FinishMix mix = new FinishMix(batch, forMakespan.weightOfMakespan());
      Improver shortener = new Annealing(batch, mix, best, random.nextLong(), forMakespan);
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

  /**
   * Finds the scale of the temperatures by trying some moves. Returns the lower quartile of their
   * losses, or 0 if no move made the plan worse.
   */
  private double smallLoss(Budget.Meter meter, Goal goal) {
    DoubleStream.Builder losses = DoubleStream.builder();
    for (int i = 0; i < temperatures.sampledMoves() && goesOn(meter, goal); i++) {
      meter.count();
      if (makeMove(Double.POSITIVE_INFINITY)) {
        losses.add(rise());
        move.takeBack();
      }
    }
    double[] sorted = losses.build().filter(loss -> loss > 0).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 4];
  }

  private void swapAtRandom() {
    if (random.nextInt(restarts.fromBestOneIn()) == 0) {
      for (int k = 0; k < timelines.length; k++) {
        timelines[k].replace(0, timelines[k].length(), best[k], best[k].length);
      }
    }
    for (int swap = 0; swap < restarts.randomSwaps(); swap++) {
      if (move.set(picker.anyLot(), picker.anyLot())) {
        move.make();
        if (!move.keepsPriorities()) {
          move.takeBack();
        }
      }
    }
    cost.adoptAll();
  }

  /**
   * Runs one round, which cools from the temperature {@code first}, as a share of the small loss.
   */
  private void anneal(
      double smallLoss, double first, Budget.Meter meter, Budget.Round round, Goal goal) {
    for (double progress = 0;
        progress < 1 && goesOn(meter, goal);
        progress = round.progress().getAsDouble()) {
      double temperature =
          smallLoss * first * StrictMath.pow(temperatures.cold() / first, progress);
      for (int i = 0; i < movesPerTemperature && !meter.isUsedUp(); i++) {
        meter.count();
        double allowedLoss = temperature * exponential.sample();
        if (makeMove(allowedLoss)) {
          judgeMove(allowedLoss);
        }
      }
    }
  }

  /** Returns what the move just made adds to the cost, and lets the guess learn from the answer. */
  private double rise() {
    double rise = cost.riseBy(move);
    guess.learn(rise);
    return rise;
  }

  /** Makes a move that passes the screening. Returns false if no draw gave such a move. */
  private boolean makeMove(double allowedLoss) {
    for (int draw = 0; draw < drawsPerEvaluation; draw++) {
      Stretch.Pair pair = picker.next();
      boolean isPromising = guess.mayAddAtMost(allowedLoss, pair.one(), pair.other());
      if ((isPromising || random.nextInt(emulatedAnywayOneIn) == 0)
          && move.set(pair.one(), pair.other())) {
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
