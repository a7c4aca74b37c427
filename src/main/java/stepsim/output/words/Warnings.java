package stepsim.output.words;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * All that a command warns of. Each is printed once, though a sweep reads its files for every
 * design.
 */
public final class Warnings implements Consumer<String> {
  private final Set<String> ofResult = new LinkedHashSet<>();
  private final Set<String> given = new LinkedHashSet<>();
  private final PrintWriter err;

  public Warnings(PrintWriter err) {
    this.err = err;
  }

  public static Warnings unprinted() {
    return new Warnings(new PrintWriter(Writer.nullWriter()));
  }

  @Override
  public void accept(String message) {
    if (given.add(message)) {
      err.println("Warning: " + SafeText.inert(message));
    }
  }

  /** Adds those of a result, which a report lists before the others. */
  public void lead(List<ResultWarning> warnings) {
    warnings.forEach(warning -> ofResult.add(warning.message()));
    ofResult.forEach(this);
  }

  public List<String> soFar() {
    return Stream.concat(ofResult.stream(), given.stream()).distinct().toList();
  }
}
