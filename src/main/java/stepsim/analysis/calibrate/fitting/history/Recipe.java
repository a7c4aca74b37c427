package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * The lots that are fitted with one set of times. That is usually one recipe of the log, but all
 * rare recipes are fitted as one.
 *
 * @param number the place among the tool's recipes, of which the commonest is 0
 * @param names the log's names for these lots, where an empty name stands for lots without one
 * @param usualWafers the mean size of all the tool's lots
 */
record Recipe(int number, List<Optional<String>> names, boolean isRare, double usualWafers) {
  /** The loss between two lots is the one unknown that all recipes share. */
  static final Sum LOSS = Sum.of(0);

  /** A recipe has three unknown times, so fewer lots than this would leave almost no check. */
  private static final int LEAST_LOTS = 5;

  /** The fit's work grows with the cube of the recipes, so only the commonest get own times. */
  private static final int MOST_RECIPES = 60;

  private static final int UNKNOWNS_EACH = 3;

  /** Returns the recipes of these lots, the commonest first and the rare ones last. */
  static List<Recipe> of(List<LoggedLot> lots) {
    Map<Optional<String>, Integer> counts = new LinkedHashMap<>();
    lots.forEach(lot -> counts.merge(lot.needs().layer(), 1, Integer::sum));
    List<Map.Entry<Optional<String>, Integer>> byCount = new ArrayList<>(counts.entrySet());
    byCount.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    double usualWafers = lots.stream().mapToInt(LoggedLot::wafers).average().orElseThrow();
    List<Recipe> recipes = new ArrayList<>();
    List<Optional<String>> rare = new ArrayList<>();
    for (Map.Entry<Optional<String>, Integer> count : byCount) {
      if (count.getValue() >= LEAST_LOTS && recipes.size() < MOST_RECIPES) {
        recipes.add(new Recipe(recipes.size(), List.of(count.getKey()), false, usualWafers));
      } else {
        rare.add(count.getKey());
      }
    }
    if (!rare.isEmpty()) {
      recipes.add(new Recipe(recipes.size(), List.copyOf(rare), true, usualWafers));
    }
    return recipes;
  }

  static int unknowns(List<Recipe> recipes) {
    return 1 + UNKNOWNS_EACH * recipes.size();
  }

  Sum wayIn() {
    return Sum.of(1 + UNKNOWNS_EACH * number);
  }

  /** The unknown is the time of a usual lot's wafers, so that all unknowns are of like size. */
  Sum pace() {
    return Sum.of(2 + UNKNOWNS_EACH * number).times(1 / usualWafers);
  }

  Sum wayOut() {
    return Sum.of(3 + UNKNOWNS_EACH * number);
  }

  Sum delay() {
    return wayIn().plus(wayOut());
  }
}
