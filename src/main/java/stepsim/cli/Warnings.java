package stepsim.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import stepsim.report.Screen;

/** Prints each warning once, though a sweep reads its files for every design. */
final class Warnings implements Consumer<String> {
  private final Set<String> given = new LinkedHashSet<>();
  private final PrintWriter err;

  Warnings(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(String message) {
    if (given.add(message)) {
      err.println("Warning: " + Screen.inert(message));
    }
  }

  List<String> soFar() {
    return List.copyOf(given);
  }
}
