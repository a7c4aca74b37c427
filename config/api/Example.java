import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stepsim.api.Study;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.study.Comparison;
import stepsim.study.RunResult;

public class Example {
  public static void main(String[] args) throws Exception {
    Study study =
        Study.builder("line-3")
            .steppers(2, 3)
            .stage("coat", 2, Duration.ofSeconds(120))
            .aligner("expose", Duration.ofSeconds(72))
            .stage("develop", 2, Duration.ofSeconds(120))
            .set("lots", "{per-shift: 40, yield: 25%}")
            .build()
            .withScheduler("largest-first", Example::largestFirst);

    RunResult result = study.run();
    System.out.println(result.fleet().wafersPerHour().mean() + " wafers an hour");
    System.out.println("Report: " + Study.save(result, Path.of("line-3")));

    for (Comparison.Standing one : study.compareWith("auto").standings()) {
      System.out.println(one.scheduler() + ": " + one.makespan().mean() + " min");
    }
  }

  /** Deals the lots out to the steppers in turn. */
  static Plan largestFirst(FabState state, List<Lot> lots, long seed) {
    List<Plan.Assignment> rows = new ArrayList<>();
    for (Lot lot : lots.stream().sorted(Comparator.comparing(Lot::wafers).reversed()).toList()) {
      int turn = rows.size() % state.steppers().size();
      rows.add(new Plan.Assignment(state.steppers().get(turn).stepper().number(), lot.name()));
    }
    return new Plan(rows);
  }
}
