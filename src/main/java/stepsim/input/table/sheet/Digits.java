package stepsim.input.table.sheet;

/** Tells numbers from other cells without a regular expression, since a table has millions. */
public final class Digits {
  private Digits() {}

  /** Says whether the text has no character but the digits 0 to 9. An empty text has none. */
  public static boolean only(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isAt(text, i)) {
        return false;
      }
    }
    return true;
  }

  /** Says whether the text has a digit at this position, which may lie outside the text. */
  public static boolean isAt(String text, int position) {
    return position >= 0
        && position < text.length()
        && text.charAt(position) >= '0'
        && text.charAt(position) <= '9';
  }
}
