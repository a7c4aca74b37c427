package stepsim.study;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.model.Supply;
import stepsim.model.Tool;

/**
 * The supply as a share of what the fleet can take.
 *
 * <p>It is the rate of supply times the time that a lot takes of a stepper's tightest resource: its
 * ports, one of its stages, the vehicles or the stocker. The rate is known, and the time is
 * measured over whole lots, so neither a slow start nor a lucky run of arrivals can hide an
 * overload.
 */
public record SupplyLoad(Estimate share, Standing standing) {
  /** With one replication of a random fab, a load this close to 1 settles nothing. */
  private static final double MARGIN_WITHOUT_INTERVAL = 0.03;

  /** Keeps the load finite where something is down for the whole window. */
  static final double LEAST_UPTIME = 0.01;

  private static final double ROUNDING = 1e-9;

  /** Whether the fleet keeps up. */
  public enum Standing {
    KEEPS_UP,
    /** Too close to its capacity to tell. */
    AT_LIMIT,
    OVERLOADED
  }

  /** Absent where the supply has no rate of its own, or no lot was planned. */
  static Optional<SupplyLoad> of(Scenario scenario, List<Replication> replications) {
    double[] loads =
        replications.stream().flatMapToDouble(one -> load(scenario, one).stream()).toArray();
    return Estimate.ofAny(loads)
        .map(
            load ->
                new SupplyLoad(load.within(0, Double.POSITIVE_INFINITY), standing(scenario, load)));
  }

  /** From replications with lots always at hand, which measure the capacity itself. */
  public static SupplyLoad of(Scenario scenario, double lotsPerHour, List<Sample> saturated) {
    double ofStocker =
        stockerLoad(scenario, lotsPerHour * Millis.toHours((double) scenario.shifts().length()));
    DoubleStream ofSteppers =
        saturated.stream()
            .mapToDouble(
                one -> lotsPerHour / Math.max(one.lotsPerHour(), LEAST_UPTIME * lotsPerHour));
    Estimate load = Estimate.of(ofSteppers.map(share -> Math.max(share, ofStocker)).toArray());
    return new SupplyLoad(load.within(0, Double.POSITIVE_INFINITY), standing(scenario, load));
  }

  /** A boundary can plan no more lots than the stocker holds. */
  private static double stockerLoad(Scenario scenario, double lotsPerShift) {
    int places = scenario.logistics().stockerPlaces();
    return places == Tool.UNLIMITED ? 0 : lotsPerShift / places;
  }

  public static Standing standing(Scenario scenario, Estimate load) {
    double margin = scenario.isRandom() ? MARGIN_WITHOUT_INTERVAL : 0;
    Estimate.Interval range =
        load.interval().orElse(new Estimate.Interval(load.mean() - margin, load.mean() + margin));
    if (range.low() > 1 + ROUNDING) {
      return Standing.OVERLOADED;
    }
    // A load of exactly 1 is steady only if nothing varies.
    double limit = scenario.isRandom() ? 1 - ROUNDING : 1 + ROUNDING;
    return range.high() < limit ? Standing.KEEPS_UP : Standing.AT_LIMIT;
  }

  private static OptionalDouble load(Scenario scenario, Replication replication) {
    long lots = replication.shifts().stream().mapToLong(ShiftResult::lotsPlanned).sum();
    OptionalDouble lotsPerShift = lotsPerShift(scenario, replication, lots);
    if (lots == 0 || lotsPerShift.isEmpty()) {
      return OptionalDouble.empty();
    }
    double length = (double) scenario.shifts().length();
    List<StepperUse> uses = replication.steppers();
    double perLot = Math.max(busyTime(scenario, uses) / lots, driveTimePerLot(scenario, uses));
    double ofStocker = stockerLoad(scenario, lotsPerShift.getAsDouble());
    return OptionalDouble.of(Math.max(lotsPerShift.getAsDouble() * perLot / length, ofStocker));
  }

  /** A stepper that is down for part of the time counts as that much less of one. */
  private static double busyTime(Scenario scenario, List<StepperUse> uses) {
    if (workCanBeShared(scenario)) {
      return uses.stream().mapToDouble(StepperUse::busyTime).average().orElseThrow()
          / Math.max(
              LEAST_UPTIME, uses.stream().mapToDouble(StepperUse::uptime).average().orElseThrow());
    }
    return uses.stream()
        .mapToDouble(use -> use.busyTime() / Math.max(LEAST_UPTIME, use.uptime()))
        .max()
        .orElseThrow();
  }

  /** Per vehicle. */
  private static double driveTimePerLot(Scenario scenario, List<StepperUse> uses) {
    int vehicles = scenario.logistics().vehicles();
    List<Stepper> steppers = scenario.fleet().steppers();
    double time = 0;
    long lots = 0;
    for (StepperUse use : uses) {
      Tool tool = steppers.get(use.stepper() - 1).tool();
      time += (double) use.lots() * (tool.load() + tool.unload());
      lots += use.lots();
    }
    return vehicles == Tool.UNLIMITED ? 0 : time / Math.max(1, lots) / vehicles;
  }

  /** Where lots are tied to steppers, an idle stepper is no help to an overloaded one. */
  private static boolean workCanBeShared(Scenario scenario) {
    if (scenario.supply() instanceof Supply.Listed list) {
      return list.lots().stream().allMatch(lot -> lot.steppers().isEmpty());
    }
    return ((Supply.Generated) scenario.supply()).mix().terms().qualified().isEmpty();
  }

  private static OptionalDouble lotsPerShift(
      Scenario scenario, Replication replication, long lots) {
    Supply supply = scenario.supply();
    Shifts shifts = scenario.shifts();
    if (supply instanceof Supply.PerShift batch) {
      return OptionalDouble.of(batch.lots());
    }
    if (supply instanceof Supply.PerHour rate) {
      return OptionalDouble.of(rate.lots() * Millis.toHours((double) shifts.length()));
    }
    if (supply instanceof Supply.Saturate) {
      return OptionalDouble.empty();
    }
    if (shifts.count().isPresent()) {
      return OptionalDouble.of((double) lots / shifts.count().getAsInt());
    }
    IntSummaryStatistics supplied =
        replication.shifts().stream()
            .filter(shift -> shift.lotsPlanned() > 0)
            .mapToInt(ShiftResult::number)
            .summaryStatistics();
    // A list that is planned all at once is a batch to be finished, not a flow to keep up with.
    if (supplied.getCount() < 2) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of((double) lots / (supplied.getMax() - supplied.getMin() + 1));
  }
}
