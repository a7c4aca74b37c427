package stepsim.analysis.calibrate.fitting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Tells recipes apart by their times, in a log that names none. Say that some lots take 27 s at the
 * aligner and others 40 s, and none lies between. Those are two recipes. Times that spread evenly
 * over a range are left to a distribution, and a time that changes once is no recipe but a change
 * of the tool.
 */
final class UnnamedRecipes {
  /** Lots of one recipe lie within this share of each other, and recipes lie further apart. */
  private static final double WIDTH = 0.04;

  /** Rounding can move two equal stays so many ticks apart. */
  private static final double ROUNDING_TICKS = 2;

  /** With fewer lots for each time, evenly spread times would fall into groups by chance. */
  private static final int LEAST_LOTS_PER_TIME = 3;

  /** So many of the lots must lie close to the time of their group. */
  private static final double LEAST_SHARE_NARROW = 0.9;

  /** A name has the times of at most so many stages. */
  private static final int STAGES_IN_NAME = 2;

  private static final int UNKNOWN = -1;

  private final WaferHistory history;
  private final List<JudgedStays> stays;

  /**
   * The times that lots have at one stage.
   *
   * @param times in ascending order
   * @param ofLots each lot's index into the times, or UNKNOWN if its stays there were all blocked
   * @param shortest each lot's shortest stay, which its time cannot pass
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Split(String stage, List<Double> times, int[] ofLots, double[] shortest) {}

  private UnnamedRecipes(WaferHistory history, Blocking blocking) {
    this.history = history;
    stays = IntStream.range(0, history.stages()).mapToObj(blocking::at).toList();
  }

  /** Returns the log's lots, each with a layer that says its route and its times. */
  static List<LoggedLot> named(WaferHistory history, Blocking blocking) {
    UnnamedRecipes recipes = new UnnamedRecipes(history, blocking);
    List<LoggedLot> lots = new ArrayList<>(history.lots);
    Map<Integer, String> names = new HashMap<>();
    history.layers().forEach(route -> recipes.name(route, names));
    names.forEach((lot, name) -> lots.set(lot, lots.get(lot).inLayer(name)));
    return lots;
  }

  private void name(WaferHistory.LayerLots route, Map<Integer, String> names) {
    List<Split> splits =
        stays.stream().flatMap(stage -> split(stage, route.lots()).stream()).toList();
    List<int[]> recipes = new ArrayList<>();
    int[] recipeOf = new int[route.lots().size()];
    // The lots that show the most stages come first, so that the others find their recipe complete.
    IntStream.range(0, recipeOf.length)
        .boxed()
        .sorted(
            Comparator.comparingLong(
                lot -> splits.stream().filter(split -> split.ofLots()[lot] == UNKNOWN).count()))
        .forEach(lot -> recipeOf[lot] = join(lot, splits, recipes));
    if (recipes.size() < 2 || recipes.size() * LEAST_LOTS_PER_TIME > recipeOf.length) {
      return;
    }
    List<String> labels = new ArrayList<>();
    for (int[] recipe : recipes) {
      String label = (route.name() + " " + label(recipe, splits)).strip();
      labels.add(labels.contains(label) ? label + " " + (labels.size() + 1) : label);
    }
    IntStream.range(0, recipeOf.length)
        .forEach(lot -> names.put(route.lots().get(lot), labels.get(recipeOf[lot])));
  }

  /**
   * Puts the lot into the first recipe that agrees with it, or else into a new one, and returns its
   * index.
   */
  private int join(int lot, List<Split> splits, List<int[]> recipes) {
    int index = 0;
    while (index < recipes.size() && !agrees(lot, splits, recipes.get(index))) {
      index++;
    }
    if (index == recipes.size()) {
      recipes.add(splits.stream().mapToInt(unused -> UNKNOWN).toArray());
    }
    int[] recipe = recipes.get(index);
    Arrays.setAll(recipe, stage -> Math.max(recipe[stage], splits.get(stage).ofLots()[lot]));
    return index;
  }

  private boolean agrees(int lot, List<Split> splits, int[] recipe) {
    for (int stage = 0; stage < recipe.length; stage++) {
      Split split = splits.get(stage);
      int own = split.ofLots()[lot];
      if (recipe[stage] != UNKNOWN) {
        double time = split.times().get(recipe[stage]);
        if (own == UNKNOWN ? time - reach(time) > split.shortest()[lot] : own != recipe[stage]) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the stage's times if the lots fall into a few narrow groups, which take turns in the
   * log.
   */
  private Optional<Split> split(JudgedStays stage, List<Integer> lots) {
    double[] medians = lots.stream().mapToDouble(lot -> median(stage, lot)).toArray();
    double[] sorted = Arrays.stream(medians).filter(Double::isFinite).sorted().toArray();
    List<Double> times = new ArrayList<>();
    NavigableMap<Double, Integer> byLeast = new TreeMap<>();
    int inNarrowGroups = 0;
    for (int from = 0, until = 1; from < sorted.length; until++) {
      if (until == sorted.length || sorted[until] - sorted[until - 1] > reach(sorted[until]) / 2) {
        double[] group = Arrays.copyOfRange(sorted, from, until);
        double time = Robust.median(group);
        inNarrowGroups += Robust.near(group, time, reach(time) / 2).length;
        byLeast.put(group[0], times.size());
        times.add(time);
        from = until;
      }
    }
    int[] ofLots =
        Arrays.stream(medians)
            .mapToInt(
                time ->
                    Double.isFinite(time)
                        ? requireNonNull(byLeast.floorEntry(time)).getValue()
                        : UNKNOWN)
            .toArray();
    int[] known = Arrays.stream(ofLots).filter(index -> index != UNKNOWN).toArray();
    long changes =
        IntStream.range(1, known.length).filter(lot -> known[lot] != known[lot - 1]).count();
    boolean isSplit =
        times.size() > 1
            && changes >= times.size()
            && inNarrowGroups >= LEAST_SHARE_NARROW * sorted.length;
    double[] shortest =
        lots.stream()
            .mapToDouble(
                lot -> history.wafersOf(lot).mapToDouble(stage.stage::length).min().orElseThrow())
            .toArray();
    return isSplit
        ? Optional.of(new Split(stage.stage.name(), times, ofLots, shortest))
        : Optional.empty();
  }

  /** A lot's first wafer may have waited for its mask, so it counts only if it is alone. */
  private double median(JudgedStays stage, int lot) {
    int[] exact = history.wafersOf(lot).filter(stage::isExact).toArray();
    double[] lengths =
        Arrays.stream(exact)
            .filter(wafer -> exact.length == 1 || !history.opensLot(wafer))
            .mapToDouble(stage.stage::length)
            .toArray();
    return lengths.length == 0 ? Double.NaN : Robust.median(lengths);
  }

  private double reach(double time) {
    return WIDTH * time + ROUNDING_TICKS * history.tick;
  }

  /** Names a recipe by its times at the stages that most lots show. */
  private static String label(int[] recipe, List<Split> splits) {
    return IntStream.range(0, recipe.length)
        .filter(stage -> recipe[stage] != UNKNOWN)
        .boxed()
        .sorted(
            Comparator.comparingLong(
                stage ->
                    Arrays.stream(splits.get(stage).ofLots())
                        .filter(index -> index == UNKNOWN)
                        .count()))
        .limit(STAGES_IN_NAME)
        .map(
            stage ->
                splits.get(stage).stage()
                    + " "
                    + Math.round(splits.get(stage).times().get(recipe[stage]) / Millis.SECOND)
                    + " s")
        .collect(Collectors.joining(" "));
  }
}
