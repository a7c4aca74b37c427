package stepsim.analysis.calibrate.fitting;

/**
 * The thresholds by which {@link WaferHistory} finds the tick of a log's clock. Both are round
 * figures set by judgement.
 *
 * @param leastShareOnStep A step is taken for the tick if at least this share of the exits from the
 *     last stage lie a whole number of steps apart. At 1, a single time with more digits would hide
 *     the tick. A much lower value would accept a step that the times keep to only by chance.
 * @param leastTicksPerStay A tick of more than a second must fit this many times into the shortest
 *     of the stages' median stays. With a much lower value, fixed process times of whole minutes
 *     would look like a clock that counts minutes. With a much higher value, a coarse clock would
 *     not be recognized.
 */
record ClockParameters(double leastShareOnStep, double leastTicksPerStay) {
  static final ClockParameters DEFAULT =
      new ClockParameters(/* leastShareOnStep= */ 0.95, /* leastTicksPerStay= */ 10);
}
