package stepsim.scheduler.dispatch;

/**
 * The parameters of {@link LookAhead}, the dispatch rule {@code auto}.
 *
 * <p>docs/operations.md measures the capacity and cycle time that the defaults give together. No
 * measurement of a single parameter is on record, so take each default as a round figure set by
 * judgement. The descriptions say what a change would trade.
 *
 * @param firstLots The rule orders this many lots from the front of the queue. A higher value gives
 *     more choice, but the time for a decision grows with the cube of the value.
 * @param readForFamily The rule reads up to this many further lots to find one that needs no track
 *     set-up. A higher value can spare more set-ups in a long queue, and takes longer.
 * @param mostPasses The oldest candidate goes next once it has been passed over this many times. A
 *     lower value shortens the longest waits, but overrules the best order more often.
 * @param mostRivals The chosen lot is also tried on up to this many other steppers. Each try
 *     emulates that stepper's work in hand, so a higher value slows a large fleet down.
 * @param weightOfChanges When steppers are compared, the time for a mask move, a mask change and a
 *     set-up is added this many times to the lot's return, because it also delays later lots. A
 *     higher value avoids more changes, at the expense of the lot at hand.
 * @param lotsDelayed Under an objective with costs, time that the stepper loses is assumed to delay
 *     this many waiting lots for each candidate. A higher value favours throughput over the
 *     candidates' own costs.
 */
record LookAheadParameters(
    int firstLots,
    int readForFamily,
    int mostPasses,
    int mostRivals,
    int weightOfChanges,
    int lotsDelayed) {
  static final LookAheadParameters DEFAULT =
      new LookAheadParameters(
          /* firstLots= */ 12,
          /* readForFamily= */ 100,
          /* mostPasses= */ 64,
          /* mostRivals= */ 3,
          /* weightOfChanges= */ 2,
          /* lotsDelayed= */ 3);
}
