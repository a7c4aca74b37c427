package stepsim.scenario.lots;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Notices when a column has one name in two spellings, which then count as two names. */
final class Spellings {
  private static final Pattern IMMATERIAL = Pattern.compile("\\h|\\.0$");

  private final Map<String, String> first = new HashMap<>();

  /** Says whether the name was written otherwise before, as R1 and r1 are, or 7 and pandas' 7.0. */
  boolean isSpeltAnew(String name) {
    String plain = IMMATERIAL.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    return !first.computeIfAbsent(plain, unused -> name).equals(name);
  }
}
