package stepsim.analysis.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.compare.ConvergenceCurve;
import stepsim.analysis.compare.Trial;
import stepsim.analysis.compare.Trials;
import stepsim.experiment.Design;
import stepsim.experiment.Experiment;
import stepsim.experiment.ReplicationRule;
import stepsim.experiment.Series;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.study.Effort;
import stepsim.study.Estimate;

/** Runs some of the paper's cases. GA-Tabu always takes part, since the gaps refer to it. */
public final class ReproduceStudy {
  private final List<String> methods;
  private final int replications;

  private record Tried(PublishedCase published, Trials trials) {}

  /** Gives, for one case, the figure that is taken from each of its trials. */
  private interface Measure {
    Series in(Tried one);
  }

  private ReproduceStudy(List<String> methods, int replications) {
    this.methods = methods;
    this.replications = replications;
  }

  /** Runs the cases. The scenario gives the tool, the budget, the replications and the seed. */
  public static Reproduction run(
      Scenario scenario,
      List<PublishedCase> cases,
      List<String> schedulers,
      boolean paperSettings,
      TaskRunner runner) {
    List<String> methods =
        Stream.concat(Stream.of(PublishedCase.REFERENCE), schedulers.stream()).distinct().toList();
    List<SchedulerChoice> choices =
        methods.stream()
            .map(name -> scenario.scheduler().named(name))
            .map(choice -> paperSettings ? choice.withoutBudget() : choice.withoutOwnLimits())
            .toList();
    List<Tried> tried = tryAll(scenario, cases, choices, runner);
    ReproduceStudy study = new ReproduceStudy(methods, scenario.replications());
    return new Reproduction(
        scenario,
        paperSettings,
        study.groups(tried, one -> one),
        study.groups(tried, PublishedCase::steppers),
        study.groups(tried, PublishedCase::yieldPercent),
        study.groups(tried, PublishedCase::lots),
        study.group(tried));
  }

  private static List<Tried> tryAll(
      Scenario base, List<PublishedCase> cases, List<SchedulerChoice> choices, TaskRunner runner) {
    Experiment<Trial> experiment = Experiment.of(Trial.ALONE, runner);
    List<List<Design<Trial>>> byCase = new ArrayList<>();
    for (PublishedCase one : cases) {
      Scenario scenario = one.scenario(base);
      byCase.add(
          choices.stream()
              .map(choice -> experiment.add(scenario.copy().scheduler(choice).build()))
              .toList());
    }
    experiment.run(ReplicationRule.oneRound());
    return IntStream.range(0, cases.size())
        .mapToObj(index -> new Tried(cases.get(index), Trials.of(byCase.get(index))))
        .toList();
  }

  private List<Reproduction.Group> groups(List<Tried> tried, Function<PublishedCase, ?> key) {
    Map<Object, List<Tried>> groups = new LinkedHashMap<>();
    for (Tried one : tried) {
      groups.computeIfAbsent(key.apply(one.published()), unused -> new ArrayList<>()).add(one);
    }
    return groups.values().stream().map(this::group).toList();
  }

  private Reproduction.Group group(List<Tried> cases) {
    List<Reproduction.Method> results =
        IntStream.range(0, methods.size()).mapToObj(index -> method(cases, index)).toList();
    return new Reproduction.Group(
        cases.stream().map(Tried::published).toList(),
        results.get(0).makespan(),
        mean(cases, one -> one.trials().series(trial -> minutes(trial.lowerBound()))),
        againstPublished(
            cases, one -> excess(one).map(minutes -> 100 * minutes / one.published().makespan())),
        againstPublished(cases, ReproduceStudy::excess),
        instanceNoisePercent(cases),
        cases.stream()
            .filter(
                one -> one.published().makespan() < one.trials().minutes(Trial::lowerBound).mean())
            .count(),
        gapOfOthers(cases),
        results);
  }

