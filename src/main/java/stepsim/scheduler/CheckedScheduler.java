package stepsim.scheduler;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.support.Internal;

/**
 * Adapts a program's own {@link CustomScheduler} to {@link Scheduler}. Each plan is checked, and
 * then timed on the emulator.
 */
@Internal
public final class CheckedScheduler implements Scheduler {
  private final String name;
  private final CustomScheduler custom;
  private final EmulatorMode mode;

  public CheckedScheduler(String name, CustomScheduler custom, EmulatorMode mode) {
    this.name = name;
    this.custom = custom;
    this.mode = mode;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    Plan plan = custom.plan(state, List.copyOf(lots), seed);
    Emulator emulator = new Emulator(state, lots, mode);
    Optional<String> fault =
        plan == null
            ? Optional.of("is null")
            : firstFault(plan, state, lots).or(() -> lotPassedOver(plan, emulator));
    if (fault.isPresent()) {
      throw new InvalidPlanException(
          String.format(
              Locale.ROOT,
              "At %.1f min, the plan of scheduler \"%s\" %s.",
              Millis.toMinutes((double) state.time()),
              name,
              fault.get()));
    }
    List<LotTimes> times = emulator.timetable(plan);
    return new Schedule(plan, times.stream().mapToLong(LotTimes::returned).max().orElse(0), 0, 1);
  }

  /**
   * Returns the plan's first fault in words that follow "the plan", or an empty result if there is
   * none. Priorities are not checked here.
   */
  public static Optional<String> firstFault(Plan plan, FabState state, List<Lot> lots) {
    Map<String, LotTicket> unplanned = new LinkedHashMap<>();
    lots.forEach(lot -> unplanned.put(lot.name(), lot.ticket()));
    Map<Integer, String> offered = new LinkedHashMap<>();
    state.steppers().forEach(one -> offered.put(one.stepper().number(), one.stepper().label()));

    for (Plan.Assignment row : plan.assignments()) {
      LotTicket lot = unplanned.remove(row.lot());
      if (lot == null) {
        boolean known = lots.stream().anyMatch(one -> one.name().equals(row.lot()));
        return Optional.of(
            known
                ? "repeats " + quote(row.lot())
                : "names " + quote(row.lot()) + ", which is not among those to plan");
      }
      Optional<String> fault = misplacement(lot, row.stepper(), offered);
      if (fault.isPresent()) {
        return fault.map(where -> "puts " + quote(lot.name()) + where);
      }
    }
    return unplanned.keySet().stream().findFirst().map(lot -> "leaves out " + quote(lot));
  }

  /** The map gives the label of each stepper that is on offer. */
  private static Optional<String> misplacement(
      LotTicket lot, int stepper, Map<Integer, String> offered) {
    Function<Integer, String> label = number -> offered.getOrDefault(number, number.toString());
    String place = " on stepper " + label.apply(stepper);
    if (!offered.containsKey(stepper)) {
      return Optional.of(place + ", but the steppers on offer are " + offered.values());
    }
    if (!lot.mayRunOn(stepper)) {
      List<String> qualified = lot.steppers().stream().sorted().map(label).toList();
      return Optional.of(place + ", but it is qualified only for " + qualified);
    }
    return Optional.empty();
  }

  private static Optional<String> lotPassedOver(Plan plan, Emulator emulator) {
    List<Lot> lots = emulator.lots();
    int[] indices = plan.indicesIn(lots);
    PriorityRule rule = new PriorityRule(lots, emulator.now());
    for (StepperEmulator stepper : emulator.steppers()) {
      int number = stepper.stepper().number();
      int[] order =
          IntStream.range(0, indices.length)
              .filter(row -> plan.assignments().get(row).stepper() == number)
              .map(row -> indices[row])
              .toArray();
      int[] right = rule.arrange(stepper, order, order.length);
      int place = Arrays.mismatch(order, right);
      if (place >= 0) {
        return Optional.of(
            "puts "
                + quote(lots.get(right[place]).name())
                + " behind "
                + quote(lots.get(order[place]).name())
                + " on stepper "
                + stepper.stepper().label()
                + ", although its priority is higher");
      }
    }
    return Optional.empty();
  }

  private static String quote(String lot) {
    return "lot \"" + lot + "\"";
  }
}
