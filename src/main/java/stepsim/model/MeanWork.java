package stepsim.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import stepsim.support.Internal;

/**
 * The work that some lots bring to one kind of tool, by mean times alone. It knows nothing of
 * queues, stops or chance. All times are in milliseconds, and stages count from 0. A pace is the
 * time from one wafer to the next, so a greater pace is slower.
 */
@Internal
public final class MeanWork {

  private final Tool tool;
  private final double[] times;

  private MeanWork(Tool tool, ToDoubleFunction<Stage> timeAt) {
    this.tool = tool;
    times = tool.stages().stream().mapToDouble(timeAt).toArray();
  }

  /** Gives the work of an average wafer of the mix. */
  public static MeanWork of(Tool tool, Mix mix) {
    return new MeanWork(tool, stage -> mix.meanTimeAt(tool, stage));
  }

  /** Gives the work of a wafer that takes the times which the scenario states for the tool. */
  public static MeanWork byStageTimes(Tool tool) {
    return new MeanWork(tool, stage -> stage.time().trueMean());
  }

  /** Gives the work of a wafer of one lot. A stage that the lot skips takes no time. */
  public static MeanWork of(Tool tool, LotTicket lot) {
    return new MeanWork(tool, stage -> meanOf(lot.timeAt(tool, stage)));
  }

  /** Gives the work of an average wafer of lots of these types. */
  public static MeanWork of(Tool tool, List<LotType> types) {
    double wafers = types.stream().mapToDouble(type -> type.share() * type.lot().wafers()).sum();
    return new MeanWork(
        tool,
        stage -> {
          // Only the excess is averaged, so that a time which no lot changes stays exact.
          double usual = stage.time().trueMean();
          double excess = 0;
          for (LotType type : types) {
            LotTicket lot = type.lot();
            excess += type.share() * lot.wafers() * (meanOf(lot.timeAt(tool, stage)) - usual);
          }
          return Math.max(0, usual + excess / wafers);
        });
  }

  /** Returns a wafer's mean time at the aligner that is fastest for it. */
  static double leastExposure(
      List<Tool> tools, BiFunction<Tool, Stage, Optional<Distribution>> timeAt) {
    return tools.stream()
        .mapToDouble(tool -> meanOf(timeAt.apply(tool, tool.stages().get(tool.aligner()))))
        .min()
        .orElseThrow();
  }

  static double meanOf(Optional<Distribution> timeUnlessSkipped) {
    return timeUnlessSkipped.isPresent() ? timeUnlessSkipped.get().trueMean() : 0;
  }

  public Tool tool() {
    return tool;
  }

  /** Returns the time that a wafer spends in a chamber of the stage. */
  public double time(int stage) {
    return times[stage];
  }

  /** Returns the time between two wafers at the stage while all of its chambers are busy. */
  public double pace(int stage) {
    return times[stage] / tool.stages().get(stage).chambers();
  }

  /** Returns the stage with the slowest pace. Of several that are as slow, it is the first. */
  public int bottleneck() {
    int slowest = 0;
    for (int stage = 1; stage < times.length; stage++) {
      if (pace(stage) > pace(slowest)) {
        slowest = stage;
      }
    }
    return slowest;
  }

  /** Returns the time between two wafers at the bottleneck while it is never idle. */
  public double pace() {
    return pace(bottleneck());
  }

  /** Returns the time that a wafer takes through the stages in front of the given one. */
  public double timeBefore(int stage) {
    return Arrays.stream(times, 0, stage).sum();
  }

  /** Returns the time for which a lot of one wafer holds a port if it never waits. */
  public double leastStay() {
    return tool.load() + timeBefore(times.length) + tool.unload();
  }

  /**
   * Returns the time for which a lot of the given size holds a port if its wafers follow the first
   * one at the bottleneck's pace.
   */
  public double stay(double wafers) {
    return leastStay() + (wafers - 1) * pace();
  }
}
