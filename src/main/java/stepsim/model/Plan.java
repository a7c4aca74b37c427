package stepsim.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.support.Internal;

/** Which stepper takes which lot. Each stepper takes its lots in the order listed. */
public record Plan(List<Assignment> assignments) {
  /** A stepper's number, from 1, and a lot's name. */
  public record Assignment(int stepper, String lot) {}

  public Plan {
    assignments = List.copyOf(assignments);
  }

  /**
   * Returns, for each assignment in turn, the index of its lot in the given list.
   *
   * @throws IllegalArgumentException unless the plan names each of the lots exactly once, and no
   *     other lot
   */
  @Internal
  public int[] indicesIn(List<Lot> lots) {
    Map<String, Integer> byName = new HashMap<>();
    for (int i = 0; i < lots.size(); i++) {
      byName.put(lots.get(i).name(), i);
    }
    int[] indices = new int[assignments.size()];
    for (int i = 0; i < indices.length; i++) {
      String name = assignments.get(i).lot();
      Integer index = byName.remove(name);
      if (index == null) {
        throw new IllegalArgumentException("The plan repeats or invents lot \"" + name + "\".");
      }
      indices[i] = index;
    }
    if (!byName.isEmpty()) {
      String dropped = Collections.min(byName.keySet());
      throw new IllegalArgumentException("The plan leaves out lot \"" + dropped + "\".");
    }
    return indices;
  }
}
