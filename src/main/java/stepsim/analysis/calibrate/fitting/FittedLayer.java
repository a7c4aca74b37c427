package stepsim.analysis.calibrate.fitting;

import java.util.Map;
import java.util.Set;

/**
 * Describes the lots of one recipe or route on one tool.
 *
 * @param lots how many of the tool's logged lots belong to it
 * @param times by the name of each stage that its wafers visit. A time that is pooled with the
 *     stage's own is {@link FittedTime#isSameAs the same}, but has a range of its own
 * @param borrowed the stages at which the log shows too little of this layer, so that the time is
 *     taken from the other layers
 */
public record FittedLayer(
    String name, int lots, Map<String, FittedTime> times, Set<String> borrowed) {
  public boolean skips(String stage) {
    return !times.containsKey(stage);
  }
}
