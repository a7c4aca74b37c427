package stepsim.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.support.Internal;

/**
 * Text in a CSV cell that neither a spreadsheet nor a terminal will act on, and that reads back as
 * it was. Such a cell starts with an apostrophe, which is how spreadsheets mark text, and spells
 * out its control characters. Any other text is left as it is.
 */
@Internal
public final class InertCell {
  /** What a terminal would obey, or would turn the direction of the text for. */
  public static final String CONTROL = "[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]";

  private static final String FORMULA = "[\\h\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]";

  /** Where the semicolon is the list separator, what follows one would start a cell. */
  private static final String HAZARD = CONTROL + "|;(?=" + FORMULA + ")";

  private static final Pattern ACTIVE =
      Pattern.compile("^'*(?![+-]\\d+(\\.\\d+)?\\z)" + FORMULA + "|" + HAZARD);
  private static final Pattern TO_SPELL = Pattern.compile(HAZARD + "|\\\\");
  private static final Pattern SPELT = Pattern.compile("\\\\u([0-9A-F]{4})");

  /** What a reader takes for damage, or cannot be encoded at all. */
  private static final Pattern FRAGILE = Pattern.compile("[\\p{Cs}\\uFDD0\\uFFFF]");

  private static final Pattern NOT_PLAIN = Pattern.compile("[^!-~]");

  private InertCell() {}

  public static String write(String text) {
    if (isSimpleName(text)) {
      return text;
    }
    boolean looksGuarded = text.startsWith("'") && SPELT.matcher(text).find();
    if (!looksGuarded && !ACTIVE.matcher(text).find() && survives(text)) {
      return text;
    }
    String spelt = TO_SPELL.matcher(text).replaceAll(found -> spell(found.group()));
    if (!survives(spelt)) {
      spelt = NOT_PLAIN.matcher(spelt).replaceAll(found -> spell(found.group()));
    }
    return "'" + spelt;
  }

  /** A reader trims each cell and joins its accents. */
  private static boolean survives(String text) {
    return TextFile.trim(text).equals(text) && !FRAGILE.matcher(text).find();
  }

  /** An apostrophe that {@link #write} would not have put there belongs to the text. */
  public static String read(String cell) {
    if (!cell.startsWith("'")) {
      return cell;
    }
    String text = SPELT.matcher(cell.substring(1)).replaceAll(found -> letter(found.group(1)));
    return write(text).equals(cell) ? text : cell;
  }

  private static String spell(String character) {
    StringBuilder spelt = new StringBuilder();
    character.chars().forEach(unit -> spelt.append(String.format(Locale.ROOT, "\\u%04X", unit)));
    return Matcher.quoteReplacement(spelt.toString());
  }

  private static String letter(String hexadecimal) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(hexadecimal, 16)));
  }

  /** Most cells are, and a trace has millions of them. */
  private static boolean isSimpleName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      boolean joins = i > 0 && (letter == '-' || letter == '_');
      if (!joins && (letter > 'z' || !Character.isLetterOrDigit(letter))) {
        return false;
      }
    }
    return true;
  }
}
