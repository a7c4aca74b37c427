package stepsim.analysis.question;

import java.util.Optional;

/**
 * A file that a question reads.
 *
 * @param name the option that names the file; absent for the file that follows the command's name
 */
public record FileOption(FileKind kind, Optional<String> name, boolean isRequired, String help) {

  public static final FileOption SCENARIO = main(FileKind.SCENARIO, "The scenario file (YAML).");

  public static final FileOption LOTS =
      named(
          FileKind.LOTS,
          "lots",
          "A lot list (CSV, TSV, xlsx or xls) in place of the scenario's supply.");

  /** Declares the file that the question is about. */
  public static FileOption main(FileKind kind, String help) {
    return new FileOption(kind, Optional.empty(), true, help);
  }

  public static FileOption named(FileKind kind, String name, String help) {
    return new FileOption(kind, Optional.of(name), false, help);
  }

  public static FileOption plan(String help) {
    return named(FileKind.PLAN, "plan", help);
  }

  public FileOption required() {
    return new FileOption(kind, name, true, help);
  }

  /** Returns the word that stands for the file in the help, as in --plan FILE. */
  public String placeholder() {
    return name.isEmpty() || kind == FileKind.SCENARIO ? kind.name() : "FILE";
  }
}
