package stepsim.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.support.Internal;

/** Gathers what is wrong with a file, so that all of it can be mended in one go. */
@Internal
public final class Problems {
  private static final int MOST = 30;
  private static final Pattern LINE = Pattern.compile(":(\\d{1,9}): ");

  private final Set<String> found = new LinkedHashSet<>();
  private final List<String> doubts = new ArrayList<>();
  private int count;

  public void add(InputException refusal) {
    count++;
    if (!isFull()) {
      found.addAll(refusal.problems());
    }
  }

  /** Notes something that is allowed, but may not be what the user meant. */
  public void doubt(String words) {
    doubts.add(words);
  }

  public List<String> doubts() {
    return doubts;
  }

  /**
   * Returns the value that is read. If the input is refused, this records the problem and returns
   * an empty result, so that the caller can go on checking.
   */
  public <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException refusal) {
      add(refusal);
      return Optional.empty();
    }
  }

  public void check(Runnable check) {
    try {
      check.run();
    } catch (InputException refusal) {
      add(refusal);
    }
  }

  /**
   * Returns the number of refusals so far. If the number grew while a value was read, that value is
   * only a stand-in, and the caller should base no further check on it.
   */
  public int count() {
    return count;
  }

  public boolean isFull() {
    return found.size() >= MOST;
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      List<String> all = new ArrayList<>(found);
      all.sort(Comparator.comparingInt(Problems::line));
      if (isFull()) {
        all.add("These are the first " + all.size() + " problems; there may be more.");
      }
      throw new InputException(all);
    }
  }

  private static int line(String problem) {
    Matcher line = LINE.matcher(problem);
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }
}
