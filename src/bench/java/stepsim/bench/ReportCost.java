package stepsim.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.run.RunReport;
import stepsim.analysis.run.RunStudy;
import stepsim.experiment.task.SavedTasks;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.output.OutputFolder;
import stepsim.output.words.Warnings;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;

/** The share of the baseline run that goes into its reports. Each round is a new, cold process. */
public final class ReportCost {
  private static final int ROUNDS = 7;

  private ReportCost() {}

  static List<String> measure() {
    List<double[]> rounds = Stream.generate(ReportCost::round).limit(ROUNDS).toList();
    double[] shares =
        rounds.stream().mapToDouble(times -> 100 * times[0] / times[1]).sorted().toArray();
    double[] writing = rounds.stream().mapToDouble(times -> times[0]).sorted().toArray();
    return List.of(
        String.format(
            Locale.ROOT,
            "All files take %.2f s, or %.1f%% of the baseline run (%.1f to %.1f%%)",
            writing[ROUNDS / 2],
            shares[ROUNDS / 2],
            shares[0],
            shares[ROUNDS - 1]));
  }

  /** Does what the command does, and prints the nanoseconds from the result to the last file. */
  public static void main(String[] args) throws IOException {
    Scenario scenario = Fabs.baseline();
    try (OutputFolder folder =
        OutputFolder.open(Path.of("target", "bench", "report"), System.err::println)) {
      TaskRunner threads = TaskRunner.onThreads(Runtime.getRuntime().availableProcessors());
      SavedTasks saved = new SavedTasks(folder, System.err::println);
      RunResult result = RunStudy.forReport(scenario, Optional.empty(), threads.savingTo(saved));
      long start = System.nanoTime();
      RunReport.of(result).writeTo(folder, List.of("run"), Warnings.unprinted());
      System.out.println(System.nanoTime() - start);
      saved.discard();
    }
  }

  /** The seconds of the reports, and of the whole process. */
  private static double[] round() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-XX:+UseParallelGC",
            "-XX:MaxNewSize=64m",
            "-cp",
            System.getProperty("java.class.path"),
            ReportCost.class.getName());
    long start = System.nanoTime();
    try (InputStream out =
        command.redirectError(ProcessBuilder.Redirect.INHERIT).start().getInputStream()) {
      long writing = Long.parseLong(new String(out.readAllBytes(), StandardCharsets.UTF_8).strip());
      return new double[] {writing / 1e9, (System.nanoTime() - start) / 1e9};
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
