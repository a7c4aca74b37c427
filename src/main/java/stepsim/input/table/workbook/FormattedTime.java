package stepsim.input.table.workbook;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import stepsim.input.Spelling;
import stepsim.input.table.time.Zone;
import stepsim.input.table.workbook.FormatSection.Time;
import stepsim.model.Millis;

/** Dates and lengths of time. A workbook stores them as days, which must not pass for minutes. */
final class FormattedTime {
  /** A count of days below this is a length of time, since nobody means a date in 1900. */
  private static final int FIRST_DATE = 367;

  private static final LocalDate LAST_DATE = LocalDate.of(9999, 12, 31);
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_OF_MACS = LocalDate.of(1904, 1, 1);

  /** Excel takes 1900 for a leap year, so writers differ by a day on the dates before this. */
  private static final LocalDate FIRST_AGREED = LocalDate.of(1900, 3, 1);

  private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}(\\.\\d+)?");
  private static final Pattern BEYOND_NANOSECONDS = Pattern.compile("(\\.\\d{9})\\d+");

  private static final CellReading NO_DATE =
      CellReading.flawed(
          "####",
          "is formatted as a date, but its number is no date of our time. Mend or clear it");

  private final LocalDateTime dayZero;
  private final long lastDay;
  private final Map<FormatSection, Optional<Zone>> zones = new HashMap<>();

  FormattedTime(boolean countsFrom1904) {
    dayZero = (countsFrom1904 ? DAY_ZERO_OF_MACS : DAY_ZERO).atStartOfDay();
    lastDay = LAST_DATE.toEpochDay() - dayZero.toLocalDate().toEpochDay();
  }

  CellReading ofDays(double days, FormatSection section) {
    if (Math.abs(days) >= lastDay + 1) {
      return NO_DATE;
    }
    Duration time = Duration.ofMillis(Math.round(days * Millis.DAY));
    boolean runsOn = section.time() == Time.ELAPSED && !section.has('d');
    if (days >= FIRST_DATE && !runsOn) {
      return date(dayZero.plus(time), section);
    }
    CellReading clock = CellReading.of(clock(time, section));
    boolean isUnderADay = Math.abs(time.toMillis()) < Millis.DAY;
    return switch (section.time()) {
      case CLOCK -> isUnderADay ? withZone(clock.text(), section) : hidesDays(clock.text());
      case DATE_AND_CLOCK -> isUnderADay && days > 0 ? clock : unset(days, "1899-12-30T00:00");
      case DATE -> unset(days, "1900-01-00");
      default -> clock;
    };
  }

  /** A bare day number as most workbooks count it, which is how a column of dates takes it. */
  String from1900(String number) {
    long later = dayZero.toLocalDate().toEpochDay() - DAY_ZERO.toEpochDay();
    return later > 0 && DAY_NUMBER.matcher(number).matches()
        ? new BigDecimal(number).add(BigDecimal.valueOf(later)).toPlainString()
        : number;
  }

  /** Excel shows the clock as it is written, whatever zone follows it. */
  CellReading ofIso(String stored, CellFormat format) {
    // Excel writes more decimals of a second than Java reads.
    String text = BEYOND_NANOSECONDS.matcher(stored).replaceFirst("$1");
    try {
      if (text.startsWith("P")) {
        return ofLength(Duration.parse(text), format);
      }
      if (text.matches("T?\\d\\d:.*")) {
        LocalTime time = LocalTime.parse(text.replace("T", ""), DateTimeFormatter.ISO_TIME);
        return ofLength(Duration.ofNanos(time.toNanoOfDay()), format);
      }
      LocalDateTime date =
          text.contains(":")
              ? LocalDateTime.parse(text.replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(text, DateTimeFormatter.ISO_DATE).atStartOfDay();
      return ofDate(date, text.contains(":"), format);
    } catch (DateTimeException | ArithmeticException e) {
      return CellReading.flawed(text, "is stored as a date, but holds " + Spelling.quote(text));
    }
  }

  private CellReading ofDate(LocalDateTime date, boolean hasClock, CellFormat format) {
    double days = days(Duration.between(dayZero, date));
    FormatSection section = format.sectionFor(days);
    LocalDate day = date.toLocalDate();
    if (!day.isBefore(FIRST_AGREED)) {
      String asWritten = hasClock ? "yyyy-mm-dd h:mm:ss" : "yyyy-mm-dd";
      return ofDays(days, orElse(section, asWritten));
    }
    boolean isFirstDay = day.equals(DAY_ZERO.plusDays(1)) && section.time() != Time.ELAPSED;
    if (day.equals(DAY_ZERO) || isFirstDay) {
      return ofLength(Duration.ofNanos(date.toLocalTime().toNanoOfDay()), format);
    }
    return CellReading.flawed(
        date.toString(),
        "is stored as a date before March 1900, which programs count differently. Save the"
            + " workbook as a plain xlsx");
  }

  private CellReading ofLength(Duration time, CellFormat format) {
    return ofDays(days(time), orElse(format.sectionFor(days(time)), "[h]:mm:ss"));
  }

  private static FormatSection orElse(FormatSection section, String code) {
    return section.time() == Time.NONE ? CellFormat.of(code).sectionFor(0) : section;
  }

  private static double days(Duration time) {
    return (time.toSeconds() + time.toNanosPart() / 1e9) * Millis.SECOND / Millis.DAY;
  }

  /** A day that is shown without a time, and has none, is not the same as its first midnight. */
  private CellReading date(LocalDateTime date, FormatSection section) {
    boolean isDay = section.time() == Time.DATE && date.toLocalTime().equals(LocalTime.MIDNIGHT);
    return withZone(isDay ? date.toLocalDate().toString() : date.toString(), section);
  }

  /** A workbook cannot store a time zone, so people put it in the format. */
  private CellReading withZone(String time, FormatSection section) {
    Optional<Zone> shown = zones.computeIfAbsent(section, FormatSection::zone);
    return CellReading.of(shown.map(zone -> time + " " + zone.name()).orElse(time));
  }

  /** Days 0 and 1 are what formulas and databases give for a date that was never set. */
  private static CellReading unset(double days, String atZero) {
    if (days == 0) {
      return CellReading.of(atZero);
    }
    return days == 1 ? CellReading.of("1900-01-01") : NO_DATE;
  }

  private static CellReading hidesDays(String clock) {
    return CellReading.flawed(
        clock,
        "holds "
            + clock
            + ", but its format hides the whole days. Format it as [h]:mm:ss if that is meant, or"
            + " else as a number");
  }

  /** Typing 1:15 gives a cell in hours and minutes, whichever was meant, so it stays as typed. */
  private static String clock(Duration signed, FormatSection section) {
    Duration time = signed.abs();
    String minutes =
        String.format(
            Locale.ROOT,
            "%s%d:%02d",
            signed.isNegative() ? "-" : "",
            time.toHours(),
            time.toMinutesPart());
    boolean isWhole = time.toMillis() % Millis.MINUTE == 0;
    if (isWhole && section.has('h') && section.has('m') && !section.has('s')) {
      return minutes;
    }
    String seconds = String.format(Locale.ROOT, "%s:%02d", minutes, time.toSecondsPart());
    return time.toMillisPart() == 0
        ? seconds
        : String.format(Locale.ROOT, "%s.%03d", seconds, time.toMillisPart());
  }
}
