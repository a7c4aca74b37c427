package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import stepsim.analysis.Questions;
import stepsim.analysis.question.Question;
import stepsim.analysis.report.Report;
import stepsim.analysis.report.Version;
import stepsim.input.FileNames;
import stepsim.input.InputException;
import stepsim.output.words.SafeText;

/** The {@code stepsim} command. */
@Command(
    name = "stepsim",
    description = "Simulates in-line steppers over shifts, and checks an emulator's makespans.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Start with: stepsim serve, or stepsim init my-fab",
      "For a command's options and an example: stepsim run --help"
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 3;

  /** These commands save no report, so preparing for one in the background would be wasted. */
  private static final Set<String> QUICK_COMMANDS =
      Set.of("check", "init", "completion", "help", "--help", "-h", "--version", "-V");

  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    if (args.length > 0 && !QUICK_COMMANDS.contains(args[0])) {
      // Prepare for the report on a second core, which is otherwise idle while input is read.
      Thread preparing = new Thread(Report::prepare);
      preparing.setDaemon(true);
      preparing.start();
    }
    System.exit(
        run(args, out, Terminal.of(err, System.getProperty("stepsim.terminal"), System.getenv())));
  }

  static int run(String[] args, PrintWriter out, Terminal terminal) {
    PrintWriter err = terminal.err();
    CommandLine commandLine =
        commandLine(terminal, args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            // picocli's own converter would hide why a name is no path.
            .registerConverter(Path.class, name -> Path.of(name))
            .setParameterExceptionHandler((problem, unused) -> misused(problem, err))
            .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, err));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "stepsim ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g, or use fewer"
              + " --threads.");
      return FAILURE;
    } catch (Error e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Builds the picocli command line. Describing every command would slow the start, so if the first
   * argument names a question, only that question is added.
   */
  static CommandLine commandLine(Terminal terminal, String... args) {
    CommandLine commandLine = new CommandLine(new Main());
    Consumer<Question> add =
        question -> commandLine.addSubcommand(new QuestionCommand(question, terminal).spec());
    Optional<Question> called = Stream.of(args).findFirst().flatMap(Questions::named);
    if (called.isPresent()) {
      add.accept(called.get());
      return commandLine;
    }
    commandLine.addSubcommand(ServeCommand.class).addSubcommand(InitCommand.class);
    Questions.ALL.forEach(add);
    return commandLine.addSubcommand(CompletionCommand.class).addSubcommand(HelpCommand.class);
  }

  private static int misused(ParameterException problem, PrintWriter err) {
    if (problem.getCause() instanceof InvalidPathException name) {
      return failed(name, err);
    }
    CommandLine command = problem.getCommandLine();
    if (command.getParent() == null && !(problem instanceof UnmatchedArgumentException)) {
      command.usage(err);
      return BAD_INPUT;
    }
    err.println(SafeText.inert(String.valueOf(problem.getMessage())));
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int failed(Throwable problem, PrintWriter err) {
    String message = SafeText.inert(String.valueOf(problem.getMessage()));
    if (problem instanceof InputException refusal) {
      refusal.problems().stream().map(SafeText::inert).forEach(err::println);
      return BAD_INPUT;
    }
    if (problem instanceof InvalidPathException name) {
      return failed(new InputException(name.getInput(), FileNames.whyRefused(name) + "."), err);
    }
    if (problem instanceof UncheckedIOException wrapped) {
      return failed(requireNonNull(wrapped.getCause()), err);
    }
    if (problem instanceof IOException) {
      err.println(
          "The results could not be saved: "
              + message
              + ". Once that is mended, the same command goes on from the last saved task.");
    } else {
      err.println("stepsim failed: " + message + " Please report this, with the lines below.");
      problem.printStackTrace(err);
    }
    return FAILURE;
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.text()};
    }
  }
}
