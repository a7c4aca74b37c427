package stepsim.analysis.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.model.Scenario;
import stepsim.study.Convergence;
import stepsim.study.Effort;
import stepsim.study.Estimate;

/**
 * The paper's experiment on fresh instances, beside its published results. Gaps are the paper's:
 * how much longer than GA-Tabu's a method's mean makespan is, in percent.
 *
 * @param paperSettings whether methods stopped by their own rules rather than at an equal budget
 * @param cases one group for each case
 * @param fleets one group for each number of steppers
 * @param yields one group for each yield
 * @param lotCounts one group for each number of lots
 */
public record Reproduction(
    Scenario scenario,
    boolean paperSettings,
    List<Group> cases,
    List<Group> fleets,
    List<Group> yields,
    List<Group> lotCounts,
    Group overall) {

  /**
   * Means over some cases, in which each case counts equally. Times are minutes.
   *
   * @param makespan GA-Tabu's
   * @param percentAbovePublished GA-Tabu's makespan against the published one. The interval, like
   *     that in minutes, also counts the chance in the paper's own instances
   * @param instanceNoisePercent the standard deviation of one instance's makespan over its case's
   *     mean; absent with one replication
   * @param publishedBelowBound in how many cases the published makespan is below the mean lower
   *     bound of the fresh instances
   * @param gap the mean over the paper's other methods; absent if none was run
   */
  public record Group(
      List<PublishedCase> cases,
      Estimate makespan,
      Estimate lowerBound,
      Estimate percentAbovePublished,
      Estimate minutesAbovePublished,
      Optional<Double> instanceNoisePercent,
      long publishedBelowBound,
      Optional<Gap> gap,
      List<Method> methods) {

    /** What the cases of a group share can be read from any of them. */
    PublishedCase first() {
      return cases.get(0);
    }

    double publishedMakespan() {
      return cases.stream().mapToDouble(PublishedCase::makespan).average().orElseThrow();
    }
  }

  /** The published gap is absent for a method that the paper did not try. */
  public record Gap(Estimate measured, Optional<Double> published) {}

  /**
   * How one method did in a group of cases.
   *
   * @param publishedSeconds the mean over the cases for which the paper's times are known
   */
  public record Method(
      String name,
      Estimate makespan,
      Gap gap,
      Estimate percentAboveBound,
      Effort effort,
      Optional<Double> publishedSeconds,
      List<Convergence> convergence) {}

  /** Best first. */
  List<Method> ranking() {
    return overall.methods().stream()
        .sorted(Comparator.comparingDouble(method -> method.gap().measured().mean()))
        .toList();
  }

  /** The methods that the paper tried too, best first by its tables for these cases. */
  List<Method> publishedRanking() {
    return overall.methods().stream()
        .filter(method -> method.gap().published().isPresent())
        .sorted(Comparator.comparingDouble(method -> method.gap().published().orElseThrow()))
        .toList();
  }
}
