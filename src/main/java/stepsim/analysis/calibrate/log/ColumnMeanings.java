package stepsim.analysis.calibrate.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;

/** Finds from wafers' stays whether a column means what its heading seemed to say. */
final class ColumnMeanings {
  /** This many wafers show a column's meaning. They follow one another, so their stays overlap. */
  private static final int WAFERS_EXAMINED = 20_000;

  /** The fullest moments of a stage are ignored up to this share, since they may be bad rows. */
  private static final double BAD_ROWS = 0.02;

  private final WaferRows rows;
  private final List<List<Stay>> wafers;

  /** Examines the tool that has the most wafers. */
  ColumnMeanings(WaferRows rows) {
    this.rows = rows;
    wafers =
        IntStream.of(rows.earliestOfBusiestTool(WAFERS_EXAMINED)).mapToObj(rows::staysOf).toList();
  }

  /**
   * Says whether the stage stays the same while a wafer goes from chamber to chamber. It is then
   * the lot's step in the fab, and changes only when the wafer comes to the tool again.
   */
  boolean stageIsStepInFab() {
    Function<Stay, String> stage = stay -> rows.moduleOf(stay).stage();
    Function<Stay, String> chamber = stay -> rows.moduleOf(stay).chamber();
    long staysInStage = 0;
    long changesOfStage = 0;
    for (List<Stay> stays : wafers) {
      for (int i = 1; i < stays.size(); i++) {
        boolean isSameStage = stage.apply(stays.get(i)).equals(stage.apply(stays.get(i - 1)));
        boolean isSameChamber = chamber.apply(stays.get(i)).equals(chamber.apply(stays.get(i - 1)));
        staysInStage += isSameStage && !isSameChamber ? 1 : 0;
        changesOfStage += isSameStage ? 0 : 1;
      }
    }
    return staysInStage > changesOfStage && !changesOnTheWay(stage, chamber);
  }

  /**
   * Says whether the recipe changes on a wafer's way through the tool, as a module's recipe does.
   */
  boolean recipeIsOfModule() {
    return changesOnTheWay(
        stay -> stay.needs().layer().orElse(""), stay -> rows.moduleName(stay.module()));
  }

  /**
   * Says whether the chambers' names are far more than ever work at once, as the names of workers
   * on shift are. A tool with real chambers fills all of them at some stage.
   */
  boolean chambersTakeTurns() {
    Map<String, List<Stay>> byStage =
        wafers.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(stay -> rows.moduleOf(stay).stage()));
    int stages = 0;
    int halfUnused = 0;
    for (List<Stay> stays : byStage.values()) {
      long names = stays.stream().mapToInt(Stay::module).distinct().count();
      if (names > 1) {
        double atOnce = mostAtOnce(stays);
        if (atOnce >= names) {
          return false;
        }
        stages++;
        halfUnused += 2 * atOnce <= names ? 1 : 0;
      }
    }
    return stages > 0 && 2 * halfUnused >= stages;
  }

  private static double mostAtOnce(List<Stay> stays) {
    SortedTimes ins = SortedTimes.of(stays.stream().mapToLong(Stay::in));
    SortedTimes outs = SortedTimes.of(stays.stream().mapToLong(Stay::out));
    double[] levels =
        IntStream.range(0, ins.size())
            .mapToDouble(i -> i + 1 - outs.countUpTo((double) ins.get(i)))
            .toArray();
    return Math.max(1, Math.floor(Robust.quantile(levels, 1 - BAD_ROWS)));
  }

  /**
   * Says whether most wafers change their label at a place other than those at which wafers begin.
   */
  private boolean changesOnTheWay(Function<Stay, String> label, Function<Stay, String> place) {
    Map<String, Integer> firsts = new HashMap<>();
    wafers.stream()
        .filter(stays -> !stays.isEmpty())
        .forEach(stays -> firsts.merge(place.apply(stays.get(0)), 1, Integer::sum));
    // A wafer that lacks its first row seems to begin further on.
    Predicate<Stay> isEntry =
        stay -> firsts.getOrDefault(place.apply(stay), 0) > 2 * BAD_ROWS * wafers.size();
    return 2 * wafers.stream().filter(stays -> changesWithinPass(stays, label, isEntry)).count()
        > wafers.size();
  }

  private static boolean changesWithinPass(
      List<Stay> stays, Function<Stay, String> label, Predicate<Stay> isEntry) {
    Set<String> ofPass = new HashSet<>();
    for (Stay stay : stays) {
      if (isEntry.test(stay)) {
        ofPass.clear();
      }
      ofPass.add(label.apply(stay));
      ofPass.remove("");
      if (ofPass.size() > 1) {
        return true;
      }
    }
    return false;
  }
}
