package stepsim.analysis.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.measure.Window;
import stepsim.measure.trace.GanttDraft;
import stepsim.measure.trace.GanttRecorder;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.study.Gantt;
import stepsim.study.PlanResult;

/** The Gantt chart of a single plan. */
public final class PlanGantt {
  private PlanGantt() {}

  /**
   * Returns the chart of a plan, which is always recorded from a simulation. For a result of the
   * emulator, the simulation leaves out what the emulator does not know, so that the two agree to
   * the millisecond.
   */
  public static Gantt of(PlanResult result) {
    boolean simulated = result.method() == PlanResult.Method.SIMULATE;
    Scenario scenario = result.scenario();
    long end = simulated ? result.makespan() : endOfRoom(result);
    // Without effects no lot delays an earlier lot, so lots that leave the stocker after the
    // chart's end need not be played.
    List<LotTimes> played =
        result.lots().stream()
            .filter(lot -> simulated || leavesStocker(lot, scenario) <= end)
            .toList();
    List<LotTimes> next = simulated ? List.of() : nextOnEachStepper(result, played);
    List<LotTimes> lots = Stream.concat(played.stream(), next.stream()).toList();
    List<LotTicket> tickets = lots.stream().map(LotTimes::lot).toList();

    GanttRecorder recorder = new GanttRecorder(scenario.fleet(), new Window(0, end));
    recorder.expect(result.lots().stream().map(LotTimes::lot).toList());
    Scenario asPlayed =
        PlanStudy.asPlayed(scenario.copy().listing(tickets).build(), result.method());
    PlanStudy.simulate(asPlayed, PlanResult.planOf(lots), 1, List.of(recorder));
    return recorder.close(end, end < result.makespan());
  }

  /**
   * Returns the time by which the returned lots have used up the bars that a chart may hold, or the
   * makespan if all lots fit.
   */
  private static long endOfRoom(PlanResult result) {
    List<Stepper> steppers = result.scenario().fleet().steppers();
    List<Integer> shown = GanttRecorder.shown(result.scenario().fleet());
    long visits = 0;
    for (LotTimes lot :
        result.lots().stream().sorted(Comparator.comparingLong(LotTimes::returned)).toList()) {
      if (shown.contains(lot.stepper())) {
        visits += visitsOf(lot.lot(), steppers.get(lot.stepper() - 1).tool());
      }
      if (visits > GanttDraft.MOST_BARS) {
        return lot.returned();
      }
    }
    return result.makespan();
  }

  private static long visitsOf(LotTicket lot, Tool tool) {
    return lot.wafers()
        * tool.stages().stream().filter(stage -> lot.timeAt(tool, stage).isPresent()).count();
  }

  private static long leavesStocker(LotTimes lot, Scenario scenario) {
    long longestLoad = scenario.fleet().tools().stream().mapToLong(Tool::load).max().orElseThrow();
    return lot.docked() - longestLoad;
  }

  /**
   * Returns each stepper's first lot after the played lots. Without that lot, an aligner that waits
   * for it at the chart's end would seem to have no work.
   */
  private static List<LotTimes> nextOnEachStepper(PlanResult result, List<LotTimes> played) {
    Map<Integer, Long> counts =
        played.stream().collect(Collectors.groupingBy(LotTimes::stepper, Collectors.counting()));
    return result.lots().stream()
        .filter(lot -> lot.position() == counts.getOrDefault(lot.stepper(), 0L) + 1)
        .toList();
  }
}
