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
 * Lowers the cost of a plan, such as its weighted tardiness, by simulated annealing. The search
 * makes one random move after another, such as trading two lots. It keeps every move that lowers
 * the cost. It also keeps some moves that raise the cost, because a better plan can often be
 * reached only through worse ones. The <em>temperature</em> is the rise in cost that the search
 * allows on average. A <em>round</em> is a series of moves during which the temperature falls.
 *
 * <p>The search has three phases.
 *
 * <ol>
 *   <li>It runs rounds that grow longer and start hotter. A small budget then still completes a
 *       round, and a large budget gets thorough rounds.
 *   <li>It makes restarts, because long rounds all tend to end in the same kind of plan. A restart
 *       swaps a few lots at random, and then runs a short round at a low temperature.
 *   <li>It gives the rest of the budget to {@link Annealing}, which shortens the makespan without
 *       raising the cost.
 * </ol>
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
    // Each phase leaves the shares of the budget that belong to the later phases.
    meter.holdBack(shares.makespan() + forRestarts);
    long shortRound = (long) rounds.movesPerLot() * batch.lots();
    for (long moves = shortRound; goesOn(meter, goal); moves *= rounds.growth()) {
      Budget.Round round = meter.nextRound(moves, rounds.growth() * moves);
      // A short round starts cooler, since it has too few moves to repair what heat would upset.
      double relativeLength =
          Math.min(1, round.evaluations() / batch.lots() / temperatures.movesPerLotIfHot());
      double first = Math.max(temperatures.cold(), temperatures.hot() * Math.sqrt(relativeLength));
      anneal(smallLoss, first, meter, round, goal);
    }
    meter.holdBack(shares.makespan());
    while (goesOn(meter, goal)) {
      swapAtRandom();
      anneal(smallLoss, temperatures.cool(), meter, meter.nextRound(shortRound, shortRound), goal);
      // If the makespan is already short enough, the restarts also get the third phase's budget.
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
   * Returns how much a mildly bad move raises the cost. Costs can be of any size, so temperatures
   * are given as multiples of this figure. The method tries some moves and takes each one back. The
   * result is the lower quartile of the rises, or 0 if no move raised the cost.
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

  /**
   * Begins a restart by swapping some lots, whatever that costs. Some restarts first go back to the
   * best plan so far, so that the search does not drift ever further from the good plans.
   */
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
   * Runs one round. The temperature starts at {@code first} times the small loss, and falls by the
   * same factor in each equal part of the round until it is cold.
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
        // The allowed rise is drawn before the move, so that hopeless moves need not be emulated.
        double allowedLoss = temperature * exponential.sample();
        if (makeMove(allowedLoss)) {
          judgeMove(allowedLoss);
        }
      }
    }
  }

  /**
   * Returns by how much the latest move raises the cost. The {@link CostGuess} is told the answer,
   * so that it knows how far off its guesses are.
   */
  private double rise() {
    double rise = cost.riseBy(move);
    guess.learn(rise);
    return rise;
  }

  /**
   * Draws moves until a quick guess says that one may raise the cost by no more than is allowed,
   * and makes that move. The guess can be wrong, so a few moves are made in spite of it. The result
   * is false if no move was made.
   */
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

  /** Keeps the latest move, unless it raises the cost too much or breaks the lots' priorities. */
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
