package stepsim.input;

import java.util.List;

/** Bad input. Each problem says where it is, what is wrong and, where it can, how to mend it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  /** The origin is a file, a file and line as in {@code fab.yaml:14}, or a command-line option. */
  public InputException(String origin, String problem) {
    this(List.of(origin + ": " + problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  /** One for each line of the message. */
  public List<String> problems() {
    return List.of(problems);
  }
}
