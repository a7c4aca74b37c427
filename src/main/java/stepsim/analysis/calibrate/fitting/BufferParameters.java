package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link BufferFinder} decides whether there is a buffer, and whether it
 * was ever full. All are round figures set by judgement.
 *
 * @param leastCases Any finding needs this many wafers that show it. With a lower value, one or two
 *     wrong times invent a buffer or a place. A much higher value misses a buffer that is seldom
 *     full.
 * @param waitingShare There is a buffer if this share of all wafers waited between the stages for a
 *     chamber. A much lower value takes wrong times for a buffer, and a much higher value misses a
 *     buffer that is seldom used.
 * @param waitingShareOfPrompt There is also a buffer if this share of the wafers that entered as
 *     soon as a chamber was free had waited between the stages. This finds a buffer in front of a
 *     stage that is seldom full. A much lower value again takes wrong times for a buffer.
 * @param chanceFactor At a full buffer, wafers must enter the previous stage just as room comes
 *     free this many times as often as chance would have it. Near 1, any buffer could look full by
 *     coincidence. A much higher value asks for {@code mostRequiredShare} everywhere.
 * @param mostRequiredShare The share of such entries that is required never exceeds this value.
 *     Without the limit, a log with a coarse clock would need more than all of its entries. A much
 *     lower value lets coincidences in such a log pass.
 * @param overfilledShare Wrong times can make a buffer seem to hold more wafers than it has places.
 *     Such cases are ignored while they are fewer than this share of the entries that show the
 *     buffer full. A much lower value loses the limit in a damaged log, and a much higher value
 *     makes buffers too small.
 */
record BufferParameters(
    int leastCases,
    double waitingShare,
    double waitingShareOfPrompt,
    double chanceFactor,
    double mostRequiredShare,
    double overfilledShare) {
  static final BufferParameters DEFAULT =
      new BufferParameters(
          /* leastCases= */ 3,
          /* waitingShare= */ 0.01,
          /* waitingShareOfPrompt= */ 0.25,
          /* chanceFactor= */ 3,
          /* mostRequiredShare= */ 0.7,
          /* overfilledShare= */ 0.15);
}
