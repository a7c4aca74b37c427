package stepsim.analysis.calibrate.log;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells from an event's word whether a stay starts or ends. */
final class EventWords {
  /** Says what an event means for a stay. */
  enum Meaning {
    START,
    END,
    NEITHER
  }

  /** Matches pauses, alarms and plans, which may contain a word for a start or an end. */
  private static final Pattern NEITHER =
      Pattern.compile(
          "(?i).*(suspen|resum|paus|(?<![a-z])(on)?hold|restart|interrupt|pending|alarm|schedul|incomplete).*|(re)?send|append|extend(ed)?");

  private static final Pattern STARTS =
      Pattern.compile(
          "(?i)s|b|1|.*(start|begin|enter|entry|arriv).*|(.*[^a-z]|track|move|wafer)?(in|load(ed)?)");
  private static final Pattern ENDS =
      Pattern.compile(
          "(?i)f|e|c|0|.*(end|finish|complet|exit|leave|depart|done|stop|unload).*|.*out");

  private final Map<String, Meaning> known = new HashMap<>();

  Meaning of(String word) {
    return known.computeIfAbsent(word, EventWords::meaning);
  }

  /** Says whether any word so far had this meaning. */
  boolean hasSeen(Meaning meaning) {
    return known.containsValue(meaning);
  }

  /** A word that fits both a start and an end counts as an end. */
  private static Meaning meaning(String word) {
    if (NEITHER.matcher(word).matches()) {
      return Meaning.NEITHER;
    }
    if (ENDS.matcher(word).matches()) {
      return Meaning.END;
    }
    return STARTS.matcher(word).matches() ? Meaning.START : Meaning.NEITHER;
  }
}
