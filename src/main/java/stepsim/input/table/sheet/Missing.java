package stepsim.input.table.sheet;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** What programs and people write in a cell that has no value. */
public final class Missing {
  private static final int LONGEST = 20;

  /** From R, pandas, Julia, MATLAB, SPSS and databases. */
  private static final String OF_PROGRAMS =
      "(pd\\.)?na|na_[a-z]+_|(np\\.|-)?nan|nat|-?1\\.#(qnan|ind)|none|nothing|nil|(db)?null"
          + "|\\$null\\$|undef(ined)?|missing|\\\\n";

  /** A failed look-up and a pivot table's empty group, in Excel's main languages. */
  private static final String OF_SPREADSHEETS =
      "#(n/?[adbv]|n/a n/a|null!|н/д)|blank|empty|leer|vide|leeg|vuoto|en blanco|vazio|em"
          + " branco|vacío|пусто|空白?";

  private static final String OF_PEOPLE =
      "n ?[/.] ?[adv]\\.?|k\\."
          + " ?a\\.?|s/o|tb[ad]|t\\.b\\.[ad]\\.?|unknown|unassigned|unbekannt|未定|不明|not"
          + " (applicable|assigned|available|defined|found|set|specified)|no"
          + " (mask|reticle|value|data)|keine?|aucune?|[无無]|なし|없음";

  /** SAS and Stata write a point, with a letter if they know the reason. */
  private static final String SIGNS = "\\.[a-z_]?|\\.{2,3}|[\\p{Pd}_?]+|[−ー/#␀]|\"\"|''";

  private static final Pattern MARK =
      Pattern.compile(
          "(?iu)[(\\[<{]?("
              + String.join("|", OF_PROGRAMS, OF_SPREADSHEETS, OF_PEOPLE, SIGNS)
              + ")[)\\]>}]?");

  /** Such as #REF!, #NAME? or a column that was too narrow. */
  private static final Pattern ERROR =
      Pattern.compile("#[¡¿]?\\p{Lu}[\\p{L}/0]+[!?]|#(ERROR|Error|Deleted)|#{3,}|Err:\\d{3}");

  /** Zero, FALSE or words. Capitals alone, as in POLY, are more likely a layer. */
  private static final Pattern STAND_IN = Pattern.compile("0+|FALSE|(?![A-Z][A-Z_ -]*$)\\D+");

  private Missing() {}

  public static boolean isMark(String cell) {
    // Most cells are numbers, and a list has millions.
    return !cell.isEmpty()
        && cell.length() <= LONGEST
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && MARK.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC)).matches();
  }

  public static boolean isMarkOrEmpty(String cell) {
    return cell.isEmpty() || isMark(cell);
  }

  /** Among names that are codes, whether this may be somebody's own mark. */
  public static boolean mayBeMark(String name) {
    return STAND_IN.matcher(name).matches();
  }

  /** Here there should be a value, but a formula failed to give it. */
  public static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }
}
