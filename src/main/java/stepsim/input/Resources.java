package stepsim.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import stepsim.support.Internal;

/** The files that are packed with the program. */
@Internal
public final class Resources {

  private Resources() {}

  /**
   * Reads a packed file as UTF-8. The name is relative to the package of the given class, unless
   * the name starts with a slash.
   */
  public static String text(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
