package stepsim.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.random.Streams;

/**
 * Schedulers side by side on the same batches, one for each replication. Makespans are the
 * emulator's, from empty tools, in minutes.
 *
 * @param standings the first is the reference for the others
 */
public record Comparison(
    Scenario scenario,
    int lots,
    Estimate lowerBound,
    List<Standing> standings,
    List<Batch> batches) {

  /**
   * How one scheduler did.
   *
   * @param differenceMinutes its makespan less the reference's, paired by batch
   * @param shorter on how many batches it beat the reference
   */
  public record Standing(
      String scheduler,
      Estimate makespan,
      Estimate percentAboveBound,
      Estimate differenceMinutes,
      Estimate differencePercent,
      long shorter,
      long longer,
      Effort effort,
      List<Convergence> convergence) {}

  /** One scheduler's plan for one batch, in milliseconds. */
  public record Batch(
      int replication, String scheduler, long makespan, long lowerBound, long evaluations) {}

  public List<Standing> bestFirst() {
    return standings.stream()
        .sorted(Comparator.comparingDouble(one -> one.makespan().mean()))
        .toList();
  }

  /** Every contender gets the same lots and the same seed. */
  public static Comparison run(
      Scenario scenario, List<Contender> contenders, int lots, TaskRunner runner) {
    Trials trials =
        new Trials(
            runner.run(
                scenario.replications(),
                number -> {
                  Streams streams = new Streams(scenario.seed(), number);
                  List<Lot> batch = Batches.draw(scenario, streams, lots);
                  return Trial.run(scenario, batch, contenders, streams.searchSeed(1));
                }));
    List<Standing> standings =
        IntStream.range(0, contenders.size())
            .mapToObj(index -> standing(contenders.get(index).name(), index, trials))
            .toList();
    return new Comparison(
        scenario, lots, trials.minutes(Trial::lowerBound), standings, batches(contenders, trials));
  }

  private static Standing standing(String name, int index, Trials trials) {
    ToLongFunction<Trial> difference = trial -> trial.makespan(index) - trial.makespan(0);
    return new Standing(
        name,
        trials.minutes(trial -> trial.makespan(index)),
        trials.estimate(trial -> trial.percentAboveBound(index)).within(0, Double.MAX_VALUE),
        trials.minutes(difference),
        trials.estimate(trials.percentLonger(index, 0)),
        trials.all().stream().mapToLong(difference).filter(lead -> lead < 0).count(),
        trials.all().stream().mapToLong(difference).filter(lead -> lead > 0).count(),
        trials.effort(index),
        Convergence.of(trials.all(), index));
  }

  private static List<Batch> batches(List<Contender> contenders, Trials trials) {
    List<Batch> batches = new ArrayList<>();
    for (int number = 1; number <= trials.all().size(); number++) {
      Trial trial = trials.all().get(number - 1);
      for (int index = 0; index < contenders.size(); index++) {
        Trial.Outcome outcome = trial.outcomes().get(index);
        String name = contenders.get(index).name();
        batches.add(
            new Batch(number, name, outcome.makespan(), trial.lowerBound(), outcome.evaluations()));
      }
    }
    return batches;
  }
}
