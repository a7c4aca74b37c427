package stepsim.analysis.validate.cases;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.analysis.question.Extensions;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Request;
import stepsim.input.FileNames;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Scenario;
import stepsim.scenario.OptionValues;

/** Reads the options and files with which {@code validate} tests an emulator on cases. */
public final class CasesJob {

  private static final Option<String> PROGRAM =
      Option.of("program", "COMMAND", CasesJob::nonEmpty)
          .described(
              "Program",
              "Test this emulator, as in \"python3 mine.py\". It is started once for each case,"
                  + " reads the case as JSON, and prints lot,returned_min.")
          .with(Option.Trait.USES_MACHINE);

  private static final Option<Integer> CASES =
      Option.of("cases", "N", value -> value.count(1, Limits.CASES))
          .described("Cases", "How many cases to draw.")
          .otherwise(CaseMaker.USUAL_CASES + ", or as many as a table of answers has")
          .with(Option.Trait.SELDOM_NEEDED);

  private static final Option<Long> TIMEOUT =
      Option.of("timeout", "TIME", OptionValues::duration)
          .described(
              "Time for each case", "Stop a program that takes longer than this for one case.")
          .byDefault("10s")
          .with(Option.Trait.USES_MACHINE);

  private static final Option<Path> SAVE_CASES =
      Option.of("save-cases", "DIR", CasesJob::folder)
          .described(
              "Save the cases",
              "Only write the cases into this folder, with a table for the answers that --plan"
                  + " takes back.")
          .with(Option.Trait.USES_MACHINE);

  public static final List<Option<?>> OPTIONS = List.of(PROGRAM, CASES, TIMEOUT, SAVE_CASES);

  private CasesJob() {}

  /**
   * Returns the job, if the request is about cases.
   *
   * @param forShifts options that play no part in a test on cases, and are refused in one
   */
  public static Optional<Job> of(Request request, List<Option<?>> forShifts) {
    Options given = request.options();
    Inputs inputs = request.inputs();
    Optional<InputFile> table = request.find(FileKind.PLAN).filter(file -> hasCases(file, inputs));
    boolean asksProgram = given.has(PROGRAM) || request.program().isPresent();
    checkChoice(request);
    if (table.isEmpty() && !asksProgram && !given.has(SAVE_CASES)) {
      refuse(
          given,
          List.of(CASES),
          "this counts the cases for --program, --save-cases or a table with a column case.");
      return Optional.empty();
    }

    refuse(
        given,
        forShifts,
        "this plays no part in a test on cases, which have their own plans and no chance.");
    if (table.isPresent()) {
      return Optional.of(ofTable(request, table.get()));
    }

    return Optional.of(ofDrawnCases(request));
  }

  private static void checkChoice(Request request) {
    Options given = request.options();
    long sources =
        Stream.of(
                given.has(PROGRAM),
                request.program().isPresent(),
                given.has(SAVE_CASES),
                request.find(FileKind.PLAN).isPresent())
            .filter(Boolean::booleanValue)
            .count();
    if (sources > 1) {
      throw new InputException("validate", "give only one of a program, --save-cases and --plan.");
    }
    if (!given.has(PROGRAM)) {
      refuse(given, List.of(TIMEOUT), "this limits --program, so give that too.");
    }
  }

  private static void refuse(Options given, List<Option<?>> options, String why) {
    for (Option<?> option : options) {
      if (given.has(option)) {
        throw new InputException(given.origin(option), why);
      }
    }
  }

  private static Job ofTable(Request request, InputFile table) {
    List<AnsweredCase> answers =
        new CaseTable(table, request.inputs().file(), request.said())
            .read(request.options().find(CASES));
    return new Job(
        request.inputs().scenario(),
        runners ->
            CasesReport.of(
                CasesStudy.ofTable(table.fileName(), answers, runners), request, List.of()));
  }

  private static Job ofDrawnCases(Request request) {
    Options given = request.options();
    Scenario scenario = request.inputs().scenario();
    List<TestCase> tests =
        new CaseMaker(scenario).first(given.find(CASES).orElse(CaseMaker.USUAL_CASES));
    if (given.has(SAVE_CASES)) {
      Path folder = given.get(SAVE_CASES);
      return new Job(scenario, runners -> SavedCases.write(tests, folder, request.said()));
    }

    Optional<String> command = given.find(PROGRAM);
    Extensions.Named<UnaryOperator<String>> named =
        command.isPresent()
            ? new Extensions.Named<>(
                command.get(), new ExternalProgram(command.get(), given.get(TIMEOUT)))
            : request.program().orElseThrow();
    Program program = new Program(named.own(), request.said());
    List<InputFile> files = command.map(CasesJob::filesNamedIn).orElse(List.of());
    return new Job(
        scenario,
        runners ->
            CasesReport.of(
                CasesStudy.ofProgram(named.name(), program, tests, runners), request, files),
        /* isRepeatable= */ false);
  }

  /**
   * The record has the checksums of these, so that it says which version of a script was tested.
   */
  private static List<InputFile> filesNamedIn(String command) {
    return Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+")
        .matcher(command)
        .results()
        .map(word -> new File(word.group().replaceAll("^[\"']|[\"']$", "")))
        .filter(file -> file.isFile() && file.canRead())
        .map(file -> InputFile.of(file.toPath()))
        .toList();
  }

  private static String nonEmpty(Value given) {
    if (given.text().isBlank()) {
      throw given.but("it is needed");
    }

    return given.text();
  }

  private static Path folder(Value given) {
    try {
      return Path.of(nonEmpty(given));
    } catch (InvalidPathException e) {
      throw given.but(FileNames.whyRefused(e));
    }
  }

  /** Says whether a table that is given as a plan holds the answers to several cases. */
  public static boolean hasCases(InputFile file, Inputs inputs) {
    return AnswerTable.hasCases(file, inputs.file().planOptions());
  }
}
