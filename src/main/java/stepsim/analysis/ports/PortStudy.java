package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.ReplicationRule;
import stepsim.experiment.Runs;
import stepsim.experiment.Uncertainty;
import stepsim.experiment.WarmUpSearch;
import stepsim.experiment.replication.LongRunScale;
import stepsim.experiment.replication.Sample;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** Answers how many ports the steppers need, at each yield that is asked for. */
public final class PortStudy {
  /**
   * A change of the most profitable dock is narrowed down to yields this far apart, such as 40% and
   * 42%. The distance was set by judgement.
   */
  private static final double CLOSE_ENOUGH = 0.02;

  /**
   * By default, a search stops once it is unlikely to gain more than the allowed loss divided by
   * this number: 0.1% for a loss of 1%. The number was set by judgement. Stopping early was found
   * to save about a fifth of the study's time.
   */
  private static final int LOSSES_PER_SLACK = 10;

  private final Scenario scenario;
  private final PortSearch question;
  private final TaskRunner runner;

  /** All saturated designs share one warm-up, or their replications could not be paired. */
  private final Optional<WarmUp> warmUp;

  private PortStudy(Scenario scenario, PortSearch question, TaskRunner runner) {
    this.scenario = scenario;
    this.question = question;
    this.runner = runner;
    DockSize smallest =
        Collections.min(question.docks(Optional.empty()), Comparator.comparingInt(DockSize::ports));
    List<Scenario> pilots =
        atEachYield().stream()
            .map(Designs::saturated)
            .flatMap(
                one ->
                    Stream.of(question.with(smallest, one), question.with(DockSize.UNLIMITED, one)))
            .toList();
    warmUp =
        WarmUpSearch.find(pilots, runner).stream().flatMap(Optional::stream).reduce(WarmUp::and);
  }

  public static PortSizing run(Scenario scenario, PortSearch question, TaskRunner runner) {
    SchedulerChoice choice = scenario.scheduler();
    if (SearchParameter.STOP_WITHIN.isUsedBy(choice.name())) {
      choice =
          choice.withDefault(SearchParameter.STOP_WITHIN, question.maxLoss() / LOSSES_PER_SLACK);
    }
    return new PortStudy(scenario.copy().scheduler(choice).build(), question, runner).run();
  }

  private PortSizing run() {
    Experiment<Sample> experiment = Experiment.of(Sample.OF_OUTPUT, runner);
    List<DesignsAtYield> yields =
        atEachYield().stream()
            .map(
                one ->
                    new DesignsAtYield(
                        one, Designs.saturated(WarmUp.applied(one, warmUp)), question, experiment))
            .toList();
    experiment.run(designs -> yields.forEach(DesignsAtYield::look));
    yields.forEach(DesignsAtYield::addCompanions);
    experiment.run(designs -> yields.forEach(DesignsAtYield::lookAtCompanions));
    List<PortSizing.AtYield> answers = yields.stream().map(DesignsAtYield::answer).toList();
    Uncertainty widest =
        yields.stream()
            .map(DesignsAtYield::leastPrecise)
            .max(Comparator.comparingDouble(Uncertainty::total))
            .orElseThrow();
    Optional<WarmUp> found =
        warmUp.map(
            own ->
                new WarmUp(
                    own.shifts(),
                    yields.stream()
                        .flatMap(DesignsAtYield::warmUpsUnderDemand)
                        .reduce(own, WarmUp::and)
                        .finding()));
    return new PortSizing(
        WarmUp.applied(scenario, warmUp),
        question,
        answers,
        changes(answers),
        new Tuning(found, question.precision(), widest.total(), widest.unseen()));
  }

  private List<Scenario> atEachYield() {
    return question.yields().isEmpty()
        ? List.of(scenario)
        : question.yields().stream().map(share -> Designs.atYield(scenario, share)).toList();
  }

  private List<PortSizing.Change> changes(List<PortSizing.AtYield> answers) {
    List<PortSizing.Change> changes = new ArrayList<>();
    for (int i = 1; i < answers.size() && scenario.costs().isPresent(); i++) {
      PortSizing.AtYield below = answers.get(i - 1);
      PortSizing.AtYield above = answers.get(i);
      PortSizing.BestBuy low = below.bestBuy().orElseThrow();
      PortSizing.BestBuy high = above.bestBuy().orElseThrow();
      List<PortSizing.Change> found = new ArrayList<>();
      narrow(
          new PortSizing.Change(
              below.share().orElseThrow(), above.share().orElseThrow(), low.dock(), high.dock()),
          found);
      // A dock that may still be the best at the far end has not surely been overtaken.
      found.removeIf(
          one -> high.rivals().contains(one.below()) || low.rivals().contains(one.above()));
      changes.addAll(found);
    }
    return changes;
  }

  /**
   * Finds where the most profitable dock changes within a span of yields, by bisection on whole
   * percents. Only the docks at the span's two ends, and the docks between them in cost, are tried.
   */
  private void narrow(PortSizing.Change span, List<PortSizing.Change> found) {
    if (span.below().equals(span.above())) {
      return;
    }
    if (span.toYield() - span.fromYield() <= CLOSE_ENOUGH + 1e-9) {
      found.add(span);
      return;
    }
    double middle = Math.round(50 * (span.fromYield() + span.toYield())) / 100.0;
    DockSize best = mostProfitable(middle, between(span.below(), span.above()));
    narrow(new PortSizing.Change(span.fromYield(), middle, span.below(), best), found);
    narrow(new PortSizing.Change(middle, span.toYield(), best, span.above()), found);
  }

  /** Returns the two docks and all docks between them in cost, with the cheapest first. */
  private List<DockSize> between(DockSize one, DockSize other) {
    List<DockSize> docks = question.docks(scenario.costs());
    int first = docks.indexOf(one);
    int second = docks.indexOf(other);
    return docks.subList(Math.min(first, second), Math.max(first, second) + 1);
  }

  private DockSize mostProfitable(double share, List<DockSize> docks) {
    Scenario full = Designs.saturated(WarmUp.applied(Designs.atYield(scenario, share), warmUp));
    Experiment<Sample> experiment = Experiment.of(Sample.OF_OUTPUT, runner);
    List<Design<Sample>> designs =
        docks.stream().map(dock -> experiment.add(question.with(dock, full))).toList();
    experiment.run(ReplicationRule.oneRound());

    Map<DockSize, Runs> byDock = new LinkedHashMap<>();
    for (int index = 0; index < docks.size(); index++) {
      byDock.put(docks.get(index), Runs.of(designs.get(index)));
    }
    LongRunScale scale = Runs.of(designs.get(designs.size() - 1)).longRunScale();
    List<Integer> oneLook = List.of(scenario.replications());
    return new Profits(scenario.costs().orElseThrow(), question, full, byDock, scale, oneLook)
        .mostProfitable();
  }
}
