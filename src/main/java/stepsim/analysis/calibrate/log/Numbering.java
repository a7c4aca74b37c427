package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each distinct value a number, from 0. */
final class Numbering<T> {
  private final List<T> values = new ArrayList<>();
  private Map<T, Integer> numbers = new HashMap<>();

  int of(T value) {
    return numbers.computeIfAbsent(
        value,
        unused -> {
          values.add(value);
          return values.size() - 1;
        });
  }

  T get(int number) {
    return values.get(number);
  }

  int size() {
    return values.size();
  }

  /** Frees the memory that only {@link #of} needs. */
  void close() {
    numbers = Map.of();
  }
}
