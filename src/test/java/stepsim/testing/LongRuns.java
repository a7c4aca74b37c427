package stepsim.testing;

import java.util.List;
import java.util.OptionalInt;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.TaskRunner;
import stepsim.measure.capacity.CapacityModel;
import stepsim.measure.capacity.SharedResources;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Tool;
import stepsim.study.Estimate;
import stepsim.study.RunResult;
import stepsim.study.ShiftResult;

/** What a random fab does in a run that is long enough to judge a short run or an estimate by. */
public final class LongRuns {
  private static final int TIMES_AS_LONG = 20;
  private static final int LOTS_PER_STEPPER = 50;
  private static final int MOST_LOTS_PER_SHIFT = 10;
  private static final int REPLICATIONS = 6;

  /** One 95% interval in twenty misses, so 2,000 fabs need a wider one. */
  private static final double INTERVALS = 2;

  private LongRuns() {}

  /**
   * The backlog over the second half of a run.
   *
   * @param arrivals the lots that arrived in that half
   * @param growth by how many lots the lowest backlog of the last quarter exceeds that of the
   *     second
   */
  public record Backlog(long arrivals, long growth) {
    /** Returns the standard deviation of the arrivals, by which a queue near its limit wanders. */
    public double wander() {
      return Math.sqrt(arrivals);
    }

    /** Returns the arrivals as a share of the lots served, which is the load of a growing queue. */
    public double load() {
      return (double) arrivals / Math.max(1, arrivals - growth);
    }
  }

  /** Runs the scenario once for twenty times its measured shifts. */
  public static Backlog backlog(Scenario scenario) {
    Shifts shifts = scenario.shifts();
    int count = TIMES_AS_LONG * (shifts.count().getAsInt() - shifts.warmUp());
    List<ShiftResult> run =
        run(scenario
                .copy()
                .shifts(
                    new Shifts(
                        OptionalInt.of(count), shifts.length(), 0, false, shifts.mostReplans()))
                .replications(1)
                .build())
            .shifts();
    int quarter = count / 4;
    long arrivals =
        run.subList(2 * quarter, count).stream().mapToLong(ShiftResult::lotsArrived).sum();
    return new Backlog(
        arrivals,
        lowest(run.subList(3 * quarter, count)) - lowest(run.subList(quarter, 2 * quarter)));
  }

  /**
   * Gives a saturated fab short shifts and enough of them. The stock that it starts with is a shift
   * of lots, and must be small beside the measured time, since a rule may sort that stock.
   */
  public static Scenario forCapacity(Scenario saturated) {
    Shifts shifts = saturated.shifts();
    double timePerLot = Millis.HOUR / CapacityModel.of(saturated).estimate().lotsPerHour();
    int steppers = saturated.fleet().size();
    long length = Math.min(shifts.length(), (long) (MOST_LOTS_PER_SHIFT * steppers * timePerLot));
    int measured = (int) Math.ceil(LOTS_PER_STEPPER * steppers * timePerLot / length);
    // Lots that are tied to busy steppers take a while to fill the stock.
    int warmUp = saturated.mix().tiesLotsIn(saturated.fleet()) ? 2 * measured : measured / 2;
    return saturated
        .copy()
        .shifts(
            new Shifts(
                OptionalInt.of(warmUp + measured), length, warmUp, false, shifts.mostReplans()))
        .replications(REPLICATIONS)
        .build();
  }

  /** A mean over replications, and the range in which chance leaves the true mean. */
  public record Range(double mean, double least, double most) {}

  /** Returns the wafers per hour of a saturated fab, with the stops of the long run. */
  public static Range capacity(Scenario saturated) {
    RunResult result = run(saturated);
    Estimate rate = result.fleet().wafersPerHour();
    double mean = rate.mean() * result.longRunFactor().orElse(1);
    double chance = INTERVALS * rate.relativeHalfWidth() * mean;
    return new Range(mean, mean - chance, mean + chance);
  }

  /** Returns the supply over the capacity of a saturated run, or over what the stocker can pass. */
  public static double load(Scenario scenario) {
    Scenario saturated =
        scenario
            .copy()
            .supply(scenario.demand().saturated())
            .logistics(scenario.logistics().withStockerPlaces(Tool.UNLIMITED))
            .build();
    double lotsPerHour = capacity(forCapacity(saturated)).mean() / scenario.mix().wafersPerLot();
    return scenario.lotsPerHour().orElseThrow()
        / Math.min(lotsPerHour, SharedResources.stocker(scenario).lotsPerHour());
  }

  private static RunResult run(Scenario scenario) {
    return RunStudy.run(scenario, TaskRunner.onThreads(1));
  }

  private static long lowest(List<ShiftResult> shifts) {
    return shifts.stream().mapToLong(ShiftResult::lotsNotBack).min().orElseThrow();
  }
}
