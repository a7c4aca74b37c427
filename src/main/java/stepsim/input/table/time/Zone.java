package stepsim.input.table.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Value;

/**
 * A time zone as it was written.
 *
 * @param id absent if the name fits several zones or none, as CST fits Taipei and Chicago. Dates
 *     that all bear such a name can still be set against each other
 */
public record Zone(String name, Optional<ZoneId> id) {
  private static final int LONGEST = 60;

  /** A name that follows an offset adds nothing to it. */
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?:utc|gmt|z)?\\h*([+-])(\\d{1,2})(?::?(\\d\\d))?(?:[\\h()\\[]+[a-z][a-z/_, ]*)?");

  /** Among other words. A dash between spaces is a sign only if its number ends the phrase. */
  private static final Pattern OFFSET_IN_TEXT =
      Pattern.compile(
          "(?i)(?<!/)(utc|gmt)\\h*(\\+|[-−–](?=\\d|\\h+[\\d:]+\\h*(?:[)\\]]|$)))"
              + "\\h*(\\d{1,2}(?::?\\d\\d|\\.\\d+)?)(?![\\d/-])");

  private static final Pattern UNCLEAR =
      Pattern.compile(
          "[abchins]st|[ah]dt|(?:ae|ac|aw|ak|nz|sa)[sd]t|wet|msk|ict|pht|twt|wib|brt|[ecmp]t"
              + "|(?:[a-z.]+\\h){1,3}(?:standard|daylight|summer)\\htime"
              + "|(?:local|fab|site|server|eastern|central|mountain|pacific|beijing|china|taiwan"
              + "|korea|japan)(?:\\htime)?|ortszeit|(?:utc|gmt)[+-]\\d+\\.\\d+");

  private static final Pattern ESTIMATED = Pattern.compile("\\W*[Ee]st\\W*");
  private static final Pattern ONLY_ALONE =
      Pattern.compile("(?i)\\W*(fab|site|server|wet|ist|[a-z]t?)\\W*");

  private static final Map<String, String> WINTER_TIMES =
      Map.of(
          "CET",
          "Europe/Berlin",
          "MEZ",
          "Europe/Berlin",
          "EET",
          "Europe/Athens",
          "EST",
          "America/New_York",
          "PST",
          "America/Los_Angeles");

  private static final Map<String, Integer> HOURS =
      Stream.of(
              "0 UTC GMT Z ZULU",
              "1 CET MEZ",
              "2 CEST MESZ EET",
              "3 EEST",
              "8 SGT HKT MYT",
              "9 JST KST",
              "-4 EDT",
              "-5 EST CDT",
              "-6 MDT",
              "-7 MST PDT",
              "-8 PST")
          .map(line -> line.split(" "))
          .flatMap(
              words ->
                  Stream.of(words).skip(1).map(name -> Map.entry(name, Integer.valueOf(words[0]))))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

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
  public static Optional<Zone> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String name = plain(text);
    Matcher offset = OFFSET.matcher(name);
    if (offset.matches()) {
      return offset(offset).map(Zone::known);
    }
    String letters = name.replaceFirst("\\h?(time|\\[utc)$", "").toUpperCase(Locale.ROOT);
    Integer hours = HOURS.get(letters);
    if (hours != null) {
      return Optional.of(
          new Zone(hours == 0 ? "UTC" : letters, Optional.of(ZoneOffset.ofHours(hours))));
    }
    if (UNCLEAR.matcher(name).matches()) {
      return Optional.of(unclear(name));
    }
    return Optional.ofNullable(
            Regions.BY_NAME.get(name.replaceFirst(" time$", "").replace(' ', '_')))
        .map(id -> known(ZoneId.of(id)));
  }

  /** Reads the zone that the user gives for dates without one. It must fit only one place. */
  public static Zone read(Value name) {
    return of(name.text())
        .filter(zone -> zone.id().isPresent() && !WINTER_TIMES.containsKey(zone.name()))
        .orElseThrow(
            () ->
                name.but(
                    "it must be a region such as Europe/Berlin or America/Chicago, or a fixed"
                        + " offset such as UTC+8"));
  }

  /** For a place that holds nothing but zones. */
  public static Zone called(String text) {
    return of(text).orElseGet(() -> unclear(plain(text)));
  }

  /** The zone that a longer text names, as "DD/MM/YYYY hh:mm, UTC+8" or "Due_UTC" does. */
  public static Optional<Zone> among(String words) {
    // An offset that fell apart at its spaces would leave plain UTC.
    String text = OFFSET_IN_TEXT.matcher(words).replaceAll("($1$2$3)");
    List<String> pieces = new ArrayList<>(List.of(text.split("[,;()\\[\\]]")));
    pieces.addAll(List.of(text.split("[\\h,;()\\[\\]]+")));
    pieces.addAll(List.of(text.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})")));
    return pieces.stream()
        .filter(piece -> !ESTIMATED.matcher(piece).matches())
        .filter(piece -> !ONLY_ALONE.matcher(piece).matches() || of(text).isPresent())
        .flatMap(piece -> of(piece).stream())
        .findFirst();
  }

  /** Whether it is the name of a winter time, which people also use for the summer's. */
  public boolean isOutOfSeason(LocalDateTime time) {
    String region = WINTER_TIMES.get(name);
    return region != null
        && !ZoneId.of(region).getRules().getValidOffsets(time).contains(id.orElseThrow());
  }

  /** Dates without a zone are local too. */
  public boolean saysAnything() {
    return !name.matches("local|fab|site|ortszeit|(fab|site|local) time");
  }

  /** Dates of a zone that is not known are taken as they stand. */
  public static ZoneId idOf(Optional<Zone> zone) {
    return zone.flatMap(Zone::id).orElse(ZoneOffset.UTC);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace('\u2212', '-')
        .replace('\u2013', '-')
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

  static Zone known(ZoneId id) {
    String name = id instanceof ZoneOffset ? "UTC" + id.getId().replace("Z", "") : id.getId();
    return new Zone(name, Optional.of(id));
  }

  private static Zone unclear(String name) {
    return new Zone(name, Optional.empty());
  }
}
