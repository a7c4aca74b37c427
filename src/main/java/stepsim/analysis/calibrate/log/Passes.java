package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Splits a wafer's stays into passes, of which a new one begins when it enters the tool again. */
final class Passes {
  /**
   * Wafers begin at a group of modules if it has this share of the commonest group's beginnings.
   * The share is low, since a rare route may begin elsewhere, and a wrong guess here does no harm
   * alone.
   */
  private static final double LEAST_BEGINNINGS = 0.05;

  /** The same for ends. This share is higher, so that lost last rows do not make an end. */
  private static final double LEAST_ENDS = 0.3;

  private final WaferRows rows;
  private final ModuleGroups groups;
  private final Set<Integer> entries;
  private final Set<Integer> exits;

  Passes(WaferRows rows, ModuleGroups groups, int[] wafers) {
    this.rows = rows;
    this.groups = groups;
    Map<Integer, Integer> firsts = new HashMap<>();
    Map<Integer, Integer> lasts = new HashMap<>();
    for (int wafer : wafers) {
      int[] visited = groups.groupsOf(rows.staysOf(wafer));
      if (visited.length > 0) {
        firsts.merge(visited[0], visited.length, Integer::sum);
        lasts.merge(visited[visited.length - 1], visited.length, Integer::sum);
      }
    }
    entries = common(firsts, LEAST_BEGINNINGS);
    exits = common(lasts, LEAST_ENDS);
  }

  List<List<Stay>> of(int wafer) {
    List<Stay> stays = rows.staysOf(wafer);
    int[] visited = groups.groupsOf(stays);
    List<List<Stay>> passes = new ArrayList<>();
    int from = 0;
    for (int next = 1; next <= stays.size(); next++) {
      if (next == stays.size() || beginsAgain(stays, visited, from, next)) {
        passes.add(stays.subList(from, next));
        from = next;
      }
    }
    return passes;
  }

  /**
   * A wafer begins again if it comes to an entry from an exit. If its last row is lost, it still
   * comes to an entry for a second time, after an absence that is longer than its pass so far.
   */
  private boolean beginsAgain(List<Stay> stays, int[] visited, int from, int next) {
    if (!entries.contains(visited[next])) {
      return false;
    }
    long left = stays.get(next - 1).out();
    boolean wasAway = stays.get(next).in() - left > left - stays.get(from).in();
    return exits.contains(visited[next - 1])
        || (wasAway && Arrays.stream(visited, from, next).anyMatch(one -> one == visited[next]));
  }

  /** Wafers count by their stays, so that monitors with a stay or two count for little. */
  private static Set<Integer> common(Map<Integer, Integer> counts, double share) {
    double least = share * counts.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    return counts.entrySet().stream()
        .filter(group -> group.getValue() >= least)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
