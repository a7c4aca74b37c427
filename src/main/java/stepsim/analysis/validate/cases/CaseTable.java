package stepsim.analysis.validate.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.lots.StepperNames;

/**
 * Finds the cases that a table of answers is about. They are those that stepsim draws, unless the
 * table has plans of the user's own for the scenario's listed lots.
 */
final class CaseTable {
  private final InputFile file;
  private final Scenario scenario;
  private final CaseMaker maker;
  private final Consumer<String> notices;
  private final SortedMap<Integer, List<AnswerTable.Row>> rows;

  CaseTable(InputFile file, ScenarioFile source, Consumer<String> notices) {
    this.file = file;
    this.notices = notices;
    scenario = source.scenario();
    maker = new CaseMaker(scenario);
    rows = AnswerTable.byCase(file, source.planOptions(), notices);
  }

  /** Without a count, the table must have every case up to its last. */
  List<AnsweredCase> read(Optional<Integer> count) {
    if (!scenario.demand().isListed() || isAsDrawn(maker.make(rows.firstKey()))) {
      return ofDrawnCases(count);
    }
    if (count.isPresent()) {
      throw file.error("these are plans of your own, so no cases are drawn. Leave out --cases.");
    }

    return withAnswers(ownPlans());
  }

  private List<AnsweredCase> ofDrawnCases(Optional<Integer> count) {
    if (count.isEmpty() && rows.lastKey() < CaseMaker.USUAL_CASES) {
      notices.accept(
          file
              + ": the table ends at case "
              + rows.lastKey()
              + ", and the verdict speaks for no further case. If you saved more, their rows are"
              + " missing.");
    }

    List<TestCase> tests = drawn(count.orElse(rows.lastKey()));
    try {
      return withAnswers(tests);
    } catch (InputException mismatch) {
      String hint =
          "These cases were drawn with seed "
              + scenario.seed()
              + ". If they were saved with another seed or scenario, their lots differ.";
      throw new InputException(
          Stream.concat(mismatch.problems().stream(), Stream.of(hint)).toList());
    }
  }

  private List<AnsweredCase> withAnswers(List<TestCase> tests) {
    return tests.stream()
        .map(
            test ->
                new AnsweredCase(test, AnswerTable.returnsOf(test, rowsOf(test), file.toString())))
        .toList();
  }

  private List<TestCase> drawn(int count) {
    if (rows.lastKey() > count) {
      throw file.error(
          "this has case " + rows.lastKey() + ", but --cases asks for only " + count + ".");
    }

    List<TestCase> tests = maker.first(count);
    for (TestCase test : tests) {
      if (!rows.containsKey(test.number())) {
        throw file.error(
            "there is no row for case "
                + test.number()
                + ". A verdict needs every case up to "
                + count
                + ".");
      }
      if (!isAsDrawn(test)) {
        throw file.error(
            "case "
                + test.number()
                + " has its lots on other steppers than stepsim drew. Give the scenario and the"
                + " seed that the cases were saved with or, for plans of your own, list their"
                + " lots.");
      }
    }

    return tests;
  }

  /** A table that names no steppers has no plans of its own. */
  private boolean isAsDrawn(TestCase test) {
    List<Plan.Assignment> drawn = test.plan().assignments();
    return rowsOf(test).stream()
        .filter(row -> !row.stepper().text().isEmpty())
        .allMatch(row -> drawn.stream().anyMatch(one -> isSame(one, row)));
  }

  private static boolean isSame(Plan.Assignment drawn, AnswerTable.Row row) {
    return drawn.lot().equals(row.lot().name())
        && String.valueOf(drawn.stepper()).equals(row.stepper().text());
  }

  private List<TestCase> ownPlans() {
    Map<String, Lot> listed = TestCase.listedLots(scenario);
    return rows.entrySet().stream()
        .map(plan -> ownPlan(plan.getKey(), plan.getValue(), listed))
        .toList();
  }

  private TestCase ownPlan(int number, List<AnswerTable.Row> plan, Map<String, Lot> listed) {
    Fleet fleet = scenario.fleet();
    List<Stepper> all = fleet.steppers();
    StepperNames names = new StepperNames(fleet, true);
    Map<Integer, List<CaseLot>> queues = new HashMap<>();
    for (AnswerTable.Row row : plan) {
      Lot lot = listed.get(row.lot().name());
      if (lot == null) {
        throw row.lot().but("the lot list has no such lot");
      }
      Set<Integer> meant = names.of(row.stepper());
      int stepper = Collections.min(meant);
      if (meant.size() > 1 || !lot.ticket().mayRunOn(stepper)) {
        throw row.stepper().but("it must be one stepper that the lot is qualified for");
      }
      queues
          .computeIfAbsent(stepper, unused -> new ArrayList<>())
          .add(CaseLot.of(lot, all.get(stepper - 1)));
    }

    return TestCase.given(scenario, number, queues);
  }

  private List<AnswerTable.Row> rowsOf(TestCase test) {
    return rows.getOrDefault(test.number(), List.of());
  }
}
