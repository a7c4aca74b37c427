package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values from 0, so that a row can hold an int in place of a name. */
final class Numbering<T> {
  private final List<T> values = new ArrayList<>();
  private Map<T, Integer> numbers = new HashMap<>();
  private int last;

  int of(T value) {
    // Most rows have the same tool and lot as the row before.
    if (last < values.size() && values.get(last).equals(value)) {
      return last;
    }
    Integer known = numbers.get(value);
    last = known == null ? values.size() : known;
    if (known != null) {
      return last;
    }
    numbers.put(value, values.size());
    values.add(value);
    return values.size() - 1;
  }

  T get(int number) {
    return values.get(number);
  }

  int size() {
    return values.size();
  }

  /** Frees the memory that only {@link #of} needs. That method must not be called afterwards. */
  void close() {
    numbers = Map.of();
  }
}
