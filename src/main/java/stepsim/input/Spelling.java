package stepsim.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import stepsim.support.Internal;

/** Finds what a mistyped word was likely meant to be. */
@Internal
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  public static String nearest(String word, Collection<String> known) {
    return known.stream().min(Comparator.comparingInt(one -> distance(word, one))).orElseThrow();
  }

  /**
   * Returns the nearest known word if a typing mistake explains the difference. One wrong letter is
   * allowed for every three letters of the known word, and two at most.
   */
  public static Optional<String> likely(String word, Collection<String> known) {
    return known.stream()
        .filter(one -> distance(word, one) <= Math.min(2, one.length() / 3))
        .min(Comparator.comparingInt(one -> distance(word, one)));
  }

  /** Puts a user's text in quotation marks for a message, and cuts a long text short. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return '"' + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  private static int distance(String word, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(comparable(word), comparable(other));
  }

  private static String comparable(String word) {
    return word.substring(0, Math.min(word.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
  }
}
