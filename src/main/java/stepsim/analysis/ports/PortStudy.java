package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.experiment.replication.DesignSamples;
import stepsim.experiment.replication.WarmUpSearch;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.SearchParameter;
import stepsim.study.Tuning;
import stepsim.study.WarmUp;

/** Answers how many ports the steppers need, at each yield that is asked for. */
public final class PortStudy {
  /** A change of the most profitable dock is narrowed down to yields this far apart. */
  private static final double CLOSE_ENOUGH = 0.02;

  /** Polishing a plan by a small part of the loss that is allowed would take much of the time. */
  private static final int LOSSES_PER_SLACK = 10;

  private final Scenario scenario;
  private final PortQuestion question;
  private final TaskRunner runner;

  /** One for all saturated designs, or their replications would not pair. */
  private final Optional<WarmUp> warmUp;

  private final List<WarmUp> warmUpsUnderDemand = new ArrayList<>();

  private PortStudy(Scenario scenario, PortQuestion question, TaskRunner runner) {
    this.scenario = scenario;
    this.question = question;
    this.runner = runner;
    DockSize smallest = question.docks(Optional.empty()).get(0);
    List<Scenario> pilots =
        atEachYield().stream()
            .map(Designs::saturated)
            .flatMap(one -> Stream.of(smallest.in(one), DockSize.UNLIMITED.in(one)))
            .toList();
    warmUp =
        WarmUpSearch.find(pilots, runner).stream().flatMap(Optional::stream).reduce(WarmUp::and);
  }

  public static PortSizing run(Scenario scenario, PortQuestion question, TaskRunner runner) {
    SchedulerChoice choice = scenario.scheduler();
    if (SearchParameter.STOP_WITHIN.isUsedBy(choice.name())) {
      choice =
          choice.withDefault(SearchParameter.STOP_WITHIN, question.maxLoss() / LOSSES_PER_SLACK);
    }
    return new PortStudy(scenario.copy().scheduler(choice).build(), question, runner).run();
  }

  private PortSizing run() {
    List<DesignsAtYield> yields =
        atEachYield().stream()
            .map(
                one ->
                    new DesignsAtYield(
                        one, Designs.saturated(WarmUp.applied(one, warmUp)), question))
            .toList();
    while (fill(yields)) {
      yields.forEach(DesignsAtYield::look);
    }
    yields.forEach(designs -> designs.askForCompanions(this::withOwnWarmUps));
    while (fill(yields)) {
      yields.forEach(DesignsAtYield::lookAtFifo);
      question.precision().ifPresent(wish -> yields.forEach(designs -> designs.lookAtDemand(wish)));
    }
    List<PortSizing.AtYield> answers = yields.stream().map(DesignsAtYield::answer).toList();
    DesignSamples.Uncertainty widest =
        yields.stream()
            .map(DesignsAtYield::leastPrecise)
            .max(Comparator.comparingDouble(DesignSamples.Uncertainty::total))
            .orElseThrow();
    Optional<WarmUp> found =
        warmUp.map(
            own ->
                new WarmUp(
                    own.shifts(), warmUpsUnderDemand.stream().reduce(own, WarmUp::and).finding()));
    return new PortSizing(
        WarmUp.applied(scenario, warmUp),
        question,
        answers,
        changes(answers),
        new Tuning(found, question.precision(), widest.total(), widest.unseen()));
  }

  /** A queue under a supply settles far more slowly than a saturated tool, and needs no pairing. */
  private List<Scenario> withOwnWarmUps(List<Scenario> designs) {
    List<Optional<WarmUp>> found = WarmUpSearch.find(designs, runner);
    found.stream().flatMap(Optional::stream).forEach(warmUpsUnderDemand::add);
    return IntStream.range(0, designs.size())
        .mapToObj(i -> WarmUp.applied(designs.get(i), found.get(i)))
        .toList();
  }

  private List<Scenario> atEachYield() {
    return question.yields().isEmpty()
        ? List.of(scenario)
        : question.yields().stream().map(share -> Designs.atYield(scenario, share)).toList();
  }

  private boolean fill(List<DesignsAtYield> yields) {
    return DesignSamples.fill(
        yields.stream().flatMap(designs -> designs.allSamples().stream()).toList(), runner);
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

  /** By bisection on whole percents, among the docks from the one end's to the other's. */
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

  /** The cheapest first, both ends included. */
  private List<DockSize> between(DockSize one, DockSize other) {
    List<DockSize> docks = question.docks(scenario.costs());
    int first = docks.indexOf(one);
    int second = docks.indexOf(other);
    return docks.subList(Math.min(first, second), Math.max(first, second) + 1);
  }

  private DockSize mostProfitable(double share, List<DockSize> docks) {
    Scenario full = Designs.saturated(WarmUp.applied(Designs.atYield(scenario, share), warmUp));
    Map<DockSize, DesignSamples> allSamples = new LinkedHashMap<>();
    docks.forEach(dock -> allSamples.put(dock, new DesignSamples(dock.in(full))));
    allSamples.values().forEach(samples -> samples.wantAtLeast(scenario.replications()));
    DesignSamples.fill(allSamples.values(), runner);
    requireNonNull(allSamples.get(docks.get(docks.size() - 1)))
        .shareLongRunWith(allSamples.values());
    return new Profits(scenario.costs().orElseThrow(), scenario.fleet().size(), allSamples)
        .mostProfitable();
  }
}
