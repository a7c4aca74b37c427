package stepsim.analysis.calibrate.log;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the modules that can take each other's place. The order of visits decides, because names
 * differ from one maker to the next. If one wafer of a lot visits COT-1 second and the next visits
 * COT-2 second, those two modules are one group.
 */
final class ModuleGroups {
  /** Two modules must swap places this often. A mistyped name does so once or twice. */
  private static final int LEAST_SWAPS = 3;

  /** In a log with fewer wafers, a real chamber may have had only one visit. */
  private static final int FEW_WAFERS = 30;

  /**
   * A lost row or a skipped stage shifts the places of a wafer's stays by at most about so many.
   */
  private static final int MOST_SHIFT = 4;

  private final Map<Pair, Integer> swaps = new TreeMap<>();
  private final Map<Pair, Integer> follows = new HashMap<>();
  private final Map<Integer, Integer> parents = new HashMap<>();

  private record Pair(int first, int second) implements Comparable<Pair> {
    Pair reversed() {
      return new Pair(second, first);
    }

    @Override
    public int compareTo(Pair other) {
      return first != other.first
          ? Integer.compare(first, other.first)
          : Integer.compare(second, other.second);
    }
  }

  /** Wafers are compared if they are of one lot or, failing that, of one recipe. */
  private record Likeness(int lot, Optional<String> recipe, int stays) {}

  ModuleGroups(WaferRows rows, int[] wafers) {
    Map<Likeness, int[]> latest = new HashMap<>();
    for (int wafer : wafers) {
      List<Stay> stays = rows.staysOf(wafer);
      int[] modules = stays.stream().mapToInt(Stay::module).toArray();
      Optional<String> recipe = Stay.needsOf(stays).layer();
      int[] ofLot = latest.put(new Likeness(rows.lotOf(wafer), recipe, modules.length), modules);
      int[] ofRecipe = latest.put(new Likeness(-1, recipe, modules.length), modules);
      count(modules, ofLot != null ? ofLot : requireNonNullElse(ofRecipe, modules));
    }
    swaps.forEach(
        (pair, count) -> {
          boolean isOftenEnough =
              count >= LEAST_SWAPS
                  || wafers.length < FEW_WAFERS
                  || StageNames.stem(rows.moduleName(pair.first()))
                      .equals(StageNames.stem(rows.moduleName(pair.second())));
          if (isOftenEnough && !areInSequence(pair, count)) {
            join(pair);
          }
        });
  }

  /** Returns a number that stands for the module's group. */
  int groupOf(int module) {
    int group = module;
    for (Integer parent = parents.get(group); parent != null; parent = parents.get(group)) {
      group = parent;
    }
    return group;
  }

  int[] groupsOf(List<Stay> stays) {
    int[] groups = new int[stays.size()];
    Arrays.setAll(groups, index -> groupOf(stays.get(index).module()));
    return groups;
  }

  private void count(int[] modules, int[] ofOther) {
    for (int place = 0; place < modules.length; place++) {
      int one = modules[place];
      int other = ofOther[place];
      if (one != other) {
        swaps.merge(new Pair(Math.min(one, other), Math.max(one, other)), 1, Integer::sum);
      }
      for (int earlier = Math.max(0, place - MOST_SHIFT); earlier < place; earlier++) {
        follows.merge(new Pair(modules[earlier], one), 1, Integer::sum);
      }
    }
  }

  /**
   * Modules of two stages also seem to swap places where rows are lost or routes differ. But then
   * wafers visit both modules, and always in the same order.
   */
  private boolean areInSequence(Pair pair, int swapCount) {
    int oneWay = Math.abs(follows.getOrDefault(pair, 0) - follows.getOrDefault(pair.reversed(), 0));
    return 2 * oneWay >= swapCount;
  }

  private void join(Pair pair) {
    int one = groupOf(pair.first());
    int other = groupOf(pair.second());
    if (one != other) {
      parents.put(Math.max(one, other), Math.min(one, other));
    }
  }
}
