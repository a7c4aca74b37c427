package stepsim.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.model.Millis;
import stepsim.model.Tool;
import stepsim.support.Internal;

/**
 * One piece of text from a scenario, a table or an option, with the place that it came from. It is
 * read as a number, time or share only on request, so nothing is converted by surprise.
 *
 * @param label what the text is for, as in {@code steppers[0].ports}
 */
@Internal
public record Value(String origin, String label, String text) {
  private static final String NUMBER =
      "[+-]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?";
  private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ")\\h*(%|\\p{L}*)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+\\h*[%\\p{L}]*");
  private static final Pattern ON_THE_CLOCK = Pattern.compile("\\d+:\\d\\d(:[\\d.]+)?");
  private static final Pattern PER_WAFER = Pattern.compile("(?i)( ?/ ?| per )(wafer|wfr)$");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.000");
  private static final String TIME_FORMS = "a time such as 2.5 (minutes), 90 s, 12 h or 7 d";

  /** From this size on, a small share needs a percent sign. The value was set by judgement. */
  private static final double AMBIGUOUS_SHARE = 0.25;

  private static final double GREATEST_NOISE = 2;

  private record Quantity(BigDecimal number, String unit) {}

  /** Returns the milliseconds in a unit of time, or an empty result if the unit is unknown. */
  public static OptionalLong timeUnit(String unit) {
    return UnitWords.millis(withoutRate(unit).toLowerCase(Locale.ROOT).replace(".", ""));
  }

  /**
   * Drops "per wafer" from a unit. A stage's times are per wafer anyway, so "s/wafer" means "s".
   */
  private static String withoutRate(String unit) {
    return PER_WAFER.matcher(unit).replaceFirst("");
  }

  /** Makes an error about this value, which reads "LABEL is TEXT, but OBJECTION." */
  public InputException but(String objection) {
    boolean plain = text.length() <= Limits.NAME_LENGTH && QUANTITY.matcher(text).matches();
    String shown = text.isEmpty() ? "empty" : plain ? text : Spelling.quote(text);
    return new InputException(origin, label + " is " + shown + ", but " + objection + ".");
  }

  /** Returns a piece of this text, such as one item of a list, with the same origin and label. */
  public Value part(String piece) {
    return new Value(origin, label, piece);
  }

  public String name() {
    if (text.isEmpty()) {
      throw but("it needs a name");
    }
    if (text.length() > Limits.NAME_LENGTH) {
      throw but("the limit for a name is " + Limits.NAME_LENGTH + " characters");
    }
    return text;
  }

  public long whole(long least, long most) {
    return whole(least, most, () -> wholeFrom(least, most));
  }

  public int count(int least, int most) {
    return (int) whole(least, most);
  }

  public int stepperNumber(int steppers) {
    int number = count(1, Limits.STEPPERS);
    if (number > steppers) {
      throw but("the scenario's last stepper is number " + steppers);
    }
    return number;
  }

  public int countOrUnlimited(int least, int most) {
    if (ascii().equals("unlimited")) {
      return Tool.UNLIMITED;
    }
    return countOr("unlimited", least, most);
  }

  /**
   * Reads a whole number where a word such as "unlimited" is also allowed. The caller has already
   * looked for the word, which is passed only so that an error can name it.
   */
  public int countOr(String word, int least, int most) {
    return (int) whole(least, most, () -> wholeFrom(least, most) + ", or " + word);
  }

  public double number(double least, double most) {
    String expected = "a number from " + plain(least) + " to " + plain(most);
    double number = bareNumber(() -> expected).doubleValue();
    if (number < least || number > most) {
      throw mustBe(expected);
    }
    return number;
  }

  /** Reads a share that is written as 0.25 or as 25%, and returns 0.25 for both. */
  public double share(double most) {
    String expected = "from 0 to " + plain(most) + ", or from 0% to " + plain(100 * most) + "%";
    Quantity quantity = quantity(() -> expected);
    boolean percent = quantity.unit().equals("%");
    double share = quantity.number().movePointLeft(percent ? 2 : 0).doubleValue();
    if (quantity.unit().isEmpty() && share > most && share <= 100 * most) {
      throw mustBe(expected + ". For a percentage, write " + text + "%");
    }
    if ((!percent && !quantity.unit().isEmpty()) || share < 0 || share > most) {
      throw mustBe(expected);
    }
    return share;
  }

  /**
   * Reads a share that is usually a percent or two. A bare number of 0.25 or more is refused, since
   * 0.5 could mean 0.5% or 50%.
   */
  public double smallShare() {
    return unlessInDoubt(share(1), AMBIGUOUS_SHARE);
  }

  /**
   * Reads a coefficient of variation. A bare number of 1 or more is refused, since 2 more likely
   * means 2% than 200%.
   */
  public double noise() {
    return unlessInDoubt(share(GREATEST_NOISE), 1);
  }

  private double unlessInDoubt(double share, double from) {
    if (share >= from && !text.endsWith("%")) {
      throw but(
          "that could mean " + text + "% or a hundred times as much. Write it with a percent sign");
    }
    return share;
  }

  public long duration() {
    return duration(Millis.MINUTE);
  }

  /**
   * Reads a time in milliseconds, rounded only once from the digits as they were typed.
   *
   * @param unitOfBareNumber the milliseconds that 1 stands for if the text names no unit
   */
  public long duration(long unitOfBareNumber) {
    Quantity quantity = quantity(() -> TIME_FORMS);
    long unit =
        quantity.unit().isEmpty()
            ? unitOfBareNumber
            : timeUnit(quantity.unit()).orElseThrow(() -> mustBe(TIME_FORMS));
    return duration(quantity, number -> number.multiply(BigDecimal.valueOf(unit)));
  }

  /**
   * Reads a number without a unit as a time, which the caller's function turns into milliseconds.
   */
  public long duration(UnaryOperator<BigDecimal> toMillis) {
    return duration(new Quantity(bareNumber(() -> TIME_FORMS), ""), toMillis);
  }

  private long duration(Quantity quantity, UnaryOperator<BigDecimal> toMillis) {
    if (quantity.number().signum() < 0) {
      throw but("a time cannot be negative");
    }
    BigDecimal millis = toMillis.apply(quantity.number());
    if (millis.compareTo(BigDecimal.valueOf(Limits.DURATION)) > 0) {
      throw but("a time can be at most " + Limits.DURATION / Millis.DAY + " d");
    }
    return millis.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  public long positiveDuration() {
    long millis = duration();
    if (millis == 0) {
      throw but("it must be at least 1 ms");
    }
    return millis;
  }

  public boolean flag() {
    return switch (ascii()) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  public String oneOf(List<String> choices) {
    String choice = ascii();
    if (!choices.contains(choice)) {
      throw mustBe("one of " + String.join(", ", choices));
    }
    return choice;
  }

  /**
   * Reads a whole number. The error's wording is built only when needed, since a lot list can have
   * millions of numbers.
   */
  private long whole(long least, long most, Supplier<String> expected) {
    BigDecimal number = bareNumber(expected);
    if (number.stripTrailingZeros().scale() > 0
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw mustBe(expected.get());
    }
    if (least >= 0 && most > 1_000 && THOUSANDS.matcher(text).matches()) {
      throw but("that point could be decimal or group thousands. Write the number without it");
    }
    return number.longValueExact();
  }

  private BigDecimal bareNumber(Supplier<String> expected) {
    Quantity quantity = quantity(expected);
    if (!quantity.unit().isEmpty()) {
      throw mustBe(expected.get());
    }
    return quantity.number();
  }

  private Quantity quantity(Supplier<String> expected) {
    Matcher parts = QUANTITY.matcher(ascii());
    if (!parts.matches()) {
      throw mustBe(expected.get() + hint());
    }
    return new Quantity(new BigDecimal(parts.group(1)), parts.group(2));
  }

  private String hint() {
    if (ON_THE_CLOCK.matcher(text).matches()) {
      return ". With a colon it could be hours, minutes or a time of day, so write it with a unit";
    }
    return DECIMAL_COMMA.matcher(text).matches()
        ? ". Write numbers without a comma, as in 1.5 or 1500"
        : "";
  }

  /**
   * Returns the text in lower case, with full-width characters and the Unicode minus sign replaced
   * by their ASCII forms.
   */
  private String ascii() {
    char[] characters = text.replace('\u2212', '-').toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '\uFF01' && characters[i] <= '\uFF5E') {
        characters[i] = (char) (characters[i] - '\uFF01' + '!');
      }
    }
    return new String(characters).toLowerCase(Locale.ROOT);
  }

  private InputException mustBe(String expected) {
    return but("it must be " + expected);
  }

  private static String wholeFrom(long least, long most) {
    if (least < 0) {
      return "a whole number";
    }
    return String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
