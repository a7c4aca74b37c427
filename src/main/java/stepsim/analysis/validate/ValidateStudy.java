package stepsim.analysis.validate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.plan.PlanPrediction;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.shared.Effect;
import stepsim.experiment.replication.EmulatorCheck;
import stepsim.experiment.replication.Replication;
import stepsim.experiment.replication.WarmUpSearch;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.statistics.Percentile;
import stepsim.model.LotTimes;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.study.Estimate;
import stepsim.study.ShiftResult;
import stepsim.study.StopCoverage;
import stepsim.study.Tuning;
import stepsim.study.Validation;
import stepsim.study.Verdict;
import stepsim.study.WarmUp;

/**
 * Finds the error of predicted makespans, and splits it by cause: the same replications are played
 * again with each effect alone, on the same random numbers.
 */
public final class ValidateStudy {
  private static final List<Integer> PERCENTILES = List.of(0, 5, 25, 50, 75, 95, 100);
  private static final int WORST_SHIFTS = 5;

  private final Scenario scenario;
  private final boolean hasClaims;

  /** Each variant of the scenario that is needed, with its replications. */
  private final Map<Scenario, List<Played>> played = new HashMap<>();

  /** The lots are kept only where claims need them. */
  private record Played(
      List<ShiftResult> shifts, List<LotTimes> lots, Optional<StopCoverage> stops) {}

  /** Plays every replication of each variant, and lists them variant by variant. */
  private interface Player {
    List<Played> play(List<Scenario> variants);
  }

  private ValidateStudy(Scenario scenario, boolean hasClaims, Player player) {
    this.scenario = scenario;
    this.hasClaims = hasClaims;
    Set<Scenario> needed = new LinkedHashSet<>(List.of(scenario));
    effectsOn().forEach(effect -> needed.add(with(Set.of(effect))));
    if (hasClaims) {
      needed.add(with(Set.of()));
    }
    List<Scenario> variants = List.copyOf(needed);
    int each = scenario.replications();
    List<Played> all = player.play(variants);
    for (int i = 0; i < variants.size(); i++) {
      played.put(variants.get(i), all.subList(i * each, (i + 1) * each));
    }
  }

  /** The emulator's predictions for the scenario's shifts. */
  public static ValidateResult ofShifts(Scenario given, TaskRunner runner) {
    Optional<WarmUp> warmUp = WarmUpSearch.find(given, runner);
    Player player =
        variants -> {
          List<Task<Replication>> tasks =
              variants.stream()
                  .flatMap(one -> Replication.WHOLE.tasks(one, 0, one.replications()).stream())
                  .toList();
          return runner.runAll(tasks).stream()
              .map(one -> new Played(one.shifts(), List.of(), Optional.of(one.stops())))
              .toList();
        };
    return new ValidateStudy(WarmUp.applied(given, warmUp), false, player)
        .result(Optional.empty(), Map.of(), warmUp);
  }

  /**
   * One plan for the listed lots, from empty tools. Every replication has the recipes that {@code
   * emulate} shows, since that is what was predicted.
   *
   * @param claims return times by lot, to be checked in place of the emulator's; may be empty
   */
  public static ValidateResult ofPlan(
      Scenario scenario, Plan plan, Map<String, Long> claims, TaskRunner runner) {
    boolean hasClaims = !claims.isEmpty();
    // Each variant has its own prediction, since the emulator knows of a stop at time 0.
    Map<Scenario, PlanPrediction> predictions = new ConcurrentHashMap<>();
    Function<Scenario, PlanPrediction> predict =
        variant ->
            hasClaims
                ? PlanPrediction.claimed(claims, scenario.fleet())
                : PlanPrediction.of(PlanStudy.emulate(variant, plan).lots());
    BiFunction<Scenario, Integer, Played> play =
        (variant, number) -> {
          List<LotTimes> lots = PlanStudy.simulate(variant, plan, number, List.of()).lots();
          ShiftResult.Makespans both =
              predictions.computeIfAbsent(variant, predict).makespans(lots, 0);
          ShiftResult shift = ShiftResult.ofPlan(number, both, lots);
          return new Played(
              List.of(shift),
              hasClaims && variant.equals(scenario) ? lots : List.of(),
              Optional.empty());
        };
    int each = scenario.replications();
    Player player =
        variants ->
            runner.run(
                variants.size() * each,
                job -> play.apply(variants.get((job - 1) / each), 1 + (job - 1) % each));
    return new ValidateStudy(scenario, hasClaims, player)
        .result(Optional.of(plan), claims, Optional.empty());
  }

