package stepsim.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time zone as it was written.
 *
 * @param id absent if the name fits several zones or none, as CST fits Taipei and Chicago. Dates
 *     that all bear such a name can still be set against each other
 */
record Zone(String name, Optional<ZoneId> id) {
  private static final int LONGEST = 60;

  /** A name that follows an offset adds nothing to it. */
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?:utc|gmt|z)?\\h*([+-])(\\d{1,2})(?::?(\\d\\d))?(?:[\\h()\\[]+[a-z][a-z/_, ]*)?");

  private static final Pattern UNCLEAR =
      Pattern.compile(
          "cst|ist|bst|ast|[ecmp]t|(?:[a-z.]+\\h){1,3}(?:standard|daylight|summer)\\htime"
              + "|(?:local|fab|site|server|eastern|central|mountain|pacific|beijing|china|taiwan"
              + "|korea|japan)(?:\\htime)?|ortszeit");

  private static final Map<String, Integer> HOURS = new HashMap<>();

  static {
    Map.of(
            0, "utc gmt z zulu",
            1, "cet mez",
            2, "cest mesz eet",
            3, "eest",
            8, "sgt hkt myt",
            9, "jst kst",
            -4, "edt",
            -5, "est cdt",
            -6, "mdt",
            -7, "mst pdt")
        .forEach((hours, names) -> List.of(names.split(" ")).forEach(one -> HOURS.put(one, hours)));
    HOURS.put("pst", -8);
  }

  /** Loaded only if a file names something that is no offset or abbreviation. */
  private static final class Regions {
    static final Map<String, String> BY_NAME = new HashMap<>();

    static {
      for (String id : ZoneId.getAvailableZoneIds().stream().sorted().toList()) {
        String name = id.toLowerCase(Locale.ROOT);
        if (name.contains("/")) {
          BY_NAME.put(name, id);
        }
        if (name.matches("(asia|europe|america)/[^/]+")) {
          BY_NAME.put(name.substring(name.indexOf('/') + 1), id);
        }
      }
    }
  }

  /** Absent if the text does not name a zone. */
  static Optional<Zone> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String name = plain(text);
    Matcher offset = OFFSET.matcher(name);
    if (offset.matches()) {
      return offset(offset).map(Zone::known);
    }
    Integer hours = HOURS.get(name.replaceFirst("\\h?(time|\\[utc)$", ""));
    if (hours != null) {
      return Optional.of(known(ZoneOffset.ofHours(hours)));
    }
    if (UNCLEAR.matcher(name).matches()) {
      return Optional.of(unclear(name));
    }
    return Optional.ofNullable(
            Regions.BY_NAME.get(name.replaceFirst(" time$", "").replace(' ', '_')))
        .map(id -> known(ZoneId.of(id)));
  }

  /** For a place that holds nothing but zones. */
  static Zone called(String text) {
    return of(text).orElseGet(() -> unclear(plain(text)));
  }

  /** The zone that a longer text names, as "DD/MM/YYYY hh:mm, UTC+8" or "Due_UTC" does. */
  static Optional<Zone> among(String text) {
    List<String> pieces = new ArrayList<>(List.of(text.split("[,;()\\[\\]]")));
    pieces.addAll(List.of(text.split("[\\h,;()\\[\\]]+")));
    pieces.addAll(List.of(text.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})")));
    // "Fab" and "Site" name a clock only where they stand alone.
    return pieces.stream()
        .flatMap(piece -> of(piece).stream())
        .filter(zone -> !zone.name().matches("fab|site|server|et") || of(text).isPresent())
        .findFirst();
  }

  /** Dates without a zone are local too. */
  boolean saysAnything() {
    return !name.matches("local|fab|site|ortszeit|(fab|site|local) time");
  }

  /** Dates of a zone that is not known are taken as they stand. */
  static ZoneId idOf(Optional<Zone> zone) {
    return zone.flatMap(Zone::id).orElse(ZoneOffset.UTC);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace('\u2212', '-')
        .replaceAll("^[\\h(\\[_.]+|[\\h)\\].]+$", "")
        .replaceFirst("^in\\h", "");
  }

  private static Optional<ZoneId> offset(Matcher parts) {
    int sign = parts.group(1).equals("-") ? -1 : 1;
    int minutes = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    try {
      return Optional.of(
          ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(parts.group(2)), sign * minutes));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Zone known(ZoneId id) {
    String name = id instanceof ZoneOffset ? "UTC" + id.getId().replace("Z", "") : id.getId();
    return new Zone(name, Optional.of(id));
  }

  private static Zone unclear(String name) {
    return new Zone(name, Optional.empty());
  }
}
