package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntPredicate;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.RecipeBook;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/**
 * Simulates logged lots on one tool, in their logged order, and records when each lot entered and
 * left, so that the model's times can be compared with the log's.
 */
final class Playback implements Listener {
  private final long[] entered;
  private final long[] left;
  private final boolean entersByDocking;
  private final IntPredicate isDrawn;
  private final List<Span> spans = new ArrayList<>();
  private final Map<Integer, LongSummaryStatistics> stays = new HashMap<>();

  /** A wafer's stay at a stage. The lot is given as its index among the played lots. */
  record Span(int stage, int lot, long from, long until) {}

  private Playback(int lots, boolean entersByDocking, IntPredicate isDrawn) {
    this.entersByDocking = entersByDocking;
    this.isDrawn = isDrawn;
    entered = new long[lots];
    left = new long[lots];
    Arrays.fill(entered, Long.MAX_VALUE);
  }

  /**
   * Plays one replication of a scenario, which must have one stepper and list its lots.
   *
   * @param entersByDocking whether a lot counts as in the tool once it is docked, rather than once
   *     its first wafer starts
   * @param isDrawn selects, by index, the lots whose spans are kept for a chart
   */
  static Playback of(
      Scenario scenario, int replication, boolean entersByDocking, IntPredicate isDrawn) {
    List<LotTicket> tickets = scenario.demand().list().orElseThrow();
    Streams streams = new Streams(scenario.seed(), replication);
    List<Lot> lots = new RecipeBook(scenario.fleet(), streams).lots(tickets);
    Plan plan = new Plan(tickets.stream().map(lot -> new Plan.Assignment(1, lot.name())).toList());
    Playback playback = new Playback(lots.size(), entersByDocking, isDrawn);
    Simulation.runPlan(
        scenario, streams, lots, plan, WaferTimes.drawn(scenario, streams), playback);
    return playback;
  }

  /** Returns a scenario in which one tool, with nothing else to hinder it, gets these lots. */
  static Scenario alone(Scenario model, Tool tool, List<LotTicket> lots) {
    return model
        .copy()
        .fleet(new Fleet(List.of(new Fleet.Group(1, tool))))
        .logistics(Logistics.UNLIMITED)
        .rework(0)
        .supply(new Supply.Listed(lots))
        .build();
  }

  /** Returns the mean time for which a wafer held a chamber of the stage, or 0 if none did. */
  double meanStay(int stage) {
    return stays.getOrDefault(stage, new LongSummaryStatistics()).getAverage();
  }

  long entered(int lot) {
    return entered[lot];
  }

  long left(int lot) {
    return left[lot];
  }

  List<Span> spans() {
    return spans;
  }

  @Override
  public void visited(Visit visit) {
    int lot = visit.journey().position() - 1;
    entered[lot] =
        Math.min(entered[lot], entersByDocking ? visit.journey().dockedAt() : visit.startedAt());
    if (!visit.isBufferPlace()) {
      stays
          .computeIfAbsent(visit.stage(), unused -> new LongSummaryStatistics())
          .accept(visit.leftAt() - visit.startedAt());
    }
    if (!visit.isBufferPlace() && isDrawn.test(lot)) {
      spans.add(new Span(visit.stage(), lot, visit.startedAt(), visit.leftAt()));
    }
  }

  @Override
  public void finished(long time, Journey journey) {
    left[journey.position() - 1] = time;
  }
}
