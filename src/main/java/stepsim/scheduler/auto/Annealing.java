package stepsim.scheduler.auto;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import stepsim.emulator.Timeline;
import stepsim.scheduler.Budget;
import stepsim.scheduler.cost.PlanScore;

/**
 * Shortens the makespan by simulated annealing. A move lets two stretches of lots trade places, and
 * a move that makes the plan worse is accepted with a chance that falls as the search cools. The
 * search runs in ever longer rounds, so that an easy batch is done soon.
 *
 * <p>Emulating the whole plan for every move would be slow, so moves are judged by the estimates of
 * each stepper's {@link Timeline}. A plan counts as the best only once it has been emulated in
 * full. If lots have costs, the plan's cost never rises above the cost of the starting plan.
 */
final class Annealing implements Improver {
  private final AnnealingParameters.Rounds rounds;
  private final AnnealingParameters.Temperatures temperatures;
  private final int movesPerTemperature;
  private final int drawsPerEvaluation;
  private final double mostLoss;
  private final int emulatedAnywayOneIn;
  private final int floorOfTrustedMoves;
  private final int ceilingOfTrustedMoves;

  private final PlanningProblem batch;
  private final FinishMix mix;
  private final double scale;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final Timeline[] timelines;
  private final StretchPicker picker;
  private final Exchange move;

  /** This is null if the lots have no costs. */
  private final @Nullable FleetCost cost;

  private final double mostCost;

  /** These are the steppers' finishes in the current plan, and may be estimates. */
  private final long[] finishes;

  /** These are the steppers' finishes after the move that is being judged. */
  private final long[] tried;

  private double score;
  private double temperature;
  private boolean inFinalPhase;

  /** This counts the moves that were accepted on an estimate since the last full emulation. */
  private int trustedMoves;

  /** A full emulation is due after this many moves. It grows while the estimates prove right. */
  private int mostTrustedMoves;

  /** This is the best makespan so far, including estimates that are yet to be checked. */
  private long bestEstimate;

  private final int[][] best;
  private long bestMakespan;

  Annealing(
      PlanningProblem batch,
      FinishMix mix,
      int[][] start,
      long seed,
      AnnealingParameters parameters) {
    rounds = parameters.rounds();
    temperatures = parameters.temperatures();
    movesPerTemperature = rounds.movesPerTemperature();
    drawsPerEvaluation = parameters.screening().drawsPerEvaluation();
    mostLoss = parameters.screening().mostLoss();
    emulatedAnywayOneIn = parameters.screening().emulatedAnywayOneIn();
    floorOfTrustedMoves = batch.lots() / parameters.estimates().mostLotsTimedPerMove();
    ceilingOfTrustedMoves = batch.lots() / parameters.estimates().lotsPerTrustedMove();

    this.batch = batch;
    this.mix = mix;
    scale = batch.meanStageTime() / batch.steppers();
    random = new SplitMix64(seed);
    exponential = ZigguratSampler.Exponential.of(random);
    timelines = new Timeline[batch.steppers()];
    Arrays.setAll(timelines, k -> new Timeline(batch.emulator(k), start[k]));
    picker = new StretchPicker(batch, timelines, random, parameters.moves());
    move = new Exchange(batch, timelines, parameters.estimates().mostLotsBetween());
    cost = batch.costs().areNone() ? null : new FleetCost(batch.costs(), timelines);
    mostCost = cost == null ? 0 : cost.score().cost();
    finishes = new long[timelines.length];
    tried = new long[timelines.length];
    timeInFull(finishes);
    score = mix.of(finishes);
    best = start.clone();
    bestMakespan = FinishMix.makespan(finishes);
    bestEstimate = bestMakespan;
  }

  @Override
  public void search(Budget.Meter meter, Goal goal) {
    long moves = (long) rounds.firstMovesPerLot() * batch.lots();
    for (int round = 0; !meter.isUsedUp() && !goal.isMetBy(bestMakespan); round++) {
      long before = bestMakespan;
      anneal(meter, meter.nextRound(moves, rounds.growth() * moves), goal);
      if (round > 0 && goal.isStalledAt(before - bestMakespan, rounds.gainOverNext())) {
        return;
      }
      moves *= rounds.growth();
    }
  }

  @Override
  public int[][] best() {
    return best;
  }

  private void anneal(Budget.Meter meter, Budget.Round round, Goal goal) {
    Cooling cooling = new Cooling(round.evaluations() / batch.lots(), temperatures);
    double progress = 0;
    while (progress < 1 && !meter.isUsedUp() && !goal.isMetBy(bestMakespan)) {
      temperature = scale * cooling.temperature(progress);
      inFinalPhase = cooling.isFinalPhase(progress);
      tryMoves(meter, goal);
      progress = round.progress().getAsDouble();
    }
    timeInFull(tried);
    adoptExact(meter);
  }

