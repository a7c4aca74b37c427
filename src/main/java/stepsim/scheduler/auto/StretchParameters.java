package stepsim.scheduler.auto;

/**
 * The parameters with which {@link StretchPicker} draws the moves of {@link Annealing}.
 *
 * <p>No measurement of a single parameter is on record, so take each default as a round figure set
 * by judgement unless its description gives a reason. Raising the chance of one kind of move takes
 * evaluations from the other kinds.
 *
 * @param kinds These set how often each kind of move is drawn.
 * @param nearby These shape a short move within one stepper.
 * @param trades These shape a move between two steppers, or a far move within one.
 * @param scan These set how the {@link Cursor} travels along a sequence.
 * @param spareGoodLots The candidates for the start of a sequence are the lots that lose least
 *     there: one for each stepper, this many more, and any that tie. The same holds for the end. A
 *     higher value offers more choice, but tries the best lots less often.
 */
record StretchParameters(Kinds kinds, Nearby nearby, Trades trades, Scan scan, int spareGoodLots) {
  static final StretchParameters DEFAULT =
      new StretchParameters(
          new Kinds(
              /* goodEnd= */ 0.05,
              /* withinStepper= */ 0.2,
              /* byGroup= */ 0.6,
              /* farInFleet= */ 0.05,
              /* farIfAlone= */ 0.3,
              /* usualLots= */ 150),
          new Nearby(/* swap= */ 0.7, /* furthest= */ 6),
          new Trades(
              /* oneWay= */ 0.1, /* severalLots= */ 0.4, /* mostLots= */ 4, /* balancing= */ 0.55),
          new Scan(/* reach= */ 3, /* pace= */ 0.7, /* beyondEnds= */ 0.05),
          /* spareGoodLots= */ 2);

  /**
   * The kinds of move are considered in this order, and each chance applies to the draws that get
   * that far.
   *
   * @param goodEnd This is the chance that a move brings a well-suited lot to the start or the end
   *     of a sequence.
   * @param withinStepper This is the chance that a move in a fleet stays on one stepper. The other
   *     moves shift work between steppers.
   * @param byGroup This is the chance that a move is drawn by mask or set-up family, if lots share
   *     masks or families.
   * @param farInFleet This is the chance that a move within one stepper of a fleet may go to any
   *     position rather than a nearby one. It is low because lots can also travel far by way of
   *     other steppers.
   * @param farIfAlone This is the same chance for a single stepper, where lots have no such way
   *     round.
   * @param usualLots A far move takes time in proportion to the sequence's length. So in a batch of
   *     more lots than this, the chances of far moves and of moves to an end fall in proportion:
   *     they are halved for 300 lots. The default equals a shift's lots in the baseline scenario.
   */
  record Kinds(
      double goodEnd,
      double withinStepper,
      double byGroup,
      double farInFleet,
      double farIfAlone,
      double usualLots) {}

  /**
   * A nearby move swaps a lot with another, or moves the lot past a few others.
   *
   * @param swap This is the chance that the move is a swap, which leaves the lots in between at
   *     their positions.
   * @param furthest The lot goes at most this many positions. A higher value reaches more plans in
   *     one move, but emulates more lots for each.
   */
  record Nearby(double swap, int furthest) {}

  /**
   * A trade swaps one lot for one lot, unless one of the first two chances applies.
   *
   * @param oneWay This is the chance that a lot moves and none comes back. Such a move shifts a
   *     whole lot's load between steppers, so it seldom helps a balanced plan.
   * @param severalLots This is the chance that each side of any other trade may have several lots.
   * @param mostLots Each side has at most this many lots. The default is the number of ports on the
   *     paper's tool, because moving as many lots as there are ports leaves each later lot on the
   *     port that it had.
   * @param balancing This is the chance that the second stretch is chosen by its load, to bring the
   *     steppers' finishes together. A higher value proposes more balanced trades, but less varied
   *     ones.
   */
  record Trades(double oneWay, double severalLots, int mostLots, double balancing) {}

  /**
   * The cursor keeps successive moves close together, so that little has to be emulated again.
   *
   * @param reach A position is drawn up to this far to either side of the cursor, and a balancing
   *     trade looks equally far. A higher value gives more choice for more emulation.
   * @param pace The cursor advances about this many positions for each draw. A higher value covers
   *     the sequence more often, with more emulation for each move.
   * @param beyondEnds The cursor runs past each end by this share of the sequence's length before
   *     it turns. A higher value gives more draws to the first and last lots, which set the lead-in
   *     and the run-out.
   */
  record Scan(int reach, double pace, double beyondEnds) {}
}
