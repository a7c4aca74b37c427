package stepsim.input.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Value;

/** A form of date that the user describes, with a pattern of java.time or the codes of strftime. */
public final class DateFormat {
  private static final String ADVICE =
      ". Write yyyy for the year, MM for the month, dd for the day, HH for the hour, mm for minutes"
          + " and ss for seconds, as in dd/MM/yyyy HH:mm:ss. Other letters go in 'quotes'";

  /** No two parts of this moment are equal, so a pattern that confuses two cannot give it back. */
  private static final ZonedDateTime TRIAL =
      ZonedDateTime.of(2026, 11, 23, 17, 45, 56, 0, ZoneOffset.UTC);

  private static final Pattern CODE_OR_TEXT = Pattern.compile("(?s)%-?(.?)|[^%]+");
  private static final Map<String, String> PATTERN_OF_CODE =
      Stream.of(
              "Y=uuuu y=uu m=MM b=MMM B=MMMM d=dd e=d j=DDD a=EEE A=EEEE H=HH I=hh p=a M=mm S=ss"
                  .concat(" F=uuuu-MM-dd D=MM/dd/uu T=HH:mm:ss R=HH:mm z=[XXX][XX] Z=z %=%")
                  .split(" "))
          .map(pair -> pair.split("="))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private final Value given;

  /** The strict form splits runs of digits, and the lenient one takes 3 where 03 is expected. */
  private final List<DateTimeFormatter> forms;

  private DateFormat(Value given) {
    this.given = given;
    forms =
        List.of(
            form(new DateTimeFormatterBuilder().parseStrict()),
            form(new DateTimeFormatterBuilder().parseLenient()));
  }

  /** Refuses a pattern that does not give a whole date, or that loses a part of the time. */
  public static DateFormat of(Value given) {
    given.name();
    DateFormat format;
    try {
      format = new DateFormat(given);
    } catch (IllegalArgumentException e) {
      throw given.but("that is no pattern of a date" + ADVICE);
    }
    if (!format.readsBackTrial()) {
      throw given.but("that does not say where the year, month, day and time of day are" + ADVICE);
    }
    return format;
  }

  public String pattern() {
    return given.text();
  }

  /** Returns the date, or nothing if the text does not have this form. */
  public Optional<WrittenDate> read(String text) {
    return parse(text).flatMap(DateFormat::written);
  }

  private static Optional<WrittenDate> written(TemporalAccessor parts) {
    Optional<LocalTime> time = Optional.ofNullable(parts.query(TemporalQueries.localTime()));
    Optional<ZoneId> zone = Optional.ofNullable(parts.query(TemporalQueries.zone()));
    return Optional.ofNullable(parts.query(TemporalQueries.localDate()))
        .filter(day -> day.getYear() >= 0 && day.getYear() <= WrittenDate.LAST_YEAR)
        .map(day -> WrittenDate.of(day, time).orIn(zone.map(Zone::known)));
  }

  private Optional<TemporalAccessor> parse(String text) {
    for (DateTimeFormatter form : forms) {
      try {
        return Optional.of(form.parse(text));
      } catch (DateTimeException | ArithmeticException e) {
        // The next form may fit.
      }
    }
    return Optional.empty();
  }

  private boolean readsBackTrial() {
    Optional<TemporalAccessor> parts;
    try {
      // Both forms of an offset would be printed, so the trial leaves the first out again.
      parts = parse(forms.get(0).format(TRIAL).replace("ZZ", "Z"));
    } catch (DateTimeException e) {
      return false;
    }
    if (parts.isEmpty()) {
      return false;
    }
    LocalDate day = parts.get().query(TemporalQueries.localDate());
    LocalTime time = parts.get().query(TemporalQueries.localTime());
    boolean hasPartOfTime =
        Stream.of(ChronoField.values())
            .anyMatch(field -> field.isTimeBased() && parts.get().isSupported(field));
    return TRIAL.toLocalDate().equals(day)
        && (time == null ? !hasPartOfTime : time.getHour() == TRIAL.getHour())
        && !repeatsMonth();
  }

  /** In HH:MM, the minutes would be compared with the month, and almost every date refused. */
  private boolean repeatsMonth() {
    return pattern().matches(".*(H.?M|%H.?%m).*");
  }

  private DateTimeFormatter form(DateTimeFormatterBuilder builder) {
    builder.parseCaseInsensitive();
    if (pattern().contains("%")) {
      appendCodes(builder);
    } else {
      builder.appendPattern(pattern());
    }
    return builder
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter(Locale.ENGLISH)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  private void appendCodes(DateTimeFormatterBuilder builder) {
    Matcher piece = CODE_OR_TEXT.matcher(pattern());
    while (piece.find()) {
      String code = piece.group(1);
      if (code == null) {
        builder.appendLiteral(piece.group());
      } else if (code.equals("f")) {
        builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
      } else if (PATTERN_OF_CODE.containsKey(code)) {
        builder.appendPattern(PATTERN_OF_CODE.get(code));
      } else {
        throw given.but("%" + code + " is not a code that stepsim knows" + ADVICE);
      }
    }
  }
}