  private void tryMoves(Budget.Meter meter, Goal goal) {
    for (int i = 0; i < movesPerTemperature; i++) {
      if (meter.isUsedUp() || goal.isMetBy(bestMakespan)) {
        return;
      }
      meter.count();
      if (drawMove()) {
        judgeMove(meter, goal);
      }
    }
  }

  private boolean drawMove() {
    for (int draw = 0; draw < drawsPerEvaluation; draw++) {
      Stretch.Pair pair = picker.next(finishes);
      if (isWorthTiming(pair.one(), pair.other()) && move.set(pair.one(), pair.other())) {
        return true;
      }
    }
    return false;
  }

  /** Screens out most moves that would unbalance two steppers, judging by the lots' loads alone. */
  private boolean isWorthTiming(Stretch one, Stretch other) {
    int first = one.stepper();
    int second = other.stepper();
    if (first == second) {
      return true;
    }
    System.arraycopy(finishes, 0, tried, 0, tried.length);
    tried[first] = finishAfterTrade(one, other);
    tried[second] = finishAfterTrade(other, one);
    return mix.of(tried) <= score + mostLoss * temperature
        || random.nextInt(emulatedAnywayOneIn) == 0;
  }

  private long finishAfterTrade(Stretch going, Stretch coming) {
    int stepper = going.stepper();
    long added = picker.load(coming, stepper) - picker.load(going, stepper);
    return batch.emulator(stepper).delayed(finishes[stepper], added);
  }

  private void judgeMove(Budget.Meter meter, Goal goal) {
    // Drawing the allowed loss from an exponential distribution accepts a loss d with the usual
    // chance of exp(-d / temperature).
    double worstScore = score + temperature * exponential.sample();
    System.arraycopy(finishes, 0, tried, 0, tried.length);
    move.estimate(tried);
    if (!isWanted(worstScore)) {
      return;
    }
    move.make(tried);
    if (!isWanted(worstScore) || costsMore() || !move.keepsPriorities()) {
      move.takeBack();
      return;
    }
    long makespan = FinishMix.makespan(tried);
    // A new best brings the check forward only in the final phase, or if it meets the goal.
    boolean mayBeKept = makespan < bestEstimate && (inFinalPhase || goal.isMetBy(makespan));
    boolean isAffordable = trustedMoves >= floorOfTrustedMoves;
    if (isAffordable && (mayBeKept || trustedMoves >= mostTrustedMoves)) {
      checkMove(worstScore, meter);
    } else {
      trustedMoves++;
      bestEstimate = Math.min(bestEstimate, makespan);
      adopt();
    }
    if (cost != null) {
      cost.adopt(move);
    }
  }

  /**
   * Emulates the plan in full, and adjusts how long estimates are trusted. The move is taken back
   * only if it is the sole move since the last check, since an earlier move could be at fault.
   */
  private void checkMove(double worstScore, Budget.Meter meter) {
    double estimate = mix.of(tried);
    timeInFull(tried);
    boolean wasRight = Math.abs(mix.of(tried) - estimate) <= temperature;
    int most = Math.min(2 * mostTrustedMoves + 1, ceilingOfTrustedMoves);
    mostTrustedMoves = wasRight ? most : 0;
    if (trustedMoves == 0 && !isWanted(worstScore)) {
      move.takeBack();
    } else {
      adoptExact(meter);
    }
  }

  private boolean costsMore() {
    return cost != null
        && PlanScore.compareCosts(cost.score().cost() + cost.riseBy(move), mostCost) > 0;
  }

  /** Accepts a tried plan that scores well enough, or that has the shortest makespan so far. */
  private boolean isWanted(double worstScore) {
    return mix.of(tried) <= worstScore || FinishMix.makespan(tried) < bestEstimate;
  }

  private void timeInFull(long[] exact) {
    for (int k = 0; k < timelines.length; k++) {
      exact[k] = timelines[k].finish();
    }
  }

  private void adopt() {
    System.arraycopy(tried, 0, finishes, 0, tried.length);
    score = mix.of(finishes);
  }

  private void adoptExact(Budget.Meter meter) {
    adopt();
    if (FinishMix.makespan(finishes) < bestMakespan) {
      bestMakespan = FinishMix.makespan(finishes);
      Arrays.setAll(best, k -> timelines[k].sequence());
      meter.found(bestMakespan);
    }
    trustedMoves = 0;
    bestEstimate = bestMakespan;
  }
}
