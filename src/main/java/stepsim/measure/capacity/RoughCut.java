package stepsim.measure.capacity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.model.Failures;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.MaskCopies;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Supply;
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
      Stage bottleneck,
      boolean portsLimit,
      double wafersPerHour,
      double lotTime) {}

  public static RoughCut of(Scenario scenario) {
    double wafers = wafersPerLot(scenario);
    return new RoughCut(
        scenario,
        scenario.fleet().groups().stream().map(group -> pace(scenario, group, wafers)).toList(),
        wafers,
        scenario.lotsPerHour().map(lots -> lots * wafers));
  }

  /** Of one stepper between its failures and calendar stops, in wafers a millisecond. */
  public static double speedWhileUp(Scenario scenario, Fleet.Group group) {
    return pace(scenario, group, wafersPerLot(scenario)).wafersPerHour()
        / uptime(group)
        / Millis.HOUR;
  }

  private static double wafersPerLot(Scenario scenario) {
    return scenario.supply() instanceof Supply.Listed list
        ? list.lots().stream().mapToInt(LotTicket::wafers).average().orElse(LotMix.FULL_LOT)
        : ((Supply.Generated) scenario.supply()).mix().meanWafersPerLot();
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
    return masks.get().copies() * fastest / Changeovers.busiestMaskShare(scenario);
  }

  public Optional<Double> load() {
    return demand.map(rate -> rate / capacity());
  }

  /**
   * Whether generated lots are measured so briefly that those in hand at the ends skew the rates.
   */
  public boolean isShortRun() {
    Shifts shifts = scenario.shifts();
    return scenario.supply() instanceof Supply.Generated
        && shifts.measuredUntil() - shifts.measuredFrom() < LEAST_LOT_TIMES * longestLotTime();
  }

  private double longestLotTime() {
    return tools.stream().mapToDouble(ToolPace::lotTime).max().orElseThrow();
  }

  /** The hours of work in a lot list, if it is shared perfectly. */
  public Optional<Double> listHours() {
    return scenario.supply() instanceof Supply.Listed list
        ? Optional.of(list.lots().size() * wafersPerLot / capacity())
        : Optional.empty();
  }

  private static ToolPace pace(Scenario scenario, Fleet.Group group, double wafers) {
    Tool tool = group.tool();
    double rounds = wafers / (1 - scenario.rework());
    Stage bottleneck = tool.stages().get(0);
    double perLot = 0;
    double lead = (double) tool.load() + tool.unload();
    double slowest = 0;
    double setUps = tool.needsSetups() ? Changeovers.setUpsPerLot(scenario) : 0;
    List<Stage> track = tool.stages().subList(0, tool.aligner());
    double setUpCycle =
        tool.trackSetup() + track.stream().mapToDouble(stage -> meanTime(scenario, stage)).sum();
    for (Stage stage : tool.stages()) {
      double time = meanTime(scenario, stage);
      double chambers =
          stage.chambers() * (1 - stage.failures().map(Failures::downShare).orElse(0.0));
      double work =
          rounds * time / chambers
              + (stage.mask() ? tool.maskChange() * Changeovers.masksPerLot(scenario) : 0);
      if (track.contains(stage)) {
        // It is lost while the others empty and fill, and each run of a family has a first wafer.
        work = Math.max(work + setUps * (setUpCycle - time), setUps * setUpCycle);
      }
      if (work > perLot) {
        perLot = work;
        bottleneck = stage;
      }
      lead += time;
      slowest = Math.max(slowest, time / chambers);
    }
    double alone = lead + (rounds - 1) * slowest;
    double offPort = tool.usesSidePlaces() ? Math.max(0, tool.load() - tool.sideMove()) : 0;
    double perPort = Math.max((alone - offPort) / tool.ports(), alone / tool.room());
    // The clock's resolution keeps a tool that takes no time from an infinite rate.
    double maintenance = new LongRunStops(tool, 0).maintenancePerWafer() * rounds;
    double interval = Math.max(1, Math.max(perLot, perPort)) + maintenance;
    return new ToolPace(
        group,
        bottleneck,
        perPort > perLot,
        uptime(group) * wafers * Millis.HOUR / interval,
        alone + tool.returnTrip());
  }

  /** Over the wafers of a list, which may give its own times. */
  private static double meanTime(Scenario scenario, Stage stage) {
    double usual = stage.time().trueMean();
    if (!(scenario.supply() instanceof Supply.Listed list) || list.lots().isEmpty()) {
      return usual;
    }
    double total = 0;
    long wafers = 0;
    for (LotTicket lot : list.lots()) {
      Long given = lot.stageTimes().get(stage.name());
      total += lot.wafers() * (given == null ? usual : given.doubleValue());
      wafers += lot.wafers();
    }
    return total / wafers;
  }

  private static double uptime(Fleet.Group group) {
    return IntStream.range(0, group.count())
        .mapToDouble(turn -> new LongRunStops(group.tool(), turn).uptime())
        .average()
        .orElseThrow();
  }
}
