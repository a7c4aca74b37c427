package stepsim.cli;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.reproduce.PaperExperiment;
import stepsim.analysis.reproduce.PublishedCase;
import stepsim.analysis.reproduce.ReproduceReport;
import stepsim.analysis.reproduce.ReproduceStudy;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;

/** The paper's experiment. */
@Command(
    name = "reproduce",
    description = "Run Chiou and Wu's experiment, and lay the results beside the published ones.",
    footer = {
      "",
      "All 100 cases take about 20 minutes on two cores; a part is quicker.",
      "Example: stepsim reproduce --steppers 2 --lot-counts 20 --yields 15%%,90%%"
    })
final class ReproduceCommand extends StudyCommand {
  @Option(names = "--steppers", paramLabel = "LIST", description = "Of 2 and 3. Default: both.")
  private String steppers = "2..3";

  @Option(
      names = "--lot-counts",
      paramLabel = "LIST",
      description = "Of 20, 40, 60, 80 and 100, as in 20,60..100. Default: all.")
  private String lotCounts = "20..100";

  @Option(
      names = "--yields",
      paramLabel = "LIST",
      description = "Of the paper's ten, as in 0.15,30%%..50%%. Default: all.")
  private String yields = "15%..90%";

  @Option(
      names = "--schedulers",
      paramLabel = "NAMES",
      description = "With commas between. ga-tabu always runs. Default: the paper's and auto.")
  private String schedulers = "tabu,ga,paco,mmas,sa,pso,auto";

  @Option(
      names = "--paper-settings",
      description =
          "Let each method run until the paper's rule stops it, which takes far longer. Only sa"
              + " and auto, which have no such rule, keep the budget.")
  private boolean paperSettings;

  @Mixin SearchOptions.Replications replications = new SearchOptions.Replications();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  Scenario scenario() {
    return PaperExperiment.scenario(options().overrides(), this::warn);
  }

  @Override
  Question prepare(Scenario scenario) {
    List<PublishedCase> cases = cases();
    List<String> methods = OptionValues.schedulers("--schedulers", schedulers);
    return runners -> {
      runners.watcher().say("Running " + cases.size() + " of the paper's 100 cases ...");
      return ReproduceReport.of(
          ReproduceStudy.run(scenario, cases, methods, paperSettings, runners.runner()));
    };
  }

  private List<PublishedCase> cases() {
    List<PublishedCase> all = PaperExperiment.cases();
    Set<Integer> fleets =
        OptionValues.counts("--steppers", steppers, levels(all, PublishedCase::steppers));
    Set<Integer> sizes =
        OptionValues.counts("--lot-counts", lotCounts, levels(all, PublishedCase::lots));
    Set<Integer> percents =
        OptionValues.percentages("--yields", yields, levels(all, PublishedCase::yieldPercent));
    return all.stream()
        .filter(one -> fleets.contains(one.steppers()) && sizes.contains(one.lots()))
        .filter(one -> percents.contains(one.yieldPercent()))
        .toList();
  }

  private static List<Integer> levels(
      List<PublishedCase> cases, Function<PublishedCase, Integer> factor) {
    return cases.stream().map(factor).distinct().toList();
  }
}
