package stepsim.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.input.InputException;
import stepsim.input.InputFile;

/**
 * The command line of one question. It tells picocli what the question declares, from which the
 * help and the completion follow, and afterwards gives what was typed.
 */
final class Arguments {

  private static final String OUT = "--out";
  private static final String JSON = "--json";
  private static final String QUIET = "--quiet";
  private static final String THREADS = "--threads";

  private final Declaration question;
  private final CommandSpec spec;

  Arguments(Declaration question, CommandSpec spec) {
    this.question = question;
    this.spec = spec;
    String[] footer =
        Stream.concat(Stream.of(""), question.notes().stream())
            .map(Arguments::literal)
            .toArray(String[]::new);
    spec.name(question.name()).usageMessage().description(literal(question.help())).footer(footer);
    question.files().forEach(this::add);
    question.options().forEach(this::add);
    addTerminalOptions();
  }

  CommandSpec spec() {
    return spec;
  }

  Map<FileKind, InputFile> files() {
    Map<FileKind, InputFile> files = new EnumMap<>(FileKind.class);
    for (FileOption file : question.files()) {
      Optional<Path> path =
          file.name().isPresent()
              ? typed("--" + file.name().get(), Path.class)
              : Optional.of(spec.positionalParameters().get(0).<Path>getValue());
      path.ifPresent(given -> files.put(file.kind(), InputFile.of(given)));
    }
    return files;
  }

  /**
   * Returns the options as they were typed. The question parses the texts itself, so that the
   * terminal, a URL and a Java call all accept the same values.
   */
  Options options() {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (OptionSpec typed : spec.commandLine().getParseResult().matchedOptionsSet()) {
      for (Option<?> option : question.options()) {
        if (option.dashed().equals(typed.longestName())) {
          texts.put(
              option.name(),
              typed.stringValues().isEmpty() ? List.of("") : typed.originalStringValues());
        }
      }
    }
    return Options.of(question.name(), question.options(), texts);
  }

  Optional<Path> folder() {
    return typed(OUT, Path.class);
  }

  boolean wantsJson() {
    return typed(JSON, Boolean.class).orElse(false);
  }

  boolean isQuiet() {
    return typed(QUIET, Boolean.class).orElse(false);
  }

  int threads() {
    int threads = typed(THREADS, Integer.class).orElse(Runtime.getRuntime().availableProcessors());
    if (threads < 1) {
      throw new InputException(THREADS + " " + threads, "at least 1 thread is needed.");
    }
    return threads;
  }

  private <T> Optional<T> typed(String name, Class<T> type) {
    return Optional.ofNullable(spec.commandLine().getParseResult().matchedOption(name))
        .map(option -> type.cast(option.getValue()));
  }

  private void add(FileOption file) {
    if (file.name().isPresent()) {
      spec.addOption(
          option(Path.class, file.help(), "--" + file.name().get())
              .paramLabel(file.placeholder())
              .required(file.isRequired())
              .build());
    } else {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .type(Path.class)
              .required(true)
              .paramLabel(file.placeholder())
              .description(literal(file.help()))
              .build());
    }
  }

  private void add(Option<?> declared) {
    Class<?> ofValues = declared.is(Option.Trait.REPEATABLE) ? String[].class : String.class;
    Class<?> type = declared.is(Option.Trait.FLAG) ? boolean.class : ofValues;
    spec.addOption(
        option(type, declared.fullHelp(), declared.dashed())
            .paramLabel(declared.words().placeholder())
            .required(declared.is(Option.Trait.REQUIRED))
            .build());
  }

  /**
   * Adds the options that only the terminal has. They say where the answer goes and how it is
   * worked out, and they change no figure.
   */
  private void addTerminalOptions() {
    if (question.is(Declaration.Trait.PARALLEL)) {
      String help = "How many threads to work on. Default: one per core.";
      spec.addOption(option(int.class, help, THREADS).paramLabel("N").build());
    }
    spec.addOption(
        option(boolean.class, "Print the result as JSON, and nothing else.", JSON).build());
    if (!question.is(Declaration.Trait.ANSWERS_AT_ONCE)) {
      String where = "Where to save the results. Default: under reports/runs/NAME.";
      spec.addOption(option(Path.class, where, OUT).paramLabel("DIR").build());
      String quiet = "Show no progress. Warnings and the answer are still printed.";
      spec.addOption(option(boolean.class, quiet, "-q", QUIET).build());
    }
  }

  private static OptionSpec.Builder option(Class<?> type, String help, String... names) {
    return OptionSpec.builder(names).type(type).description(literal(help));
  }

  /** Picocli takes its texts for format strings, in which a percent sign must be doubled. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
