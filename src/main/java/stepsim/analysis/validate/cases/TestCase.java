package stepsim.analysis.validate.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import stepsim.analysis.plan.PlanStudy;
import stepsim.model.EmulatorMode;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.random.RecipeBook;
import stepsim.simulation.random.Streams;
import stepsim.study.PlanResult;

/**
 * Some steppers that start empty, each with its lots. Nothing in a case is left to chance, so each
 * lot has one right return time.
 *
 * @param source the scenario that the case was made from
 */
record TestCase(Scenario source, int number, CaseKind kind, List<CaseStepper> steppers) {
  TestCase {
    steppers = List.copyOf(steppers);
  }

  /**
   * Makes a case of the user's own plan.
   *
   * @param queues the lots of each stepper, by its number
   */
  static TestCase given(Scenario scenario, int number, Map<Integer, List<CaseLot>> queues) {
    Fleet fleet = scenario.fleet();
    return new TestCase(
        scenario,
        number,
        CaseKind.GIVEN,
        fleet.steppers().stream()
            .map(one -> CaseStepper.of(one, fleet, queues.getOrDefault(one.number(), List.of())))
            .toList());
  }

  /** Returns the scenario's listed lots by name, with the times that {@code emulate} shows. */
  static Map<String, Lot> listedLots(Scenario scenario) {
    return new RecipeBook(scenario.fleet(), new Streams(scenario.seed(), 1))
        .lots(scenario.demand().list().orElseThrow()).stream()
            .collect(Collectors.toMap(Lot::name, Function.identity()));
  }

  /** As in "case 7 (late releases)". */
  String label() {
    return "case " + number + " (" + kind.words() + ")";
  }

  String fileName() {
    return String.format(Locale.ROOT, "case-%03d.json", number);
  }

  List<CaseLot> lots() {
    return steppers.stream().flatMap(stepper -> stepper.lots().stream()).toList();
  }

  int wafers() {
    return lots().stream().mapToInt(CaseLot::wafers).sum();
  }

  TestCase with(List<CaseStepper> others) {
    return new TestCase(source, number, kind, others);
  }

  TestCase withEachTool(UnaryOperator<Tool> change) {
    return with(steppers.stream().map(stepper -> stepper.withTool(change)).toList());
  }

  TestCase withEachLot(UnaryOperator<CaseLot> change) {
    return with(
        steppers.stream()
            .map(one -> one.withLots(one.lots().stream().map(change).toList()))
            .toList());
  }

  TestCase without(Predicate<CaseLot> isLeftOut) {
    return with(
        steppers.stream()
            .map(one -> one.withLots(one.lots().stream().filter(isLeftOut.negate()).toList()))
            .toList());
  }

  Plan plan() {
    List<Plan.Assignment> rows = new ArrayList<>();
    for (int index = 0; index < steppers.size(); index++) {
      for (CaseLot lot : steppers.get(index).lots()) {
        rows.add(new Plan.Assignment(index + 1, lot.name()));
      }
    }

    return new Plan(rows);
  }

  /** Returns the case as a scenario with listed lots, which any command can open. */
  Scenario scenario() {
    List<Fleet.Group> groups = new ArrayList<>();
    List<LotTicket> tickets = new ArrayList<>();
    for (CaseStepper stepper : steppers) {
      groups.add(new Fleet.Group(1, stepper.tool(), List.of(), stepper.availableFrom()));
      stepper.lots().forEach(lot -> tickets.add(lot.ticket(stepper.tool())));
    }

    boolean hasRobots = steppers.stream().anyMatch(one -> !one.tool().robots().isEmpty());
    return new Scenario(
        source.name() + "-case-" + number,
        new Fleet(groups),
        Logistics.UNLIMITED,
        /* noise= */ 0,
        /* rework= */ 0,
        new Supply.Listed(tickets),
        source.shifts().withoutReplanning().asNeeded(),
        Optional.empty(),
        Schedulers.DEFAULT,
        hasRobots ? EmulatorMode.ROBOTS : EmulatorMode.TOOL,
        source.tolerance(),
        Optional.empty(),
        /* replications= */ 1,
        source.seed());
  }

  PlanResult simulate() {
    return PlanStudy.simulate(scenario(), plan());
  }
}
