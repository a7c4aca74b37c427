package stepsim.input.table;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stepsim.input.Limits;
import stepsim.input.table.sheet.Digits;

/** What the cells of one column are like, where that decides how any one of them is read. */
final class ColumnSurvey {
  private static final int TEXTS_KEPT = 100;
  private static final Pattern BARE_NUMBER =
      Pattern.compile("-?[0.,]*[1-9][\\d.,\\h']*([eE][-+]?\\d+)?");

  private final Set<String> texts = new LinkedHashSet<>();
  private boolean hasBareNumbers;
  private boolean hasWordsAsNames;
  private int mostDigits;

  void learnFrom(String cell) {
    if (!cell.isEmpty() && cell.length() <= Limits.NAME_LENGTH) {
      hasBareNumbers =
          hasBareNumbers || (cell.indexOf(':') < 0 && BARE_NUMBER.matcher(cell).matches());
      if (cell.length() > mostDigits && Digits.only(cell)) {
        mostDigits = cell.length();
      }
      if (texts.size() < TEXTS_KEPT) {
        texts.add(cell);
      }
    }
  }

  void learnFromName(String name) {
    hasWordsAsNames = hasWordsAsNames || isWord(name);
  }

  /** Says whether the text has letters and nothing else. */
  static boolean isWord(String text) {
    return !text.isEmpty()
        && Character.isLetter(text.charAt(text.length() - 1))
        && text.chars().allMatch(Character::isLetter);
  }

  boolean hasWordsAsNames() {
    return hasWordsAsNames;
  }

  /** Other than 0, which needs no unit. */
  boolean hasBareNumbers() {
    return hasBareNumbers;
  }

  /** Of its whole numbers. */
  int mostDigits() {
    return mostDigits;
  }

  /** False for an empty column. */
  boolean hasOnly(Predicate<String> test) {
    return !texts.isEmpty() && texts.stream().allMatch(test);
  }

  /** Meant for columns with few distinct values, such as units. */
  boolean hasAny(Predicate<String> test) {
    return texts.stream().anyMatch(test);
  }
}
