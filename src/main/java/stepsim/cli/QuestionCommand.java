package stepsim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.question.Runners;
import stepsim.analysis.report.Report;
import stepsim.input.InputException;
import stepsim.model.Scenario;
import stepsim.output.FolderLock;
import stepsim.output.OutputFolder;
import stepsim.output.words.SafeText;
import stepsim.output.words.Warnings;
import stepsim.scheduler.builtin.Schedulers;

/** Puts any question in the terminal, prints the answer, and saves its report in a folder. */
final class QuestionCommand implements Callable<Integer> {

  private static final int NOT_PASSED = 1;

  private final Question question;
  private final Declaration declared;
  private final Terminal terminal;
  private final Arguments arguments;

  QuestionCommand(Question question, Terminal terminal) {
    this.question = question;
    this.terminal = terminal;
    declared = question.declaration();
    arguments = new Arguments(declared, CommandSpec.wrapWithoutInspection(this));
  }

  CommandSpec spec() {
    return arguments.spec();
  }

  @Override
  public Integer call() throws IOException {
    Warnings said = new Warnings(terminal.err());
    Progress progress = new Progress(forProgress());
    Request request =
        new Request(
            declared, arguments.files(), arguments.options(), new Request.Caller(said, progress));
    Job job = question.prepare(request);
    if (declared.is(Declaration.Trait.ANSWERS_AT_ONCE)) {
      return show(request.answer(job, Runners.local(progress, Schedulers::of)));
    }

    int threads = arguments.threads();
    Path path = arguments.folder().orElseGet(() -> defaultFolder(job.scenario()));
    try (OutputFolder folder = open(path, said);
        CommandRunners runners = new CommandRunners(folder, progress, threads)) {
      Report report = request.answer(job, runners);
      // The answer is shown before it is saved, so that a full disk does not lose it.
      int status = show(report);
      Path page = report.writeTo(folder, request.commandOnSavedFiles(job), said);
      pointTo(page, report.advice(folder));
      if (!declared.is(Declaration.Trait.KEEPS_TASKS)) {
        runners.discardSavedTasks();
      }
      return status;
    }
  }

  /** Prints the answer, and returns the exit status that goes with it. */
  private int show(Report report) {
    PrintWriter out = spec().commandLine().getOut();
    out.print(arguments.wantsJson() ? report.json() : report.text());
    out.flush();
    return report.passed() ? 0 : NOT_PASSED;
  }

  private void pointTo(Path page, Optional<String> advice) {
    String line = "Report: " + SafeText.inert(page.toString());
    if (arguments.wantsJson()) {
      forProgress().err().println(line);
    } else {
      PrintWriter out = spec().commandLine().getOut();
      advice.ifPresent(words -> out.print("\n" + words + "\n"));
      out.print("\n" + line + "\n");
    }
  }

  /**
   * Returns the folder to use without {@code --out}. Only the main result goes into the scenario's
   * own folder. Other questions get a subfolder, so that they do not overwrite a long run.
   */
  private Path defaultFolder(Scenario scenario) {
    Path ofScenario = OutputFolder.defaultFor(scenario);
    return declared.is(Declaration.Trait.MAIN_RESULT)
        ? ofScenario
        : ofScenario.resolve(declared.name());
  }

  private Terminal forProgress() {
    return arguments.isQuiet() ? Terminal.piped(new PrintWriter(Writer.nullWriter())) : terminal;
  }

  private static OutputFolder open(Path path, Warnings said) {
    try {
      return OutputFolder.open(path, said);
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
