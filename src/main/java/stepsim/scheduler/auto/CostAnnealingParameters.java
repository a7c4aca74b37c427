package stepsim.scheduler.auto;

/**
 * The parameters of {@link CostAnnealing}, the search for a low cost such as tardiness.
 *
 * <p>The benchmark {@code Tardiness} measures the defaults together (docs/performance.md). No
 * measurement of a single parameter is on record, so take each default as a round figure set by
 * judgement. The descriptions say what a change would trade.
 *
 * @param shares These divide the budget among the three phases of the search.
 * @param rounds These set the lengths of the rounds.
 * @param restarts These set how the plan is disturbed before each round of the second phase.
 * @param temperatures These set how a round cools.
 * @param screening These discard bad moves before they are emulated.
 * @param moves These set which moves are drawn.
 */
record CostAnnealingParameters(
    Shares shares,
    Rounds rounds,
    Restarts restarts,
    Temperatures temperatures,
    Screening screening,
    Moves moves) {
  static final CostAnnealingParameters DEFAULT =
      new CostAnnealingParameters(
          new Shares(/* restartsIfAlone= */ 0.7, /* restartsInFleet= */ 0.1, /* makespan= */ 0.1),
          new Rounds(/* movesPerLot= */ 30, /* growth= */ 5, /* movesPerTemperature= */ 32),
          new Restarts(/* randomSwaps= */ 7, /* fromBestOneIn= */ 3),
          new Temperatures(
              /* sampledMoves= */ 100,
              /* hot= */ 0.7,
              /* movesPerLotIfHot= */ 2_000,
              /* cool= */ 0.06,
              /* cold= */ 0.005),
          new Screening(
              /* drawsPerEvaluation= */ 16,
              /* emulatedAnywayOneIn= */ 200,
              /* learningRate= */ 0.02,
              /* margin= */ 1),
          new Moves(
              /* withinStepper= */ 0.4,
              /* byGroup= */ 0.25,
              /* severalLots= */ 0.4,
              /* mostLots= */ 3,
              /* oneWay= */ 0.35));

  /**
   * The first phase, of ever longer rounds, gets the share of the budget that these leave.
   *
   * @param restartsIfAlone On a single stepper, the restarts get this share. A higher value tries
   *     more different plans, and anneals the first plan less thoroughly.
   * @param restartsInFleet In a fleet, the restarts get this share. It is lower because lots can
   *     also get past each other by way of other steppers.
   * @param makespan This share is kept for shortening the makespan at no higher cost. A higher
   *     value favours throughput, and leaves fewer evaluations for the cost.
   */
  record Shares(double restartsIfAlone, double restartsInFleet, double makespan) {}

  /**
   * With the defaults, 100 lots get rounds of 3,000 and 15,000 moves and so on, and then restarts
   * of 3,000 moves each.
   *
   * @param movesPerLot The first round and each restart try this many moves for each lot. A higher
   *     value gives fewer restarts, each more thorough.
   * @param growth Each round of the first phase is this many times as long as the round before. A
   *     higher value leaves more of the phase to its last round.
   * @param movesPerTemperature The temperature is worked out again after this many moves. A lower
   *     value cools more smoothly, but spends more time on computing powers.
   */
  record Rounds(int movesPerLot, int growth, int movesPerTemperature) {}

  /**
   * A restart swaps lots at random, whatever that costs, and then anneals for one short round.
   *
   * @param randomSwaps A restart tries this many swaps. With too few the round returns to the same
   *     plan, and with too many the round cannot repair the plan.
   * @param fromBestOneIn One restart in this many begins from the best plan so far, and the others
   *     from the latest plan. A lower value keeps the search nearer to the best plan.
   */
  record Restarts(int randomSwaps, int fromBestOneIn) {}

  /**
   * A temperature is the mean loss that a move is allowed. An objective may have any unit, so
   * temperatures are shares of a small loss: the lower quartile of the losses in a sample of moves.
   *
   * @param sampledMoves The sample takes this many evaluations. A higher value gives a steadier
   *     scale, at the expense of the search.
   * @param hot A long round of the first phase starts at this temperature. A higher value lets the
   *     round move further from its starting plan, which then takes more moves to repair.
   * @param movesPerLotIfHot A round needs this many moves per lot to start fully hot. A shorter
   *     round could not repair as much, so its temperature falls with the square root of its
   *     length: a quarter of the moves gives half the temperature.
   * @param cool A restart begins at this temperature. A higher value keeps less of the plan that
   *     the restart began with.
   * @param cold Every round ends at this temperature. A higher value still accepts small losses at
   *     the end.
   */
  record Temperatures(
      int sampledMoves, double hot, double movesPerLotIfHot, double cool, double cold) {}

  /**
   * A move is first judged by {@link CostGuess}, which is much quicker than emulating the lots.
   *
   * @param drawsPerEvaluation One evaluation draws up to this many moves to find one that is
   *     allowed and worth emulating. A higher value wastes fewer evaluations, but makes each one
   *     slower.
   * @param emulatedAnywayOneIn Guesses can mislead, so one in this many of the moves that would be
   *     discarded is emulated anyway. A lower value relies less on the guesses.
   * @param learningRate The latest error has this weight in the moving average of the guesses'
   *     errors, so 0.02 averages over about 50 moves. A higher value adapts sooner, but is noisier.
   * @param margin A move is discarded if its guess exceeds the allowed loss by more than this many
   *     mean errors. A higher value discards fewer good moves, and emulates more bad ones.
   */
  record Screening(
      int drawsPerEvaluation, int emulatedAnywayOneIn, double learningRate, double margin) {}

  /**
   * {@link CostPicker} draws moves with these chances. Raising the chance of one kind of move takes
   * evaluations from the others.
   *
   * @param withinStepper This is the chance that a move in a fleet stays on one stepper.
   * @param byGroup This is the chance that a move is drawn by mask or set-up family, if lots share
   *     masks or families.
   * @param severalLots This is the chance that each side of any other move may have several lots.
   * @param mostLots Each side of such a move has at most this many lots. A higher value makes
   *     larger changes, of which fewer are accepted.
   * @param oneWay This is the chance that lots move and none come back, unless the move is drawn by
   *     group.
   */
  record Moves(
      double withinStepper, double byGroup, double severalLots, int mostLots, double oneWay) {}
}
