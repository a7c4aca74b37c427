package stepsim.measure.period;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.measure.Window;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.Demand;
import stepsim.model.DemandLevels;
import stepsim.model.DemandStep;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;

/**
 * Cuts a run into periods, each of which ends where the demand or the fleet changes. A list that
 * spans more than a week is also cut into weeks.
 */
public final class Periods {
  private static final long WEEK = 7 * Millis.DAY;

  private Periods() {}

  /** Says whether the scenario has steps of demand, or steppers that come later. */
  public static boolean areStatedIn(Scenario scenario) {
    return !steps(scenario).isEmpty()
        || scenario.fleet().groups().stream().anyMatch(group -> group.availableFrom() > 0);
  }

  /** Says whether such changes cut the run into several periods, each with a load of its own. */
  public static boolean loadChangesIn(Scenario scenario) {
    return areStatedIn(scenario) && !scenario.demand().isSaturating() && of(scenario).size() > 1;
  }

  /** Returns the periods from the start of the run. There are none if nothing ever changes. */
  public static List<Window> of(Scenario scenario) {
    Demand demand = scenario.demand();
    NavigableSet<Long> cuts = new TreeSet<>(arrivalsOfSteppers(scenario));
    steps(scenario).forEach(step -> cuts.add(Math.max(0, step.from())));
    long end = scenario.shifts().measuredUntil();
    if (demand.isListed()) {
      if (demand.arrivalRate().isEmpty()) {
        return List.of();
      }
      List<LotTicket> lots = demand.list().orElseThrow();
      end = Math.min(end, endOf(lots));
      if (lots.stream().anyMatch(lot -> lot.release() > WEEK)) {
        // A rest of less than half a week is too short for a load of its own.
        for (long week = 0; week == 0 || week + WEEK / 2 <= end; week += WEEK) {
          cuts.add(week);
        }
      }
    }
    if (cuts.isEmpty()) {
      return List.of();
    }
    cuts.add(0L);
    List<Window> windows = new ArrayList<>();
    for (long from : cuts.headSet(end)) {
      Long next = cuts.higher(from);
      windows.add(new Window(from, next == null ? end : Math.min(next, end)));
    }
    return windows;
  }

  /**
   * Returns the phases in their order. A supply that generates its lots has at least one. Each is
   * made only when it is needed, since it holds all the layers or lots.
   */
  public static Stream<Phase> phases(Scenario scenario) {
    List<Window> windows = of(scenario);
    if (scenario.demand().isListed()) {
      return phasesOfList(scenario, windows);
    }
    if (windows.isEmpty()) {
      Window run = new Window(0, scenario.shifts().measuredUntil());
      return Stream.of(new Phase(scenario, List.of(new Phase.Period(run, scenario.lotsPerHour()))));
    }
    Set<Long> starts = new HashSet<>(arrivalsOfSteppers(scenario));
    List<DemandStep> ofMix = steps(scenario).stream().filter(DemandStep::changesMix).toList();
    ofMix.forEach(step -> starts.add(step.from()));
    List<List<Window>> phases = new ArrayList<>();
    for (Window window : windows) {
      if (phases.isEmpty() || starts.contains(window.from())) {
        phases.add(new ArrayList<>());
      }
      phases.get(phases.size() - 1).add(window);
    }
    DemandLevels ofLayers = new DemandLevels(ofMix);
    DemandLevels.Course ofAll = new DemandLevels(steps(scenario)).of(Optional.empty());
    return phases.stream().map(some -> generated(scenario, some, ofLayers, ofAll));
  }

  /**
   * Returns the phase with the highest load by mean times, of those in which every lot has a
   * stepper. Without a rate, it is the last phase. A list is one phase, unless its fleet changes.
   */
  public static Phase busiest(Scenario scenario) {
    if (!areStatedIn(scenario) || of(scenario).isEmpty()) {
      Phase.Period run = new Phase.Period(Window.WHOLE_RUN, scenario.demand().arrivalRate());
      return new Phase(withWholeFleet(scenario), List.of(run));
    }
    record Loaded(Phase phase, double load) {}
    return phases(scenario)
        .map(phase -> new Loaded(phase, roughPeakLoad(phase)))
        .reduce((earlier, later) -> later.load() >= earlier.load() ? later : earlier)
        .orElseThrow()
        .phase();
  }

