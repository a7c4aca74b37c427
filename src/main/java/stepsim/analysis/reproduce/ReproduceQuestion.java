package stepsim.analysis.reproduce;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;

/** Asks whether the paper's results hold on fresh instances of its own cases. */
public final class ReproduceQuestion implements Question {

  private static final Option<Set<Integer>> STEPPERS =
      Option.of(
              "steppers",
              "LIST",
              list -> OptionValues.counts(list, levels(PublishedCase::steppers)))
          .described("Steppers", "The sizes of fleet to run, out of 2 and 3.")
          .byDefault("2..3");

  private static final Option<Set<Integer>> LOT_COUNTS =
      Option.of(
              "lot-counts", "LIST", list -> OptionValues.counts(list, levels(PublishedCase::lots)))
          .described(
              "Lots", "The sizes of batch to run, out of 20, 40, 60, 80 and 100, as in 20,60..100.")
          .byDefault("20..100");

  private static final Option<Set<Integer>> YIELDS =
      Option.of(
              "yields",
              "LIST",
              list -> OptionValues.percentages(list, levels(PublishedCase::yieldPercent)))
          .described("Yields", "The yields to run, out of the paper's ten, as in 0.15,30%..50%.")
          .byDefault("15%..90%");

  private static final Option<List<String>> SCHEDULERS =
      Option.of("schedulers", "NAMES", OptionValues::schedulers)
          .described("Schedulers", "The schedulers, with commas between. ga-tabu always runs.")
          .byDefault("tabu,ga,paco,mmas,sa,pso,auto");

  private static final Option<Boolean> PAPER_SETTINGS =
      Option.flag("paper-settings")
          .described(
              "The paper's stopping rules",
              "Let each method run until the paper's rule stops it, which takes far longer. Only sa"
                  + " and auto, which have no such rule, keep the budget.");

  @Override
  public Declaration declaration() {
    return Declaration.of("reproduce", "Do the paper's results hold?")
        .help("Run Chiou and Wu's experiment, and lay the results beside the published ones.")
        .note("All 100 cases take about 20 minutes on two cores; a part is quicker.")
        .example("--steppers 2 --lot-counts 20 --yields 15%,90%")
        .options(STEPPERS, LOT_COUNTS, YIELDS, SCHEDULERS, PAPER_SETTINGS)
        .options(CommonOptions.REPLICATIONS, CommonOptions.EVALUATIONS, CommonOptions.OBJECTIVE)
        .options(CommonOptions.SET, CommonOptions.SEED)
        .build(Trait.PARALLEL);
  }

  @Override
  public Job prepare(Request request) {

    Options given = request.options();
    Scenario scenario = PaperExperiment.scenario(given.overrides(), request.said());
    List<PublishedCase> cases = cases(given);
    List<String> methods = given.get(SCHEDULERS);
    boolean paperSettings = given.isOn(PAPER_SETTINGS);
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Running " + cases.size() + " of the paper's 100 cases ...");
          return ReproduceReport.of(
              ReproduceStudy.run(scenario, cases, methods, paperSettings, runners.runner()));
        });
  }

  private static List<PublishedCase> cases(Options given) {
    Set<Integer> fleets = given.get(STEPPERS);
    Set<Integer> sizes = given.get(LOT_COUNTS);
    Set<Integer> percents = given.get(YIELDS);
    return PaperExperiment.cases().stream()
        .filter(one -> fleets.contains(one.steppers()) && sizes.contains(one.lots()))
        .filter(one -> percents.contains(one.yieldPercent()))
        .toList();
  }

  /** Returns the values that a factor has in the paper, which are all that a user can choose. */
  private static List<Integer> levels(Function<PublishedCase, Integer> factor) {
    return PaperExperiment.cases().stream().map(factor).distinct().toList();
  }
}
