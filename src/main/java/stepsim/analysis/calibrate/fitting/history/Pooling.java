package stepsim.analysis.calibrate.fitting.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Fills in what a history does not tell apart. Recipes whose times do not clearly differ get one
 * time, and a delay or a loss that the log does not show is assumed.
 */
final class Pooling {
  /** Times differ beyond this many standard errors. Two would part one like pair in twenty. */
  private static final double STANDARD_ERRORS = 3;

  /**
   * The pace comes last. If a recipe's few lots took longer and the log does not show where, the
   * pace takes the blame, which errs towards less capacity.
   */
  private static final List<Part> ORDER = List.of(Part.WAY_OUT, Part.WAY_IN, Part.BOTTLENECK);

  private final History history;
  private final ClearLots clear;
  private final double outlierLimit;
  private final Estimate unpooled;
  private final List<Equation> conditions = new ArrayList<>();
  private final Map<Time, Recipe> sources = new HashMap<>();
  private final Set<Time> borrowed = new HashSet<>();
  private Estimate estimate;
  private boolean assumesLoss;

  private record Time(int recipe, Part part) {}

  private Pooling(History history, ClearLots clear, double[] times) {
    this.history = history;
    this.clear = clear;
    outlierLimit = Outliers.limit(history, times);
    unpooled = Estimate.of(clear.likely(), times);
    estimate = unpooled;
  }

  /** Pools the times that were found for a history without outliers. */
  static Pooling of(History history, ClearLots clear, double[] times) {
    Pooling pooling = new Pooling(history, clear, times);
    pooling.assumeDelay();
    ORDER.forEach(pooling::pool);
    // A way that did not fit beside a recipe's own pace may fit now that the pace is pooled.
    ORDER.forEach(pooling::pool);
    pooling.assumeLoss();
    return pooling;
  }

  /** Fits all lots again, with the pooled times kept equal. */
  double[] refit() {
    return TimeSearch.refine(history, estimate.values(), conditions);
  }

  /**
   * Returns the recipe whose time this recipe has at this stage, which may be the recipe itself.
   */
  Recipe sourceOf(Recipe recipe, Part part) {
    Recipe source = sources.get(new Time(recipe.number(), part));
    return source == null ? recipe : sourceOf(source, part);
  }

  /** Says whether the recipe has another's time for lack of lots, and not for being like it. */
  boolean borrows(Recipe recipe, Part part) {
    return recipe.names().size() > 1 || borrowed.contains(new Time(recipe.number(), part));
  }

  boolean assumesLoss() {
    return assumesLoss;
  }

  /**
   * If no lot met an empty tool, the search has found only an upper limit for the delay, which
   * includes a queue. The middle of what the log allows is the safer guess.
   */
  private void assumeDelay() {
    if (clear.unhindered().isEmpty() && clear.first().isEmpty()) {
      Recipe usual = history.commonest();
      adopt(new Equation(usual.delay(), estimate.valueOf(usual.delay()) / 2));
    }
  }

  private void pool(Part part) {
    List<Recipe> distinct = new ArrayList<>();
    for (Recipe recipe : lendersFirst(part)) {
      boolean hasJoined = sources.containsKey(new Time(recipe.number(), part));
      if (!hasJoined && !joinOneOf(distinct, recipe, part)) {
        distinct.add(recipe);
      }
    }
  }

  /** Recipes that ran unhindered show their way, so they come first and lend it to the others. */
  private List<Recipe> lendersFirst(Part part) {
    List<Recipe> recipes = new ArrayList<>(history.recipes());
    if (part == Part.WAY_IN) {
      Set<Integer> lenders = new HashSet<>();
      clear.unhindered().forEach(lot -> lenders.add(lot.recipe().number()));
      clear.first().forEach(lot -> lenders.add(lot.recipe().number()));
      recipes.sort(Comparator.comparing(recipe -> !lenders.contains(recipe.number())));
    }
    return recipes;
  }

  private boolean joinOneOf(List<Recipe> others, Recipe recipe, Part part) {
    for (Recipe other : others) {
      Sum difference = part.timeOf(recipe).minus(part.timeOf(other));
      if (adopt(new Equation(difference, 0))) {
        Time time = new Time(recipe.number(), part);
        sources.put(time, other);
        if (recipe.isRare() || !unpooled.shows(difference)) {
          borrowed.add(time);
        }
        return true;
      }
    }
    return false;
  }

  /**
   * A mask change usually takes about as long as one wafer, and that guess is better than a loss
   * whose error is longer still. The guess does not suit a tool that takes single wafers, or one
   * whose way is too short to hide a mask change, so those are assumed to lose nothing.
   */
  private void assumeLoss() {
    Recipe usual = history.commonest();
    double pace = estimate.valueOf(usual.pace());
    if (estimate.standardError(Recipe.LOSS, clear.noise()) <= pace) {
      return;
    }
    assumesLoss = true;
    boolean suits = usual.usualWafers() > 1 && estimate.valueOf(usual.delay()) >= pace;
    if (!suits || !adopt(new Equation(Recipe.LOSS.minus(usual.pace()), 0))) {
      adopt(new Equation(Recipe.LOSS, 0));
    }
  }

  /** Adds a condition unless the log speaks against it, and says whether it was added. */
  private boolean adopt(Equation condition) {
    double error = estimate.standardError(condition.sum(), clear.noise());
    if (Math.abs(condition.excess(estimate.values())) > STANDARD_ERRORS * error) {
      return false;
    }
    Estimate narrowed = estimate.given(condition);
    // Even where no lot shows a time clearly, the other lots must still be explained.
    if (Double.isInfinite(error) && unexplained(narrowed) > unexplained(estimate)) {
      return false;
    }
    estimate = narrowed;
    conditions.add(condition);
    return true;
  }

  /** Counts the lots that would be faster than the line allows, or would become outliers. */
  private long unexplained(Estimate candidate) {
    double[] times = candidate.values();
    return history.trackOuts().stream()
        .filter(lot -> !lot.isFirst())
        .mapToDouble(lot -> lot.lateAt(times))
        .filter(late -> late < -clear.margin() || late > outlierLimit)
        .count();
  }
}
