package stepsim.measure;

/**
 * The lots of one replication that a rule or a scheduler kept passing over.
 *
 * @param stillWaiting those of the lots that had not left the stocker when the last shift ended
 * @param longestCycleTime the longest of any lot that left the stocker after the warm-up, in
 *     milliseconds; 0 if no lot was left behind
 */
public record LeftBehind(long lots, long stillWaiting, long longestCycleTime) {
  public static final LeftBehind NONE = new LeftBehind(0, 0, 0);
}
