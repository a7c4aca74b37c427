package stepsim.input;

/** Bad input. The message says where it is, what is wrong and, where it can, how to mend it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The origin is a file, a file and line as in {@code fab.yaml:14}, or a command-line option. */
  public InputException(String origin, String problem) {
    super(origin + ": " + problem);
  }
}
