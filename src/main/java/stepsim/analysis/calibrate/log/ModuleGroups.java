package stepsim.analysis.calibrate.log;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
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

  /**
   * They must also swap in this share of the rarer one's visits. Lots of 25 that each keep to one
   * of two modules give twice as much, and lost rows far less.
   */
  private static final double LEAST_SHARE = 0.02;

  /**
   * One module comes before another if wafers take that order so many times as often as the
   * reverse.
   */
  private static final int CLEAR_ORDER = 4;

  /** In a log with fewer wafers, a real chamber may have had only one visit. */
  private static final int FEW_WAFERS = 30;

  /**
   * A lost row or a skipped stage shifts the places of a wafer's stays by at most about so many.
   */
  private static final int MOST_SHIFT = 4;

  private final Map<Integer, Integer> visits = new HashMap<>();
  private final Map<Pair, Integer> swaps = new TreeMap<>();
  private final Map<Pair, Integer> follows = new HashMap<>();
  private final Map<Integer, Integer> parents = new HashMap<>();

  /** Modules whose names differ only in their number share a stem, which is numbered here. */
  private final Map<Integer, Integer> stems = new HashMap<>();

  private final Map<Pair, Integer> stemsMeet = new HashMap<>();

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

  /** The modules that two wafers visited, equally many. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Comparison(int[] one, int[] other) {}

  /** Wafers are compared if they are of one lot or, failing that, of one recipe. */
  private record Likeness(int lot, Optional<String> recipe, int stays) {}

  ModuleGroups(WaferRows rows, int[] wafers) {
    Numbering<String> stemNames = new Numbering<>();
    List<Comparison> comparisons = new ArrayList<>();
    Map<Likeness, int[]> latest = new HashMap<>();
    for (int wafer : wafers) {
      List<Stay> stays = rows.staysOf(wafer);
      int[] modules = stays.stream().mapToInt(Stay::module).toArray();
      Optional<String> recipe = Stay.needsOf(stays).layer();
      int[] ofLot = latest.put(new Likeness(rows.lotOf(wafer), recipe, modules.length), modules);
      int[] ofRecipe = latest.put(new Likeness(-1, recipe, modules.length), modules);
      comparisons.add(
          new Comparison(modules, ofLot != null ? ofLot : requireNonNullElse(ofRecipe, modules)));
      for (int module : modules) {
        stems.computeIfAbsent(
            module, unused -> stemNames.of(StageNames.stem(rows.moduleName(module))));
      }
      countOrder(modules);
    }
    comparisons.forEach(this::countSwaps);
    swaps.forEach(
        (pair, count) -> {
          Pair ofStems = stemsOf(pair);
          boolean areNamedAlike = ofStems.first() == ofStems.second();
          if (isFairShare(count, pair)
              && (count >= LEAST_SWAPS || areNamedAlike || wafers.length < FEW_WAFERS)) {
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

  private void countOrder(int[] modules) {
    for (int place = 0; place < modules.length; place++) {
      visits.merge(modules[place], 1, Integer::sum);
      for (int earlier = Math.max(0, place - MOST_SHIFT); earlier < place; earlier++) {
        Pair pair = new Pair(modules[earlier], modules[place]);
        follows.merge(pair, 1, Integer::sum);
        stemsMeet.merge(stemsOf(pair), 1, Integer::sum);
      }
    }
  }

  /**
   * Modules of two stages also seem to swap places where rows are lost or routes differ. But other
   * wafers visit both of those modules. Two wafers with such a pair are not compared.
   */
  private void countSwaps(Comparison wafers) {
    List<Pair> pairs = new ArrayList<>();
    for (int place = 0; place < wafers.one().length; place++) {
      int one = wafers.one()[place];
      int other = wafers.other()[place];
      if (one != other) {
        pairs.add(new Pair(Math.min(one, other), Math.max(one, other)));
      }
    }
    if (pairs.stream().noneMatch(this::areOfTwoStages)) {
      pairs.forEach(pair -> swaps.merge(pair, 1, Integer::sum));
    }
  }

  /** A wafer may visit two plates of one pool at two steps, but then in either order. */
  private boolean areOfTwoStages(Pair pair) {
    Pair ofStems = stemsOf(pair);
    return ofStems.first() == ofStems.second()
        ? comesBefore(pair) || comesBefore(pair.reversed())
        : isFairShare(stemsMeet.getOrDefault(ofStems, 0), pair);
  }

  private Pair stemsOf(Pair modules) {
    int one = stems.getOrDefault(modules.first(), 0);
    int other = stems.getOrDefault(modules.second(), 0);
    return new Pair(Math.min(one, other), Math.max(one, other));
  }

  private boolean comesBefore(Pair pair) {
    int count = follows.getOrDefault(pair, 0);
    return isFairShare(count, pair)
        && count > CLEAR_ORDER * follows.getOrDefault(pair.reversed(), 0);
  }

  private boolean isFairShare(int count, Pair pair) {
    return count
        >= LEAST_SHARE
            * Math.min(visits.getOrDefault(pair.first(), 0), visits.getOrDefault(pair.second(), 0));
  }

  private void join(Pair pair) {
    int one = groupOf(pair.first());
    int other = groupOf(pair.second());
    if (one != other) {
      parents.put(Math.max(one, other), Math.min(one, other));
    }
  }
}