  /** Returns the scenario as if every stepper were there from the start. */
  public static Scenario withWholeFleet(Scenario scenario) {
    return scenario.copy().fleet(scenario.fleet().asAt(Fleet.NEVER - 1)).build();
  }

  /** Returns the first phase in which some lots may run only on steppers that have not arrived. */
  public static Optional<Window> firstWithoutStepper(Scenario scenario) {
    if (arrivalsOfSteppers(scenario).isEmpty()) {
      return Optional.empty();
    }
    return phases(scenario)
        .filter(phase -> CapacityModel.of(phase.scenario()).estimate().lotsPerHour() == 0)
        .map(Phase::window)
        .findFirst();
  }

  private static double roughPeakLoad(Phase phase) {
    double capacity = CapacityModel.of(phase.scenario()).estimate().lotsPerHour();
    return capacity == 0 ? -1 : phase.peak().orElse(0.0) / capacity;
  }

  private static Phase generated(
      Scenario scenario, List<Window> windows, DemandLevels ofLayers, DemandLevels.Course ofAll) {
    long from = windows.get(0).from();
    LotMix mix = scenario.demand().generator().orElseThrow();
    Layers layers =
        mix.layers()
            .withEach(
                layer ->
                    layer.withShare(layer.share() * ofLayers.of(Optional.of(layer)).levelAt(from)));
    double ofMix = layers.isEmpty() ? 1 : sharesOf(layers) / sharesOf(mix.layers());
    List<Phase.Period> periods = new ArrayList<>();
    double highest = 0;
    for (Window window : windows) {
      double level = ofMix * ofAll.levelAt(window.from());
      periods.add(new Phase.Period(window, scenario.lotsPerHour().map(rate -> level * rate)));
      highest = Math.max(highest, level);
    }
    LotMix steady = mix.with(ofMix > 0 ? layers : mix.layers(), List.of());
    return new Phase(
        scenario
            .copy()
            .fleet(scenario.fleet().asAt(from))
            .supply(scenario.demand().with(steady, highest))
            .build(),
        periods);
  }

  /** The mix of a list can change at any time, so each of its periods is a phase. */
  private static Stream<Phase> phasesOfList(Scenario scenario, List<Window> windows) {
    NavigableMap<Long, List<LotTicket>> byRelease =
        windows.isEmpty()
            ? new TreeMap<>()
            : scenario.demand().list().orElseThrow().stream()
                .collect(
                    Collectors.groupingBy(LotTicket::release, TreeMap::new, Collectors.toList()));
    // More lots at the start than at any later instant are a stock, and no flow.
    int mostAtOnce = byRelease.tailMap(1L).values().stream().mapToInt(List::size).max().orElse(0);
    int stock = Math.max(0, byRelease.getOrDefault(0L, List.of()).size() - mostAtOnce);
    return windows.stream()
        .map(
            window -> {
              List<LotTicket> lots =
                  byRelease.subMap(window.from(), window.until()).values().stream()
                      .flatMap(List::stream)
                      .toList();
              int arrived = lots.size() - (window.from() == 0 ? stock : 0);
              double rate = arrived / Millis.toHours((double) window.length());
              return new Phase(
                  scenario.copy().fleet(scenario.fleet().asAt(window.from())).listing(lots).build(),
                  List.of(new Phase.Period(window, Optional.of(rate))));
            });
  }

  /** The last lots have as much time as the others have before the next release. */
  private static long endOf(List<LotTicket> lots) {
    LongSummaryStatistics instants =
        lots.stream().mapToLong(LotTicket::release).distinct().summaryStatistics();
    long span = instants.getMax() - instants.getMin();
    return instants.getMax() + Math.max(1, span / (instants.getCount() - 1));
  }

  private static List<Long> arrivalsOfSteppers(Scenario scenario) {
    return scenario.fleet().groups().stream()
        .map(Fleet.Group::availableFrom)
        .filter(time -> time > 0)
        .toList();
  }

  private static List<DemandStep> steps(Scenario scenario) {
    return scenario.demand().generator().map(LotMix::steps).orElse(List.of());
  }

  private static double sharesOf(Layers layers) {
    return layers.all().stream().mapToDouble(Layer::share).sum();
  }
}
