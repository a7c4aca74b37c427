package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stepsim.input.Limits;

/**
 * The shortest line of stages that holds every route of a tool. Each stage is a group of modules,
 * and a group that wafers visit twice makes two stages. If one route is ADH, COT, EXP and another
 * is ADH, BCT, COT, EXP, the line is the second, and wafers on the first route skip BCT.
 */
final class Line {
  /** A route needs so many passes, which wrong rows seldom make alike. */
  private static final int LEAST_PASSES = 3;

  /**
   * The wafers of a lot take one route, whereas wrong rows hit single wafers. So this share of a
   * route's passes must follow a like pass of the same lot. Lots of two wafers give a half.
   */
  private static final double LEAST_SHARE_IN_LOTS = 0.3;

  /** Lots of one wafer cannot show that. A route then needs this share of all the passes. */
  private static final double LEAST_SHARE_OF_ALL = 0.05;

  private final int usualLength;
  private int[] stages;

  /** Counts the passes that visit the same groups in the same order. */
  static final class Routes {
    private final Map<List<Integer>, Count> counts = new LinkedHashMap<>();
    private final Map<Integer, Count> latestOfLot = new HashMap<>();
    private int passes;

    private static final class Count {
      final int[] groups;
      int passes;
      int afterLikePass;

      Count(int[] groups) {
        this.groups = groups;
      }
    }

    void add(int lot, int[] groups) {
      Count count =
          counts.computeIfAbsent(
              Arrays.stream(groups).boxed().toList(), unused -> new Count(groups));
      count.passes++;
      count.afterLikePass += count.equals(latestOfLot.put(lot, count)) ? 1 : 0;
      passes++;
    }

    int passes() {
      return passes;
    }

    private boolean isReal(Count route) {
      return route.passes >= LEAST_PASSES
          && (route.afterLikePass >= LEAST_SHARE_IN_LOTS * route.passes
              || route.passes >= LEAST_SHARE_OF_ALL * passes);
    }
  }

  /** The line starts as the route with the most stays, and takes in the others, longest first. */
  Line(Routes routes) {
    stages =
        routes.counts.values().stream()
            .max(Comparator.comparingLong(route -> (long) route.passes * route.groups.length))
            .map(route -> route.groups)
            .orElse(new int[0]);
    usualLength = stages.length;
    routes.counts.values().stream()
        .filter(route -> routes.isReal(route) && !isMonitor(route.groups.length))
        .sorted(Comparator.comparingInt(route -> -route.groups.length))
        .forEach(route -> takeIn(route.groups));
  }

  int length() {
    return stages.length;
  }

  /** A pass with under half of the usual stages is taken for a monitor wafer. */
  boolean isMonitor(long stays) {
    return stays == 0 || 2 * stays < usualLength;
  }

  /**
   * Gives as many stays of a pass a stage as the order of the line allows.
   *
   * @param groups the group of each stay's module
   * @return each stay's stage, or -1 for a stay that has none
   */
  int[] match(int[] groups) {
    int[] matched = new int[groups.length];
    if (Arrays.equals(groups, stages)) {
      Arrays.setAll(matched, stay -> stay);
      return matched;
    }
    // This is the longest common subsequence. best[stay][stage] is the most matches that are
    // possible
    // from that stay and that stage onwards.
    int[][] best = new int[groups.length + 1][stages.length + 1];
    for (int stay = groups.length - 1; stay >= 0; stay--) {
      for (int stage = stages.length - 1; stage >= 0; stage--) {
        best[stay][stage] =
            groups[stay] == stages[stage]
                ? 1 + best[stay + 1][stage + 1]
                : Math.max(best[stay + 1][stage], best[stay][stage + 1]);
      }
    }
    Arrays.fill(matched, -1);
    for (int stay = 0, stage = 0; stay < groups.length && stage < stages.length; ) {
      if (groups[stay] == stages[stage]) {
        matched[stay++] = stage++;
      } else if (best[stay + 1][stage] >= best[stay][stage + 1]) {
        stay++;
      } else {
        stage++;
      }
    }
    return matched;
  }

  /**
   * Adds the stages that only this route has. A route that visits the line's stages in another
   * order is left out, since a line cannot hold both orders.
   */
  private void takeIn(int[] route) {
    if (stages.length > Limits.STAGES) {
      return;
    }
    int[] matched = match(route);
    List<Integer> unused = new ArrayList<>(Arrays.stream(stages).boxed().toList());
    IntStream.range(0, route.length)
        .filter(stay -> matched[stay] >= 0)
        .forEach(stay -> unused.remove(Integer.valueOf(route[stay])));
    IntStream.Builder longer = IntStream.builder();
    int copied = 0;
    for (int stay = 0; stay < route.length; stay++) {
      if (matched[stay] < 0 && unused.contains(route[stay])) {
        return;
      }
      for (; copied < matched[stay]; copied++) {
        longer.add(stages[copied]);
      }
      longer.add(route[stay]);
      copied = Math.max(copied, matched[stay] + 1);
    }
    Arrays.stream(stages, copied, stages.length).forEach(longer);
    stages = longer.build().toArray();
  }
}
