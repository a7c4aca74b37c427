package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.analysis.report.Report;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.output.FolderLock;
import stepsim.output.OutputFolder;
import stepsim.output.words.SafeText;
import stepsim.output.words.Warnings;

/** What all studies share: a scenario in, and a report out to the terminal and a folder. */
abstract class StudyCommand implements Callable<Integer> {
  private static final int NOT_PASSED = 1;

  private @Nullable Warnings warnings;

  @ParentCommand private @Nullable Main main;

  @Spec private @Nullable CommandSpec spec;

  @Mixin KeyOptions keys = new KeyOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the results. Default: under reports/runs/NAME.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress. Warnings and the answer are still printed.")
  private boolean quiet;

  abstract Scenario scenario();

  /** Reads and checks any further input. The study itself runs when its report is asked for. */
  abstract Question prepare(Scenario scenario);

  /** A folder of its own, so that the result of a long run is not overwritten. */
  Path defaultFolder(Scenario scenario) {
    return OutputFolder.defaultFor(scenario).resolve(name());
  }

  @Override
  public final Integer call() throws IOException {
    warnings = new Warnings(requireNonNull(main).terminal().err());
    Scenario scenario = scenario();
    Question study = prepare(scenario);
    int threads = threads();
    Path path = out == null ? defaultFolder(scenario) : out;
    try (OutputFolder folder = open(path);
        CommandRunners runners = new CommandRunners(folder, progress(), threads)) {
      folder.leaveInPlace(filesRead());
      Report report = study.answer(runners);
      deliver(
          report,
          folder,
          savesAllInput()
              ? options()
                  .repeatCommand(
                      name(), scenario, !requireNonNull(spec).positionalParameters().isEmpty())
              : List.of());
      if (!keepsSavedTasks()) {
        runners.discardSavedTasks();
      }
      return report.passed() ? 0 : NOT_PASSED;
    }
  }

  /** Whether finished tasks outlast the study, for a wider one to build on. */
  boolean keepsSavedTasks() {
    return false;
  }

  /** If not, no command can repeat the study from its folder. */
  boolean savesAllInput() {
    return true;
  }

  List<Path> filesRead() {
    return List.of();
  }

  private void deliver(Report report, OutputFolder folder, List<String> repeatCommand)
      throws IOException {
    // Shown before it is saved, so that a full disk does not lose the answer.
    PrintWriter stdout = requireNonNull(spec).commandLine().getOut();
    stdout.print(json ? report.json() : report.text());
    stdout.flush();

    Path page = report.writeTo(folder, repeatCommand, requireNonNull(warnings));
    String last = "Report: " + SafeText.inert(page.toString());
    if (json) {
      progressTerminal().err().println(last);
    } else {
      report.advice(folder).ifPresent(advice -> stdout.print("\n" + advice + "\n"));
      stdout.print("\n" + last + "\n");
    }
  }

  final String name() {
    return requireNonNull(spec).name();
  }

  final Progress progress() {
    return new Progress(progressTerminal());
  }

  private Terminal progressTerminal() {
    return quiet
        ? Terminal.piped(new PrintWriter(Writer.nullWriter()))
        : requireNonNull(main).terminal();
  }

  final void warn(String message) {
    requireNonNull(warnings).accept(message);
  }

  final Options options() {
    return GivenOptions.of(requireNonNull(spec));
  }

  private int threads() {
    OptionSpec option = requireNonNull(spec).findOption("--threads");
    int threads = option == null ? 1 : option.getValue();
    if (threads < 1) {
      throw new InputException("--threads " + threads, "at least 1 thread is needed.");
    }
    return threads;
  }

  private OutputFolder open(Path path) {
    try {
      return OutputFolder.open(path, this::warn);
    } catch (FolderLock.Taken e) {
      throw new InputException(
          path.toString(),
          "another study is writing into this folder. Wait for it, or choose another with --out.");
    } catch (IOException e) {
      String cause = Files.isRegularFile(path) ? "this is a file" : "this folder cannot be written";
      throw new InputException(
          path.toString(), cause + ". Choose a folder for the results with --out.");
    }
  }
}
