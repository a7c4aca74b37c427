package stepsim.measure.capacity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.MaskCopies;
import stepsim.model.MeanWork;
import stepsim.model.Millis;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Tool;

/**
 * Capacity against load from mean times alone, without a simulation. It leaves out what variation,
 * full buffers, robots and vehicles cost, so a real fleet delivers less.
 *
 * @param tools one for each kind, in the fleet's order
 * @param wafersPerLot on average
 * @param demand in wafers per hour; absent where the supply has no rate
 */
public record RoughCut(
    Scenario scenario, List<ToolPace> tools, double wafersPerLot, Optional<Double> demand) {

  /** So many lots, one after another, must fit into the measured time. */
  public static final int LEAST_LOT_TIMES = 20;

  /**
   * What sets the pace of one kind of tool.
   *
   * @param bottleneck the stage with the most work per chamber, mask changes and set-ups included
   * @param portsLimit whether lots cannot get through the ports as fast as through that stage
   * @param wafersPerHour of one stepper
   * @param lotTime the milliseconds that a lot takes with the tool to itself
   */
  public record ToolPace(
      Fleet.Group group,
      MeanWork work,
      Stage bottleneck,
      boolean portsLimit,
      double wafersPerHour,
      double lotTime) {}

  public static RoughCut of(Scenario scenario) {
    double wafers = scenario.mix().wafersPerLot();
    return new RoughCut(
        scenario,
        scenario.fleet().groups().stream().map(group -> pace(scenario, group, wafers)).toList(),
        wafers,
        scenario.demand().lotsPerHour().map(lots -> lots * wafers));
  }

  /** Of one stepper between its failures and calendar stops, in wafers a millisecond. */
  public static double speedWhileUp(Scenario scenario, Fleet.Group group) {
    return pace(scenario, group, scenario.mix().wafersPerLot()).wafersPerHour()
        / uptime(group)
        / Millis.HOUR;
  }

  /** In wafers per hour. */
  public double capacity() {
    return Math.min(capacityOfSteppers(), capacityOfMasks());
  }

  /** Whether the busiest mask has too few copies to keep the steppers busy. */
  public boolean masksLimit() {
    return capacityOfMasks() < capacityOfSteppers();
  }

  private double capacityOfSteppers() {
    return tools.stream().mapToDouble(tool -> tool.group().count() * tool.wafersPerHour()).sum();
  }

  /** Each copy serves one stepper at a time, and at best the fastest. */
  private double capacityOfMasks() {
    Optional<MaskCopies> masks = scenario.logistics().masks();
    if (masks.isEmpty()
        || tools.stream().anyMatch(one -> one.group().tool().maskStage().isEmpty())) {
      return Double.POSITIVE_INFINITY;
    }
    double fastest = tools.stream().mapToDouble(ToolPace::wafersPerHour).max().orElseThrow();
    return masks.get().copies() * fastest / scenario.mix().busiestMaskShare();
  }

  public Optional<Double> load() {
    return demand.map(rate -> rate / capacity());
  }

  /**
   * Whether generated lots are measured so briefly that those in hand at the ends skew the rates.
   */
  public boolean isShortRun() {
    Shifts shifts = scenario.shifts();
    return !scenario.demand().isListed()
        && shifts.measuredUntil() - shifts.measuredFrom() < LEAST_LOT_TIMES * longestLotTime();
  }

  private double longestLotTime() {
    return tools.stream().mapToDouble(ToolPace::lotTime).max().orElseThrow();
  }

  /** The hours of work in a lot list, if it is shared perfectly. */
  public Optional<Double> listHours() {
    return scenario.demand().list().map(lots -> lots.size() * wafersPerLot / capacity());
  }

  private static ToolPace pace(Scenario scenario, Fleet.Group group, double wafers) {
    Tool tool = group.tool();
    MeanWork work = scenario.meanWork(tool);
    Mix mix = scenario.mix();
    int batch = scenario.demand().lotsPerBatch(scenario.fleet());
    double rounds = wafers / (1 - scenario.rework());
    double maskTime = tool.maskChange() * mix.maskChangesPerLot(scenario.control(), batch);
    double setUps = tool.needsSetups() ? mix.setUpsPerLot(scenario.control(), batch) : 0;
    double setUpCycle = tool.trackSetup() + work.timeBefore(tool.aligner());

    Stage bottleneck = tool.stages().get(0);
    double perLot = 0;
    double slowest = 0;
    for (int index = 0; index < tool.stages().size(); index++) {
      Stage stage = tool.stages().get(index);
      double time = work.time(index);
      double chambers =
          stage.chambers() * (1 - stage.failures().map(Failures::downShare).orElse(0.0));
      double busy = rounds * time / chambers + (stage.mask() ? maskTime : 0);
      if (index < tool.aligner()) {
        // A set-up idles the stage while the rest of the track empties and fills again. Even a
        // stage that is fast enough to catch up cannot take less than the set-ups themselves.
        busy = Math.max(busy + setUps * (setUpCycle - time), setUps * setUpCycle);
      }
      if (busy > perLot) {
        perLot = busy;
        bottleneck = stage;
      }
      slowest = Math.max(slowest, time / chambers);
    }

    double alone = work.leastStay() + (rounds - 1) * slowest;
    double offPort = tool.usesSidePlaces() ? Math.max(0, tool.load() - tool.sideMove()) : 0;
    double perPort = Math.max((alone - offPort) / tool.ports(), alone / tool.room());
    double maintenance = new LongRunStops(tool, 0).maintenancePerWafer() * rounds;
    // A lot takes at least the clock's millisecond, so that no tool has an infinite rate.
    double interval = Math.max(1, Math.max(perLot, perPort)) + maintenance;
    return new ToolPace(
        group,
        work,
        bottleneck,
        perPort > perLot,
        uptime(group) * wafers * Millis.HOUR / interval,
        alone + tool.returnTrip());
  }

  private static double uptime(Fleet.Group group) {
    return IntStream.range(0, group.count())
        .mapToDouble(turn -> new LongRunStops(group.tool(), turn).uptime())
        .average()
        .orElseThrow();
  }
}