  /**
   * Estimates a mean difference from the published makespans, allowing for their own chance error.
   * The published makespans scatter as single random instances do, and in step for two and three
   * steppers. So the interval adds the variance of one instance for each number of lots and yield,
   * and the two fleets share that instance.
   */
  private Estimate againstPublished(List<Tried> cases, Measure measure) {
    double[] means = meansByReplication(cases, measure);
    if (replications == 1) {
      return Estimate.of(means);
    }
    Map<List<Integer>, Double> byInstance = new LinkedHashMap<>();
    for (Tried one : cases) {
      List<Integer> instance = List.of(one.published().lots(), one.published().yieldPercent());
      byInstance.merge(instance, deviation(one, measure) / cases.size(), Double::sum);
    }
    double error = Estimate.standardError(means);
    for (double deviation : byInstance.values()) {
      error = Math.hypot(error, deviation);
    }
    return Estimate.around(Estimate.of(means).mean(), error, replications);
  }

  private Optional<Double> instanceNoisePercent(List<Tried> cases) {
    if (replications == 1) {
      return Optional.empty();
    }
    Measure percentOfMean =
        one -> {
          double mean = one.trials().minutes(trial -> trial.makespan(0)).mean();
          return one.trials()
              .series(trial -> mean == 0 ? 0 : 100 * minutes(trial.makespan(0)) / mean);
        };
    return Optional.of(
        cases.stream().mapToDouble(one -> deviation(one, percentOfMean)).average().orElseThrow());
  }

  /** Returns the standard deviation between the random instances of one case. */
  private double deviation(Tried one, Measure measure) {
    return Estimate.standardError(meansByReplication(List.of(one), measure))
        * Math.sqrt(replications);
  }

  private Reproduction.Method method(List<Tried> cases, int index) {
    List<Effort> efforts = cases.stream().map(one -> one.trials().effort(index)).toList();
    DoubleStream published =
        cases.stream()
            .flatMap(one -> one.published().secondsOf(methods.get(index)).stream())
            .mapToDouble(Double::doubleValue);
    return new Reproduction.Method(
        methods.get(index),
        mean(cases, one -> one.trials().series(trial -> minutes(trial.makespan(index)))),
        gap(cases, List.of(index)),
        mean(cases, one -> one.trials().series(trial -> trial.percentAboveBound(index)))
            .within(0, Double.MAX_VALUE),
        new Effort(
            efforts.stream().mapToDouble(Effort::evaluations).average().orElseThrow(),
            efforts.stream().mapToDouble(Effort::seconds).average().orElseThrow()),
        published.average().stream().boxed().findFirst(),
        ConvergenceCurve.of(
            cases.stream().flatMap(one -> one.trials().all().stream()).toList(), index));
  }

  private Optional<Reproduction.Gap> gapOfOthers(List<Tried> cases) {
    PublishedCase any = cases.get(0).published();
    List<Integer> others =
        IntStream.range(1, methods.size())
            .filter(index -> any.gapOf(methods.get(index)).isPresent())
            .boxed()
            .toList();
    return others.isEmpty() ? Optional.empty() : Optional.of(gap(cases, others));
  }

  /** Returns the measured and the published gap to GA-Tabu, averaged over cases and methods. */
  private Reproduction.Gap gap(List<Tried> cases, List<Integer> indices) {
    Measure measured =
        one ->
            indices.stream()
                .map(index -> one.trials().percentLonger(index, 0))
                .reduce((sum, gap) -> sum.pairedWith(gap, Double::sum))
                .orElseThrow()
                .map(sum -> sum / indices.size());
    DoubleStream published =
        cases.stream()
            .flatMap(one -> indices.stream().map(i -> one.published().gapOf(methods.get(i))))
            .flatMap(Optional::stream)
            .mapToDouble(Double::doubleValue);
    return new Reproduction.Gap(
        mean(cases, measured), published.average().stream().boxed().findFirst());
  }

  private Estimate mean(List<Tried> cases, Measure measure) {
    return Estimate.of(meansByReplication(cases, measure));
  }

  /**
   * Returns each replication's mean over the cases. These means are independent of each other, so a
   * confidence interval can be based on them.
   */
  private double[] meansByReplication(List<Tried> cases, Measure measure) {
    double[] means = new double[replications];
    for (Tried one : cases) {
      double[] figures = measure.in(one).values();
      for (int index = 0; index < replications; index++) {
        means[index] += figures[index] / cases.size();
      }
    }
    return means;
  }

  /** Returns GA-Tabu's makespans less the published one, in minutes. */
  private static Series excess(Tried one) {
    return one.trials().series(trial -> minutes(trial.makespan(0)) - one.published().makespan());
  }

  private static double minutes(long millis) {
    return Millis.toMinutes((double) millis);
  }
}
