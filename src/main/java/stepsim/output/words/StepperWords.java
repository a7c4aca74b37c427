package stepsim.output.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stepsim.model.Fleet;
import stepsim.model.Stepper;

/** What steppers are called in sentences and charts: by their names, or else by their numbers. */
public final class StepperWords {
  /** A sentence lists at most so many names, since a fleet's own names may form no range. */
  private static final int MOST_NAMES = 6;

  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?s)(.*?)(\\d{1,9})");

  private StepperWords() {}

  /** Returns the stepper's name or, if it has none, its number. */
  public static String label(Fleet fleet, int number) {
    return fleet.steppers().get(number - 1).label();
  }

  /** Returns words such as "stepper LT03" or "steppers old-1 to old-3 and LT04". */
  public static String of(Fleet fleet, List<Integer> numbers) {
    return (numbers.size() == 1 ? "stepper " : "steppers ") + series(fleet, labels(fleet, numbers));
  }

  /** Returns words for the steppers from one number to another, such as "steppers 1 to 2". */
  public static String span(Fleet fleet, int first, int last) {
    return first == last || fleet.hasNames()
        ? of(fleet, numbers(first, last))
        : "steppers " + first + " to " + last;
  }

  /** Returns words such as " of steppers 1 to 3", or none if the fleet has only one kind. */
  public static String ofKind(Fleet fleet, int first, int last) {
    return fleet.groups().size() == 1 ? "" : " of " + span(fleet, first, last);
  }

  /** Returns few words for a table or a chart, in which a kind's name stands for its steppers. */
  public static String brief(Fleet fleet, List<Integer> numbers) {
    return series(fleet, fleet.labelsOf(Set.copyOf(numbers)));
  }

  /**
   * Returns the key that an option needs for a kind of tool, such as steppers.old or steppers.0.
   */
  public static String keyOfKind(Fleet fleet, int kind) {
    // A dot would end the name in a key, and a number would be taken for a position.
    Optional<String> name =
        fleet.tools().get(kind).name().filter(text -> text.matches("\\p{L}[\\p{L}\\p{N}_-]*"));
    return "steppers." + name.orElse(String.valueOf(kind));
  }

  public static List<String> labels(Fleet fleet, List<Integer> numbers) {
    List<Stepper> steppers = fleet.steppers();
    return numbers.stream().map(number -> steppers.get(number - 1).label()).toList();
  }

  public static List<Integer> numbersOfKind(Fleet fleet, int kind) {
    return fleet.steppers().stream()
        .filter(one -> one.kind() == kind)
        .map(Stepper::number)
        .toList();
  }

  public static List<Integer> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** Joins three or more labels that count up, so that 1, 2, 3 and 7 become "1 to 3 and 7". */
  private static String series(Fleet fleet, List<String> labels) {
    List<String> words = new ArrayList<>();
    int first = 0;
    while (first < labels.size()) {
      if (fleet.hasNames() && words.size() == MOST_NAMES - 1 && labels.size() - first > 1) {
        words.add((labels.size() - first) + " more");
        break;
      }
      int last = first;
      while (last + 1 < labels.size() && countsUp(labels.get(last), labels.get(last + 1))) {
        last++;
      }
      boolean isRange = last - first >= 2;
      words.add(labels.get(first) + (isRange ? " to " + labels.get(last) : ""));
      first = isRange ? last + 1 : first + 1;
    }
    return Names.series(words);
  }

  private static boolean countsUp(String label, String next) {
    Matcher one = ENDS_IN_NUMBER.matcher(label);
    Matcher other = ENDS_IN_NUMBER.matcher(next);
    return one.matches()
        && other.matches()
        && one.group(1).equals(other.group(1))
        && Integer.parseInt(one.group(2)) + 1 == Integer.parseInt(other.group(2));
  }
}
