package stepsim.input;

import java.nio.file.InvalidPathException;
import stepsim.support.Internal;

/** Explains why a text cannot be the name of a file on this machine. */
@Internal
public final class FileNames {
  private FileNames() {}

  /**
   * Returns the cause, as a clause without a full stop. Java takes the letters that a name may have
   * from the locale, and a user would not guess that.
   */
  public static String whyRefused(InvalidPathException refusal) {
    return refusal.getReason().contains("unmappable")
        ? "Java cannot use that name under this machine's locale. Set LC_ALL=C.UTF-8"
        : "that is not a file name";
  }
}
