package stepsim.measure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stepsim.measure.capacity.LongRunStops;
import stepsim.model.Failures;
import stepsim.model.Lot;
import stepsim.model.MeanWork;
import stepsim.model.Recipe;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.SetUp;
import stepsim.simulation.event.Visit;

/** Adds up what some whole lots take of each resource of one stepper, without any stop. */
public final class LoadMeter {
  private final Tool tool;
  private final int bottleneck;
  private final Downtime downtime;
  private final Lots counted;
  private final long[] occupied;
  private long portTime;
  private long heldTime;
  private long lots;
  private long wafersDone;
  private final Map<Set<Integer>, Double> workByQualified = new LinkedHashMap<>();

  private final Map<String, Long> exposureByMask = new HashMap<>();

  /**
   * The lots that count: those released, and first planned, no sooner than these times.
   *
   * @param needMasks whether their masks exist only so often
   */
  public record Lots(long releasedFrom, long plannedFrom, boolean needMasks) {
    public static final Lots ALL = new Lots(0, 0, false);

    /**
     * A list's supply is what arrives in the window. Generated lots are alike whenever they come,
     * but where nothing varies, even the one filling of an empty tool would tip the verdict.
     */
    public static Lots of(Scenario scenario) {
      Shifts shifts = scenario.shifts();
      boolean needMasks = scenario.logistics().masks().isPresent();
      if (scenario.demand().isListed()) {
        return new Lots(shifts.measuredFrom(), 0, needMasks);
      }
      int laterHalf = shifts.count().orElseThrow() / 2;
      return new Lots(0, scenario.isRandom() ? 0 : laterHalf * shifts.length(), needMasks);
    }

    boolean include(Journey journey) {
      return include(journey.lot(), journey.plannedAt());
    }

    boolean include(Lot lot, long plannedAt) {
      return plannedAt >= plannedFrom && (releasedFrom == 0 || lot.release() >= releasedFrom);
    }
  }

  /**
   * What the counted lots took.
   *
   * @param busyTime of the most used resource, per port or chamber
   * @param maintenanceTime what their wafers call for in the long run
   * @param byQualified how their work divides over the sets of steppers that they may run on
   * @param exposureByMask their planned time at the aligner, where masks are scarce
   */
  public record Totals(
      long lots,
      long wafers,
      List<Part> byQualified,
      Map<String, Long> exposureByMask,
      double busyTime,
      double maintenanceTime,
      double measuredUptime,
      double longRunUptime) {}

  /** The steppers are in order, and none are named for lots that may run anywhere. */
  public record Part(List<Integer> steppers, double share) {}

  LoadMeter(Tool tool, Downtime downtime, Lots counted) {
    this.tool = tool;
    bottleneck = MeanWork.byStageTimes(tool).bottleneck();
    this.downtime = downtime;
    this.counted = counted;
    occupied = new long[tool.stages().size()];
  }

  /** To a chamber, not to a buffer place. */
  void visited(Visit visit) {
    if (!counted.include(visit.journey())) {
      return;
    }
    int stage = visit.stage();
    long claimedAt = Math.max(visit.readyAt(), visit.arrivedAt());
    long earlyMaskChange = visit.readyAt() - visit.reservedAt();
    occupied[stage] += earlyMaskChange + visit.leftAt() - claimedAt;
    if (downtime.anySince(visit.reservedAt())) {
      Spans down = downtime.ofChamber(stage, visit.chamber());
      occupied[stage] -=
          down.overlap(visit.reservedAt(), visit.readyAt())
              + down.overlap(claimedAt, visit.leftAt());
    }
    wafersDone += stage == occupied.length - 1 ? 1 : 0;
  }

  void returned(Journey journey) {
    if (counted.include(journey)) {
      lots++;
      Lot lot = journey.lot();
      // At least 1 ms, so that lots that take no time still have a share.
      double work = Math.max(1, lot.workAt(journey.stepper(), bottleneck));
      workByQualified.merge(lot.ticket().steppers(), work, Double::sum);
      portTime += downtime.ofStepper().without(journey.portTakenAt(), journey.liftedOffAt());
      heldTime += downtime.ofStepper().without(journey.sentAt(), journey.liftedOffAt());
      if (counted.needMasks() && lot.mask().shared() && tool.maskStage().isPresent()) {
        exposureByMask.merge(
            lot.mask().name(), lot.workAt(journey.stepper(), tool.aligner()), Long::sum);
      }
    }
  }

  /** Each stage of the track is lost for the set-up, and while the others empty and fill. */
  void trackSetUp(SetUp setUp, Stepper stepper) {
    if (counted.include(setUp.lot(), setUp.startedAt())) {
      Recipe recipe = setUp.lot().recipeOn(stepper);
      long closed = downtime.ofStepper().without(setUp.startedAt(), setUp.endedAt());
      long passage = IntStream.range(0, tool.aligner()).mapToLong(recipe::time).sum();
      for (int stage = 0; stage < tool.aligner(); stage++) {
        occupied[stage] +=
            (closed + passage - recipe.time(stage)) * tool.stages().get(stage).chambers();
      }
    }
  }

  Totals close(Window closed, LongRunStops longRun) {
    double most = Math.max((double) portTime / tool.ports(), (double) heldTime / tool.room());
    for (int index = 0; index < occupied.length; index++) {
      Stage stage = tool.stages().get(index);
      // A chamber that fails alone counts as that much less of one.
      double chambers =
          stage.chambers() * (1 - stage.failures().map(Failures::downShare).orElse(0.0));
      most = Math.max(most, occupied[index] / chambers);
    }
    double work = workByQualified.values().stream().mapToDouble(Double::doubleValue).sum();
    List<Part> parts =
        workByQualified.entrySet().stream()
            .map(one -> new Part(one.getKey().stream().sorted().toList(), one.getValue() / work))
            .toList();
    return new Totals(
        lots,
        wafersDone,
        parts,
        Map.copyOf(exposureByMask),
        most,
        wafersDone * longRun.maintenancePerWafer(),
        1 - downtime.ofStepper().shareOf(closed),
        longRun.uptime());
  }
}
