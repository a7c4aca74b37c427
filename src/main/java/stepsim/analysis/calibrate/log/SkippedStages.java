package stepsim.analysis.calibrate.log;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;

/**
 * Tells the stages that a lot skips from those whose rows are lost, and gives lots on different
 * routes different layers. A lot skips stages if none of its wafers visits them, and other evidence
 * shows that such a route exists.
 */
final class SkippedStages {
  /** Lost rows seldom hit so many wafers of a lot alike, nor so many such lots. */
  private static final int LEAST_CASES = 3;

  /** This quantile of a stage's stays stands for its process, since longer stays include waits. */
  private static final double SHORT_STAY = 0.1;

  private final List<StageStays> stages;
  private final double[] shortStays;
  private final Map<BitSet, Evidence> ofRoutes = new HashMap<>();
  private final Map<RouteOfRecipe, Evidence> ofRecipes = new HashMap<>();
  private final Map<Optional<String>, Integer> wafersOfRecipe = new HashMap<>();

  private record RouteOfRecipe(Optional<String> recipe, BitSet skipped) {}

  private static final class Evidence {
    int wafers;
    int largeLots;
    int wafersWithoutHole;

    boolean isEnough() {
      return largeLots >= LEAST_CASES || wafersWithoutHole >= LEAST_CASES;
    }
  }

  private SkippedStages(List<StageStays> stages, int wafers) {
    this.stages = stages;
    shortStays =
        stages.stream()
            .mapToDouble(
                stage ->
                    Robust.quantile(
                        IntStream.range(0, wafers)
                            .filter(stage::isLogged)
                            .mapToDouble(stage::length)
                            .toArray(),
                        SHORT_STAY))
            .toArray();
  }

  /** Marks the skipped stays, and names each lot's layer if the routes differ. */
  static void mark(List<StageStays> stages, int wafers, Collection<Visit> visits) {
    SkippedStages finder = new SkippedStages(stages, wafers);
    visits.forEach(finder::learnFrom);
    List<BitSet> real =
        finder.ofRoutes.keySet().stream()
            .filter(route -> requireNonNull(finder.ofRoutes.get(route)).isEnough())
            .sorted(
                Comparator.comparingInt(BitSet::cardinality)
                    .reversed()
                    .thenComparing(BitSet::toString))
            .toList();
    Map<RouteOfRecipe, List<Visit>> byRoute = new LinkedHashMap<>();
    for (Visit visit : visits) {
      BitSet skipped = finder.skippedBy(visit, real);
      skipped.stream()
          .forEach(stage -> Arrays.stream(visit.wafers).forEach(stages.get(stage)::skip));
      byRoute
          .computeIfAbsent(
              new RouteOfRecipe(visit.needs.layer(), skipped), unused -> new ArrayList<>())
          .add(visit);
    }
    finder.name(byRoute);
  }

  private void learnFrom(Visit visit) {
    BitSet absent = absentFrom(visit);
    long withoutHole =
        absent.isEmpty()
            ? 0
            : Arrays.stream(visit.wafers).filter(wafer -> leavesNoHole(wafer, absent)).count();
    RouteOfRecipe key = new RouteOfRecipe(visit.needs.layer(), absent);
    for (Evidence evidence :
        List.of(
            ofRoutes.computeIfAbsent(absent, unused -> new Evidence()),
            ofRecipes.computeIfAbsent(key, unused -> new Evidence()))) {
      evidence.wafers += visit.wafers.length;
      evidence.largeLots += visit.wafers.length >= LEAST_CASES ? 1 : 0;
      evidence.wafersWithoutHole += (int) withoutHole;
    }
    wafersOfRecipe.merge(visit.needs.layer(), visit.wafers.length, Integer::sum);
  }

  /** Returns the most stages that the lot lacks and that its recipe is known to skip. */
  private BitSet skippedBy(Visit visit, List<BitSet> real) {
    BitSet absent = absentFrom(visit);
    for (BitSet route : real) {
      Evidence own = ofRecipes.get(new RouteOfRecipe(visit.needs.layer(), route));
      boolean isOfRecipe =
          own != null
              && (own.isEnough()
                  || 2 * own.wafers > wafersOfRecipe.getOrDefault(visit.needs.layer(), 0));
      if (isOfRecipe && route.stream().allMatch(absent::get)) {
        return route;
      }
    }
    return new BitSet();
  }

  private BitSet absentFrom(Visit visit) {
    BitSet absent = new BitSet();
    for (int stage = 0; stage < stages.size(); stage++) {
      absent.set(stage, Arrays.stream(visit.wafers).noneMatch(stages.get(stage)::isLogged));
    }
    return absent;
  }

  /**
   * Says whether the wafer went on too soon to have visited the absent stages. A lost row leaves a
   * hole in time, but at the ends of the line there is nothing to measure that hole against.
   */
  private boolean leavesNoHole(int wafer, BitSet absent) {
    for (int first = absent.nextSetBit(0);
        first >= 0;
        first = absent.nextSetBit(absent.nextClearBit(first))) {
      int after = absent.nextClearBit(first);
      if (first == 0 || after == stages.size()) {
        return false;
      }
      StageStays from = stages.get(first - 1);
      StageStays until = stages.get(after);
      double needed = Arrays.stream(shortStays, first, after).sum();
      if (!from.isLogged(wafer)
          || !until.isLogged(wafer)
          || 2 * (until.in(wafer) - from.out(wafer)) >= needed) {
        return false;
      }
    }
    return true;
  }

  /** A recipe's commonest route keeps the recipe's name. Any other says what it skips. */
  private void name(Map<RouteOfRecipe, List<Visit>> byRoute) {
    if (byRoute.size() == 1) {
      return;
    }
    Set<String> named = new HashSet<>();
    byRoute.entrySet().stream()
        .sorted(Comparator.comparingInt(lots -> -lots.getValue().size()))
        .forEach(
            lots -> {
              Optional<String> recipe = lots.getKey().recipe();
              String route = routeName(lots.getKey().skipped());
              String name =
                  recipe.map(own -> named.add(own) ? own : own + " " + route).orElse(route);
              lots.getValue().forEach(visit -> visit.needs = visit.needs.inLayer(name));
            });
  }

  private String routeName(BitSet skipped) {
    return skipped.isEmpty()
        ? "all stages"
        : skipped.stream()
            .mapToObj(stage -> stages.get(stage).name())
            .collect(Collectors.joining("+", "without ", ""));
  }
}
