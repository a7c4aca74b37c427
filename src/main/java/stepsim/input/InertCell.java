package stepsim.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.support.Internal;

/**
 * Escapes the text of a CSV cell, so that neither a spreadsheet nor a terminal acts on the text and
 * stepsim still reads it back unchanged. For example, a lot named {@code =A1} is written as {@code
 * '=A1}, since a leading apostrophe is how spreadsheets mark text. Control characters are spelt out
 * as Unicode escapes. Harmless text is left as it is.
 */
@Internal
public final class InertCell {
  /**
   * This pattern matches a character that a terminal would obey, or that changes the direction of
   * the text.
   */
  public static final String CONTROL = "[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]";

  private static final String FORMULA = "[\\h\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]";

  /**
   * This pattern matches what must be spelt out anywhere in a cell. That includes a semicolon
   * before a formula, since a spreadsheet that splits at semicolons would start a new cell there.
   */
  private static final String HAZARD = CONTROL + "|;(?=" + FORMULA + ")";

  private static final Pattern ACTIVE =
      Pattern.compile("^'*(?![+-]\\d+(\\.\\d+)?\\z)" + FORMULA + "|" + HAZARD);
  private static final Pattern TO_SPELL = Pattern.compile(HAZARD + "|\\\\");
  private static final Pattern SPELT = Pattern.compile("\\\\u([0-9A-F]{4})");

  /**
   * This pattern matches a character that the reader takes for damage, or that cannot be encoded.
   */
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

  /**
   * Says whether the text would be read back unchanged. The reader trims each cell and joins
   * accents to their letters.
   */
  private static boolean survives(String text) {
    return TextFile.trim(text).equals(text) && !FRAGILE.matcher(text).find();
  }

  /**
   * Undoes {@link #write}. A leading apostrophe that {@code write} would not have added is kept as
   * part of the text.
   */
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

  /**
   * Spots a plain name such as L17 without a regular expression. Most cells are plain names, and a
   * trace has millions of cells.
   */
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
