package stepsim.analysis.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.analysis.shared.Effect;
import stepsim.model.Distribution;
import stepsim.model.LotTimes;
import stepsim.model.Maintenance;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Stops;
import stepsim.study.PlanResult;

/**
 * What the emulator's times for a plan leave out of its scenario.
 *
 * @param effects by the names of the causes of {@code validate}
 * @param stopInPlan the first stepper on which a planned stop falls due before its last lot has
 *     left
 */
public record Omissions(List<String> effects, OptionalInt stopInPlan) {
  static Omissions of(PlanResult result) {
    Scenario scenario = result.scenario();
    Map<Integer, List<LotTimes>> lots =
        result.lots().stream().collect(Collectors.groupingBy(LotTimes::stepper));
    OptionalInt halted =
        scenario.fleet().steppers().stream()
            .filter(
                one ->
                    meetsStop(
                        one,
                        scenario.fleet().turnOf(one),
                        lots.getOrDefault(one.number(), List.of())))
            .mapToInt(Stepper::number)
            .findFirst();
    boolean startsAtRandom =
        scenario.fleet().steppers().stream()
            .flatMap(one -> one.tool().stops().atTimeZero(scenario.fleet().turnOf(one)).stream())
            .anyMatch(Distribution::isRandom);
    return new Omissions(effects(scenario, startsAtRandom), halted);
  }

  /** For plans that are not at hand, so that any maintenance may fall inside them. */
  public static Omissions of(Scenario scenario) {
    return new Omissions(effects(scenario, true), OptionalInt.empty());
  }

  private static List<String> effects(Scenario scenario, boolean withMaintenance) {
    return Stream.of(Effect.values())
        .filter(
            effect -> (withMaintenance || effect != Effect.MAINTENANCE) && effect.isOnIn(scenario))
        .map(effect -> effect.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean meetsStop(Stepper stepper, int turn, List<LotTimes> lots) {
    long returnTrip = stepper.tool().returnTrip();
    long finish = lots.stream().mapToLong(lot -> lot.returned() - returnTrip).max().orElse(0);
    long wafers = lots.stream().mapToLong(one -> one.lot().wafers()).sum();
    Stops stops = stepper.tool().stops();
    for (Maintenance plan : stops.maintenance()) {
      boolean fallsDue =
          plan instanceof Maintenance.ByWafers count
              ? wafers > count.wafers() || (wafers == count.wafers() && stepper.tool().unload() > 0)
              : firstUnknown((Maintenance.ByCalendar) plan, turn) < finish;
      if (fallsDue && plan.time().trueMean() > 0) {
        return true;
      }
    }
    return stops
        .failures()
        .filter(how -> !how.between().isRandom() && how.between().planned() < finish)
        .isPresent();
  }

  /** The emulator knows of a turn at time 0. */
  private static long firstUnknown(Maintenance.ByCalendar dates, int turn) {
    long first = dates.first() + turn * dates.stagger();
    return first == 0 ? dates.every() : first;
  }
}
