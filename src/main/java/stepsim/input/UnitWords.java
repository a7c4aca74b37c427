package stepsim.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.model.Millis;
import stepsim.support.Internal;

/**
 * Recognises the words of a unit such as "sec/wafer" or "WPH", however the words are abbreviated
 * and strung together.
 */
@Internal
public final class UnitWords {
  /** What a word does in a unit. */
  public enum Role {
    TIME(word -> millis(word).isPresent()),
    WAFER("wafers?|wfrs?|wfs?|w|pcs?|pce|pieces?|ea|each|units?|stk?|stück|scheiben?|[片枚장]"),
    LOT("lots?|lose?|lotes?|lott[oi]|批|ロット|로트"),
    PER("/|per|pro|je|par|por"),

    /** The word says that the number is a rate, but not what is counted. */
    RATE("rate|throughput|thruput|tput|speed|capacity|durchsatz"),

    /** The word does not change the unit, like "avg", "time" and "in" in "avg time in s". */
    FILLER(
        "in|en|of|times?|zeit|duration|elapsed|process(ing)?|avg|average|mean|median|nominal"
            + "|plan(ned)?|target|actual|value|num(ber|eric)?|int(eger)?|float|double|dbl"),

    /** The word names a unit that stepsim does not read, or is ambiguous like "m". */
    FOREIGN("m|[unμ]s(ec)?|(micro|nano)seconds?|weeks|wks?|months|shifts|ticks|wpm|%"),
    OTHER(word -> true);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<String> words;

    Role(String words) {
      this(Pattern.compile(words).asMatchPredicate());
    }

    Role(Predicate<String> words) {
      this.words = words;
    }
  }

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{Lo}[\\p{Lo}\\p{Lm}]*|\\d+|[/%]");

  /** This pattern matches a short form such as "wph": wafers, lots or units per hour or day. */
  private static final Pattern SHORT_RATE = Pattern.compile("[wlu]p[hd]");

  private static final Pattern PLURAL = Pattern.compile("(?i)(lot|step|stage|tool|wafer)\\(s\\)");

  private UnitWords() {}

  /**
   * Splits a text into lower-case words. "wph" becomes "wafers per h", and "lot time" becomes "per
   * lot".
   */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    for (var found : WORD.matcher(plain).results().toList()) {
      String word = found.group().toLowerCase(Locale.ROOT);
      int last = words.size() - 1;
      if (SHORT_RATE.matcher(word).matches()) {
        words.addAll(List.of(word.startsWith("l") ? "lots" : "wafers", "per", word.substring(2)));
      } else if (word.equals("time") && last >= 0 && words.get(last).matches("lot|wafer")) {
        boolean hasPer = last > 0 && role(words.get(last - 1)) == Role.PER;
        words.addAll(last, hasPer ? List.of() : List.of("per"));
      } else {
        words.add(word);
      }
    }
    return words;
  }

  public static Role role(String word) {
    return Stream.of(Role.values()).filter(role -> role.words.test(word)).findFirst().orElseThrow();
  }

  /**
   * Returns the milliseconds in the unit of time that a lower-case word names, such as 1,000 for
   * "sec". The result is empty for any other word.
   */
  public static OptionalLong millis(String word) {
    return switch (word) {
      case "ms", "msec", "msecs", "millis", "millisecond", "milliseconds", "毫秒", "ミリ秒" ->
          OptionalLong.of(1);
      case "s",
          "sec",
          "secs",
          "second",
          "seconds",
          "sek",
          "sekunde",
          "sekunden",
          "seconde",
          "secondes",
          "seconden",
          "secondi",
          "seg",
          "segundos",
          "秒",
          "초" ->
          OptionalLong.of(Millis.SECOND);
      case "min",
          "mins",
          "minute",
          "minutes",
          "minuten",
          "minuti",
          "minutos",
          "分",
          "分钟",
          "分鐘",
          "분" ->
          OptionalLong.of(Millis.MINUTE);
      case "h",
          "hr",
          "hrs",
          "hour",
          "hours",
          "stunde",
          "stunden",
          "heure",
          "heures",
          "hora",
          "horas",
          "uur",
          "小时",
          "小時" ->
          OptionalLong.of(Millis.HOUR);
      case "d", "day", "days", "tage", "jours", "días", "dias", "giorni", "dagen", "天" ->
          OptionalLong.of(Millis.DAY);
      default -> OptionalLong.empty();
    };
  }

  /**
   * Says whether the text is meant as a unit of time or a rate, even one that stepsim cannot read.
   */
  public static boolean areUnit(String text) {
    List<Role> roles = split(text).stream().map(UnitWords::role).toList();
    for (int i = 0; i < roles.size(); i++) {
      if (roles.get(i) == Role.OTHER && !isBesidePer(roles, i)) {
        return false;
      }
    }
    return roles.contains(Role.TIME)
        || roles.contains(Role.FOREIGN)
        || (roles.contains(Role.PER) && roles.size() > 1 && isAnyCount(roles));
  }

  /**
   * Picks the words that may state a unit out of a longer text. For example, "ExposeTimeSecPerLot"
   * gives "sec per lot".
   */
  public static String among(String text) {
    List<String> words = split(PLURAL.matcher(text).replaceAll("$1"));
    List<Role> roles = words.stream().map(UnitWords::role).toList();
    boolean hasRatio = roles.contains(Role.TIME) || isAnyCount(roles);
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean isClear = isClear(words.get(i), text);
      boolean isInRatio = roles.get(i) == Role.PER || isBesidePer(roles, i);
      boolean speaks =
          switch (roles.get(i)) {
            case TIME, FOREIGN -> isClear || isInRatio;
            case RATE -> true;
            case OTHER, FILLER -> hasRatio && i > 0 && roles.get(i - 1) == Role.PER;
            default -> hasRatio && isInRatio;
          };
      if (speaks) {
        kept.add(words.get(i));
      }
    }
    return String.join(" ", kept);
  }

  /**
   * Says whether the word can be trusted to be a unit. A single letter such as "s" may mean
   * anything, unless it is in brackets or ends the text.
   */
  private static boolean isClear(String word, String text) {
    return !word.matches("[a-z]")
        || text.matches("(?is).*([(\\[]" + word + "[)\\]].*|[\\W_]" + word + "\\W*)");
  }

  private static boolean isAnyCount(List<Role> roles) {
    return roles.contains(Role.WAFER) || roles.contains(Role.LOT);
  }

  private static boolean isBesidePer(List<Role> roles, int index) {
    return (index > 0 && roles.get(index - 1) == Role.PER)
        || (index + 1 < roles.size() && roles.get(index + 1) == Role.PER);
  }
}
