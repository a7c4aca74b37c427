package stepsim.measure.capacity;

import java.util.List;
import java.util.Optional;
import stepsim.model.MaskCopies;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.study.Limit;

/** What the resources that all steppers share can pass: the vehicles, the masks and the stocker. */
public final class SharedResources {
  private SharedResources() {}

  /**
   * Each lot needs a vehicle for its load, its unload and its return trip, at best on the quickest
   * tool.
   */
  public static Capacity vehicles(Scenario scenario) {
    int vehicles = scenario.logistics().vehicles();
    double driving =
        scenario.fleet().tools().stream()
            .map(Tool::handling)
            .mapToDouble(
                times ->
                    times.load().trueMean()
                        + times.unload().trueMean()
                        + times.returnTrip().trueMean())
            .min()
            .orElseThrow();
    return Capacity.ofShared(
        Limit.Resource.VEHICLES,
        Optional.empty(),
        vehicles == Tool.UNLIMITED ? 0 : driving / vehicles);
  }

  /** A boundary can plan no more lots than the stocker holds. A dispatch rule needs no boundary. */
  public static Capacity stocker(Scenario scenario) {
    int places = scenario.logistics().stockerPlaces();
    boolean limits = places != Tool.UNLIMITED && !scenario.control().dispatches();
    return Capacity.ofShared(
        Limit.Resource.STOCKER,
        Optional.empty(),
        limits ? (double) scenario.shifts().length() / places : 0);
  }

  /**
   * Each copy of the busiest mask serves one aligner at a time, and at best the fastest.
   *
   * @param uptime the share of the time in which a copy is not held by a halted stepper
   */
  static Capacity masks(Scenario scenario, double uptime) {
    Optional<Mix.MaskUse> busiest = Optional.empty();
    List<Tool> kinds = scenario.fleet().tools();
    if (masksAreScarce(scenario) && kinds.stream().allMatch(tool -> tool.maskStage().isPresent())) {
      busiest = scenario.mix().busiestMask(kinds);
    }
    double copies = scenario.logistics().masks().map(MaskCopies::copies).orElse(1);
    double exposure = busiest.map(Mix.MaskUse::timePerLot).orElse(0.0) / (1 - scenario.rework());
    return Capacity.ofShared(
        Limit.Resource.MASK, busiest.map(use -> use.mask().name()), exposure / copies / uptime);
  }

  /** Says whether a stepper can be held up because a mask is at another. */
  static boolean masksAreScarce(Scenario scenario) {
    int steppers = scenario.fleet().present().size();
    return scenario.logistics().masks().filter(masks -> masks.copies() < steppers).isPresent()
        && scenario.mix().sharesMasks();
  }
}
