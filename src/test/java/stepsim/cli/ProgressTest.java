package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private static final Duration SOON = Duration.ofMillis(1);

  private final StringWriter written = new StringWriter();
  private final PrintWriter err = new PrintWriter(written, true);

  @TempDir Path folder;

  @Test
  void aTerminalGetsABarWithTheTimeLeftThatIsWipedAtTheEnd() {
    halfwayUntil(Terminal.of(err, "true", Map.of("TERM", "xterm")), "50%");

    assertThat(written.toString())
        .contains("\u001B[32m", "[====", " left")
        .doesNotContain("\n")
        .endsWith(" \r");
  }

  @Test
  void noColorLeavesTheBarWithoutEscapeCodes() {
    halfwayUntil(Terminal.of(err, "true", Map.of("TERM", "xterm", "NO_COLOR", "1")), "50%");

    assertThat(written.toString()).contains("[====").doesNotContain("\u001B");
  }

  @ParameterizedTest
  @CsvSource({"false, xterm", "true, dumb"})
  void anythingElseGetsPlainLines(String attached, String kind) {
    halfwayUntil(Terminal.of(err, attached, Map.of("TERM", kind)), "left.");

    assertThat(written.toString().lines())
        .allMatch(line -> line.matches("50% done; about \\d+ s left\\."));
    assertThat(written.toString()).doesNotContain("\r5", "\u001B");
  }

  @Test
  void quietPrintsTheAnswerAndThePathButNoProgress() {
    Stepsim call =
        Stepsim.call("run", "scenarios/paper-example/scenario.yaml", "--quiet", "--out", folder);

    assertThat(call.err()).isEmpty();
    assertThat(call.out())
        .contains("wafers an hour")
        .endsWith("Report: " + folder.resolve("report.html") + "\n");
  }

  private void halfwayUntil(Terminal terminal, String shown) {
    BooleanSupplier seen = () -> written.toString().contains(shown);
    long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    new Progress(terminal, SOON, SOON)
        .during(
            () -> {
              while (!seen.getAsBoolean() && System.nanoTime() < giveUp) {
                Thread.yield();
              }
              return "done";
            },
            () -> 0.5);
    assertThat(written.toString()).contains(shown);
  }
}
