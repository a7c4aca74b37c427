package stepsim.analysis.validate.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scenario.lots.PlanFile;

/**
 * Looks for a mistake that accounts for a plan's own times. A spreadsheet is seldom exact, so it is
 * enough that the mistake brings every lot within the tolerance.
 */
public final class PlanDiagnosis {
  /** One plan is little evidence, so three mistakes together would fit it by chance. */
  private static final int MOST_AT_ONCE = 2;

  /** Each mistake takes a simulation or many, which for a longer plan could take minutes. */
  private static final int MOST_LOTS = 100;

  private PlanDiagnosis() {}

  /** Returns nothing if the times are right for steady tools, or no known mistake fits. */
  public static Optional<String> inWords(Scenario scenario, PlanFile plan) {
    if (plan.claims().isEmpty() || plan.plan().assignments().size() > MOST_LOTS) {
      return Optional.empty();
    }
    CheckedCase checked = CheckedCase.of(asCase(scenario, plan.plan()), plan.claims());
    if (!checked.fails()) {
      return Optional.empty();
    }
    Diagnosis found =
        Diagnosis.of(
            List.of(checked),
            MOST_AT_ONCE,
            (one, changed) -> !CheckedCase.of(changed, one.returns()).fails());
    return Optional.of(found.inWords())
        .filter(words -> !words.isEmpty())
        .map(
            words ->
                "Perhaps the prediction "
                    + words
                    + ". With that assumed, and with nothing left to chance, every lot is within"
                    + " the tolerance.");
  }

  private static TestCase asCase(Scenario scenario, Plan plan) {
    Map<String, Lot> listed = TestCase.listedLots(scenario);
    List<Stepper> steppers = scenario.fleet().steppers();
    Map<Integer, List<CaseLot>> queues = new HashMap<>();
    for (Plan.Assignment row : plan.assignments()) {
      Lot lot = Objects.requireNonNull(listed.get(row.lot()));
      queues
          .computeIfAbsent(row.stepper(), unused -> new ArrayList<>())
          .add(CaseLot.of(lot, steppers.get(row.stepper() - 1)));
    }
    return TestCase.given(scenario, 1, queues);
  }
}
