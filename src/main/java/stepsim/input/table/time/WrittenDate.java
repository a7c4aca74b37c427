package stepsim.input.table.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as it was written, before it is known which number is the day.
 *
 * @param parts its three numbers, in the order written
 * @param ownOrder where its form leaves no doubt
 * @param usualOrder where its form has a custom: 31.12.26 is day first, and 261231063000 year first
 * @param time since midnight; absent if only the day is given
 */
public record WrittenDate(
    List<String> parts,
    Optional<DateOrder> ownOrder,
    Optional<DateOrder> usualOrder,
    Optional<Duration> time,
    Optional<Zone> zone) {

  static final int LAST_YEAR = 9999;

  /** Taiwan counts its years from 1912, so its year 115 is 2026. */
  private static final int YEAR_BEFORE_TAIWANS_FIRST = 1911;

  private static final int LONGEST = 80;
  private static final int FIRST_YEAR = 1970;
  private static final String WEEKDAY =
      "(?:(?:mo|tu|we|th|fr|sa|sá|su|di|mi|do|so|lu|ma|me|je|ju|ve|vi|gi|wo|vr|za|zo|se|te|qu)"
          + "[\\p{L}-]*\\.?,?\\h+)?";
  private static final String TIME =
      "(?:(?:[t:-]|,?\\h+(?:(?:at|um|à|om|às|alle)\\h)?)"
          + "(?<hour>\\d{1,2})(?:(?<colon>[:.h]?)(?<minute>\\d{2})"
          + "(?:\\k<colon>(?<second>\\d{2})(?:[.,:](?<fraction>\\d{1,9}))?)?|(?=\\h*[ap]\\.?\\h?m))"
          + "\\h*(?:(?<half>[ap])\\.?\\h?m\\.?(?![a-z])|uhr)?"
          + "\\h*(?<zone>[a-z+(\\[-].*)?|(?<zoneOfDay>\\h[a-z(].*|z|\\+.*))?";
  private static final String NAME = "[a-zäçéû]{3,10}";
  private static final String DAY_SUFFIX = "(?:st|nd|rd|th|er|º)?";

  private static final Pattern YEAR_FIRST =
      form(
          "(?:(?:中華)?民國\\h?)?(?<a>\\d{4}|1[0-4]\\d)[-/.\\u5E74]\\h?(?<b>\\d{1,2}|"
              + NAME
              + ")[-/.\\u6708]\\h?(?<c>\\d{1,2})[.\\u65E5]?");
  private static final Pattern COMPACT = form("(?<a>20\\d{2})(?<b>\\d{2})(?<c>\\d{2})");
  private static final Pattern COMPACT_IN_TAIWAN =
      form("(?<a>1[01]\\d)(?<b>\\d{2})(?<c>\\d{2})(?= \\d)");
  private static final Pattern SHORT_COMPACT =
      form("(?<a>\\d{2})(?<b>\\d{2})(?<c>\\d{2})(?= \\d{6})");
  private static final Pattern DAY_AND_NAME =
      form(
          "(?<a>\\d{1,2})"
              + DAY_SUFFIX
              + "[-/.\\h]*(?:de\\h)?(?<b>"
              + NAME
              + ")[-/.,\\h]*(?:de\\h)?(?<c>\\d{4}|\\d{2})");
  private static final Pattern NAME_AND_DAY =
      form(
          "(?<a>"
              + NAME
              + ")[-/.\\h]+(?<b>\\d{1,2})"
              + DAY_SUFFIX
              + "[-/,\\h]+(?<c>\\d{4}|\\d{2})");
  private static final Pattern NUMBERS =
      form("(?<a>\\d{1,2})(?<mark>[-/.])\\h?(?<b>\\d{1,2})\\k<mark>\\h?(?<c>\\d{4}|\\d{2})");

  private static final Pattern TWO_DIGITS = Pattern.compile("\\d\\d");

  /** As Windows writes times in Chinese, Japanese and Korean. */
  private static final Pattern HALF_OF_DAY_FIRST =
      Pattern.compile("(?:(上午|午前|오전)|下午|午後|오후)\\h*([\\d:]+)");

  private static final Pattern HALF_OF_DAY_LAST =
      Pattern.compile("(?<=\\d)\\h*(?:(上午|午前|오전)|下午|午後|오후)(?!\\h*\\d)");

  private static final List<Pattern> FORMS =
      List.of(
          YEAR_FIRST,
          NUMBERS,
          COMPACT,
          DAY_AND_NAME,
          NAME_AND_DAY,
          COMPACT_IN_TAIWAN,
          SHORT_COMPACT);

  private static final Map<Pattern, DateOrder> CLEAR_FORMS =
      Map.of(
          YEAR_FIRST,
          DateOrder.YMD,
          COMPACT,
          DateOrder.YMD,
          COMPACT_IN_TAIWAN,
          DateOrder.YMD,
          DAY_AND_NAME,
          DateOrder.DMY,
          NAME_AND_DAY,
          DateOrder.MDY);

  /** Absent if the text does not have the form of a date with a real time of day. */
  public static Optional<WrittenDate> of(String text) {
    if (text.length() < "1/1/26".length() || text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = DigitRuns.spaced(text.toLowerCase(Locale.ROOT));
    plain =
        HALF_OF_DAY_LAST
            .matcher(plain)
            .replaceFirst(found -> found.group(1) == null ? " pm" : " am");
    plain =
        HALF_OF_DAY_FIRST
            .matcher(plain)
            .replaceFirst(found -> found.group(1) == null ? "$2 pm" : "$2 am");
    for (Pattern form : FORMS) {
      Matcher found = form.matcher(plain);
      if (found.matches()) {
        return of(found, Optional.ofNullable(CLEAR_FORMS.get(form)));
      }
    }
    return Optional.empty();
  }

  /**
   * Excel counts days from the end of 1899. Its exports round the fraction, so this is to the
   * second.
   */
  public static WrittenDate ofExcelDays(double days) {
    LocalDateTime time =
        LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(days * 86_400));
    return of(time.toLocalDate(), Optional.of(time.toLocalTime()));
  }

  static WrittenDate of(LocalDate day, Optional<LocalTime> time) {
    return new WrittenDate(
        List.of(day.toString().split("-")),
        Optional.of(DateOrder.YMD),
        Optional.empty(),
        time.map(one -> Duration.ofNanos(one.toNanoOfDay())),
        Optional.empty());
  }

  public WrittenDate at(Optional<Duration> other) {
    return new WrittenDate(parts, ownOrder, usualOrder, other, zone);
  }

  /** A zone of its own stands. */
  public WrittenDate orIn(Optional<Zone> usual) {
    return new WrittenDate(parts, ownOrder, usualOrder, time, zone.or(() -> usual));
  }

  /** As its own clock showed it; absent if there is no such day in that order. */
  public Optional<LocalDateTime> under(DateOrder usual) {
    List<Integer> places =
        switch (usual == DateOrder.YMD && mayStartWithYear() ? usual : ownOrder.orElse(usual)) {
          case DMY -> List.of(2, 1, 0);
          case MDY -> List.of(2, 0, 1);
          case YMD -> List.of(0, 1, 2);
        };
    int year = Integer.parseInt(parts.get(places.get(0)));
    if (parts.get(places.get(0)).length() == 3) {
      year += YEAR_BEFORE_TAIWANS_FIRST;
    } else if (year < 100) {
      year = FIRST_YEAR + Math.floorMod(year - FIRST_YEAR, 100);
    }
    try {
      int day = Integer.parseInt(parts.get(places.get(2)));
      LocalDate date = LocalDate.of(year, month(parts.get(places.get(1))), day);
      return Optional.of(date.atStartOfDay().plus(time.orElse(Duration.ZERO)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** As 26/01/30 and 26-Jan-30 may. */
  boolean mayStartWithYear() {
    return parts.get(2).length() == 2 && TWO_DIGITS.matcher(parts.get(0)).matches();
  }

  private static Optional<WrittenDate> of(Matcher found, Optional<DateOrder> ownOrder) {
    try {
      Optional<String> written =
          Optional.ofNullable(found.group("zone"))
              .or(() -> Optional.ofNullable(found.group("zoneOfDay")));
      Optional<Zone> zone = written.flatMap(Zone::of);
      if (written.isPresent() && zone.isEmpty()) {
        return Optional.empty();
      }
      Optional<Duration> time = Optional.ofNullable(found.group("hour")).map(hour -> time(found));
      List<String> parts = List.of(found.group("a"), found.group("b"), found.group("c"));
      return Optional.of(new WrittenDate(parts, ownOrder, usualOrder(found), time, zone));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<DateOrder> usualOrder(Matcher found) {
    if (found.pattern().equals(SHORT_COMPACT)) {
      return Optional.of(DateOrder.YMD);
    }
    boolean isDotted = found.pattern().equals(NUMBERS) && found.group("mark").equals(".");
    return isDotted ? Optional.of(DateOrder.DMY) : Optional.empty();
  }

  private static Duration time(Matcher found) {
    ToIntFunction<String> number =
        group -> Integer.parseInt(Objects.requireNonNullElse(found.group(group), "0"));
    int hour = number.applyAsInt("hour");
    if (found.group("half") != null && hour <= 12) {
      hour = hour % 12 + (found.group("half").equals("p") ? 12 : 0);
    }
    String nanos =
        (Objects.requireNonNullElse(found.group("fraction"), "") + "000000000").substring(0, 9);
    LocalTime time =
        LocalTime.of(
            hour == 24 ? 0 : hour,
            number.applyAsInt("minute"),
            number.applyAsInt("second"),
            Integer.parseInt(nanos));
    if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
      throw new DateTimeException("The day ends at 24:00");
    }
    return hour == 24 ? Duration.ofDays(1) : Duration.ofNanos(time.toNanoOfDay());
  }

  public boolean hasUnknownMonth() {
    return parts.stream().anyMatch(part -> Character.isLetter(part.charAt(0)) && month(part) == 0);
  }

  /** 0 for a name that is not known. */
  private static int month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : MonthNames.numberOf(text).orElse(0);
  }

  private static Pattern form(String date) {
    return Pattern.compile(WEEKDAY + date + TIME);
  }
}