  private Optional<ClaimCheck> check(Map<String, Long> claims, Validation validation) {
    List<List<LotTimes>> lots = replications(scenario).stream().map(Played::lots).toList();
    Function<Estimate, Verdict> judge =
        error ->
            Verdict.on(
                error,
                validation.tolerancePercent(),
                scenario.isRandom(),
                validation.unseenErrorPercent());
    return hasClaims
        ? Optional.of(ClaimCheck.of(PlanPrediction.claimed(claims, scenario.fleet()), lots, judge))
        : Optional.empty();
  }

  private ValidateResult result(
      Optional<Plan> plan, Map<String, Long> claims, Optional<WarmUp> warmUp) {
    List<List<ShiftResult>> shifts = replications(scenario).stream().map(Played::shifts).toList();
    List<StopCoverage> stops =
        replications(scenario).stream().flatMap(one -> one.stops().stream()).toList();
    Validation validation = EmulatorCheck.of(scenario, shifts, stops);
    List<ShiftResult> all = shifts.stream().flatMap(List::stream).toList();
    List<ShiftResult.Makespans> validated =
        all.stream().flatMap(shift -> shift.validated().stream()).toList();
    return new ValidateResult(
        scenario,
        validation,
        causes(),
        percentiles(validated),
        Allowance.of(validated, scenario.isRandom()),
        worst(all),
        all,
        plan,
        check(claims, validation),
        new Tuning(warmUp, Optional.empty(), 0, 0));
  }

  private List<ValidateResult.Cause> causes() {
    int[] numbers =
        IntStream.range(0, scenario.replications())
            .filter(index -> meanError(scenario, index).isPresent())
            .toArray();
    if (numbers.length == 0) {
      return List.of();
    }
    double[] base = hasClaims ? errors(with(Set.of()), numbers) : new double[numbers.length];
    double[] left = minus(errors(scenario, numbers), base);
    List<ValidateResult.Cause> causes = new ArrayList<>();
    if (hasClaims) {
      causes.add(new ValidateResult.Cause(ValidateResult.CLAIMS, true, Estimate.of(base)));
    }
    List<Effect> present = effectsOn();
    for (Effect effect :
        Stream.of(Effect.values()).filter(one -> one.isNamedFor(scenario)).toList()) {
      boolean on = present.contains(effect);
      double[] part = minus(on ? errors(with(Set.of(effect)), numbers) : base, base);
      left = minus(left, part);
      causes.add(
          new ValidateResult.Cause(effect.name().toLowerCase(Locale.ROOT), on, Estimate.of(part)));
    }
    causes.add(
        new ValidateResult.Cause(
            ValidateResult.INTERACTION, present.size() > 1, Estimate.of(left)));
    return causes;
  }

  /** A variant that has no shift to validate where the scenario has one shows no error there. */
  private double[] errors(Scenario variant, int[] indices) {
    return Arrays.stream(indices)
        .mapToDouble(index -> meanError(variant, index).orElse(0))
        .toArray();
  }

  private OptionalDouble meanError(Scenario variant, int index) {
    return EmulatorCheck.meanError(replications(variant).get(index).shifts());
  }

  private List<Played> replications(Scenario variant) {
    return requireNonNull(played.get(variant));
  }

  private List<Effect> effectsOn() {
    return Stream.of(Effect.values()).filter(effect -> effect.isOnIn(scenario)).toList();
  }

  private Scenario with(Set<Effect> effects) {
    return Effect.only(scenario, effects);
  }

  private static double[] minus(double[] values, double[] others) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] - others[i]).toArray();
  }

  private static Map<Integer, Double> percentiles(List<ShiftResult.Makespans> shifts) {
    double[] errors = shifts.stream().mapToDouble(ShiftResult.Makespans::errorPercent).toArray();
    Map<Integer, Double> percentiles = new TreeMap<>();
    for (int level : errors.length == 0 ? List.<Integer>of() : PERCENTILES) {
      percentiles.put(level, Percentile.of(errors, level));
    }
    return Collections.unmodifiableMap(percentiles);
  }

  private static List<ShiftResult> worst(List<ShiftResult> shifts) {
    ToDoubleFunction<ShiftResult> size =
        shift -> shift.validated().map(both -> Math.abs(both.errorPercent())).orElse(0.0);
    return shifts.stream()
        .filter(shift -> size.applyAsDouble(shift) > 0)
        .sorted(Comparator.comparingDouble(size).reversed())
        .limit(WORST_SHIFTS)
        .toList();
  }
}
