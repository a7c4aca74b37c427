package stepsim.scheduler.auto;

/**
 * The parameters of {@link Annealing}, the search for a short makespan.
 *
 * <p>The benchmark {@code PlanQuality} measures the defaults together (docs/performance.md). No
 * measurement of a single parameter is on record, so take each default as a round figure set by
 * judgement. The descriptions say what a change would trade.
 *
 * @param weightOfMakespan The search minimises this share of the makespan plus the remaining share
 *     of the steppers' mean finish. At 1, a gain would count only on the stepper that finishes
 *     last. At 0, nothing would keep the steppers balanced.
 * @param rounds These divide the budget into rounds.
 * @param temperatures These set how a round cools.
 * @param screening These discard bad moves before they are emulated.
 * @param estimates These set how far the search relies on estimated finishes.
 * @param moves These set which moves are drawn.
 */
record AnnealingParameters(
    double weightOfMakespan,
    Rounds rounds,
    Temperatures temperatures,
    Screening screening,
    Estimates estimates,
    StretchParameters moves) {
  static final AnnealingParameters DEFAULT =
      new AnnealingParameters(
          /* weightOfMakespan= */ 0.3,
          new Rounds(
              /* firstMovesPerLot= */ 4,
              /* growth= */ 5,
              /* gainOverNext= */ 4,
              /* movesPerTemperature= */ 32),
          new Temperatures(
              /* atOneMovePerLot= */ 0.03,
              /* powerOfMoves= */ 0.4,
              /* hottest= */ 0.4,
              /* cold= */ 0.025,
              /* last= */ 0.000_1,
              /* coolingShare= */ 0.85),
          new Screening(
              /* drawsPerEvaluation= */ 8, /* mostLoss= */ 12, /* emulatedAnywayOneIn= */ 20),
          new Estimates(
              /* mostLotsBetween= */ 6,
              /* lotsPerTrustedMove= */ 8,
              /* mostLotsTimedPerMove= */ 100),
          StretchParameters.DEFAULT);

  /**
   * The search runs in ever longer rounds. With the defaults, 100 lots get rounds of 400, 2,000 and
   * 10,000 moves, and so on.
   *
   * @param firstMovesPerLot The first round tries this many moves for each lot. A lower value ends
   *     an easy batch sooner, but adds rounds that are too short for a hard batch.
   * @param growth Each round is this many times as long as the round before. A higher value leaves
   *     more of the budget to the last round, but gives fewer chances to stop between rounds.
   * @param gainOverNext A round is assumed to gain this many times as much as the next round would.
   *     The search stops once the next round's gain would be less than {@link Goal#slack}, so a
   *     higher value stops the search sooner.
   * @param movesPerTemperature The temperature is worked out again after this many moves. A lower
   *     value cools more smoothly, but spends more time on computing powers.
   */
  record Rounds(int firstMovesPerLot, int growth, int gainOverNext, int movesPerTemperature) {}

  /**
   * A temperature is the mean loss that a move is allowed. It is given as a share of the mean stage
   * time divided by the number of steppers: with stages of 80 s and two steppers, 0.4 means 16 s.
   *
   * @param atOneMovePerLot A round of one move for each lot would start at this temperature. A
   *     higher value lets every round move further from its starting plan, which then takes more
   *     moves to repair.
   * @param powerOfMoves The starting temperature grows with this power of the round's moves per
   *     lot. With the defaults, a round of 100 moves per lot starts at 0.19. At 0, all rounds would
   *     start alike.
   * @param hottest No round starts above this temperature. A higher value makes long rounds spend
   *     more moves on nearly random plans.
   * @param cold The cooling ends and the final phase starts at this temperature, and no round
   *     starts below it. A higher value leaves more of the descent to the short final phase.
   * @param last The final phase ends at this temperature, which is so low that hardly any loss is
   *     accepted.
   * @param coolingShare This share of a round is spent on cooling. A lower value leaves more moves
   *     for the final phase, which gains the last few seconds.
   */
  record Temperatures(
      double atOneMovePerLot,
      double powerOfMoves,
      double hottest,
      double cold,
      double last,
      double coolingShare) {}

  /**
   * A move between two steppers is first judged by adding up the lots' loads, which is much quicker
   * than emulating the lots.
   *
   * @param drawsPerEvaluation One evaluation draws up to this many moves to find one that is
   *     allowed and worth emulating. A higher value wastes fewer evaluations, but makes each one
   *     slower.
   * @param mostLoss A move is discarded if the loads predict a loss of more than this many times
   *     the temperature. A lower value saves emulations, but discards more good moves.
   * @param emulatedAnywayOneIn Loads can mislead, so one in this many of the moves that would be
   *     discarded is emulated anyway. A lower value relies less on the loads.
   */
  record Screening(int drawsPerEvaluation, double mostLoss, int emulatedAnywayOneIn) {}

  /**
   * A move is accepted on an estimate of the steppers' finishes, and from time to time the whole
   * plan is emulated as a check.
   *
   * @param mostLotsBetween Two stretches of one stepper with up to this many lots between them are
   *     emulated as one change, including those lots. Stretches further apart are estimated
   *     separately, which is quicker but less accurate.
   * @param lotsPerTrustedMove While the estimates prove right, the number of moves accepted between
   *     checks grows up to the number of lots divided by this value: 20 moves for 160 lots. A lower
   *     value saves checks, but lets errors build up for longer.
   * @param mostLotsTimedPerMove However wrong the estimates are, the number of moves accepted
   *     between checks is at least the number of lots divided by this value: 20 moves for 2,000
   *     lots. A higher value lets the checks take more of the time in a large batch.
   */
  record Estimates(int mostLotsBetween, int lotsPerTrustedMove, int mostLotsTimedPerMove) {}
}
