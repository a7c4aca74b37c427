package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

class ResumeTest {
  private static final List<String> SWEEP =
      List.of(
          "sweep scenarios/baseline.yaml --scheduler fifo --set shifts.count=4 --factor steppers.0.ports=1..6"
              .split(" "));

  @TempDir Path folder;

  @Slow
  @Test
  void aSweepThatIsKilledAndLosesTheEndOfARecordGoesOnToTheSameBytes() throws Exception {
    Path broken = folder.resolve("broken");
    Path log = folder.resolve("log");
    List<String> arguments = new ArrayList<>(List.of(Main.class.getName()));
    arguments.addAll(SWEEP);
    arguments.addAll(List.of("--threads", "1", "--out", broken.toString()));
    Process process = Processes.java(log, System.getProperty("java.class.path"), arguments).start();
    try {
      Processes.await(() -> Processes.savedTasks(broken) >= 3, process, log);
      assertThat(sweep(broken).err()).contains("another study is writing into this folder");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(broken.resolve("result.json")).doesNotExist();
    long saved = Processes.savedTasks(broken);
    Path file =
        Processes.savedFiles(broken).stream()
            .filter(one -> one.toFile().length() > 0)
            .findFirst()
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 9));

    Stepsim resumed = sweep(broken);

    assertThat(resumed.err()).contains((saved - 1) + " of the first 60 tasks are done");
    assertThat(Processes.savedTasks(broken)).isEqualTo(60);
    assertSameAsUnbroken(broken);
  }

  @Test
  @Slow
  void aRecordWithAChangedDigitIsRunAgain() throws IOException {
    Path out = folder.resolve("out");
    sweep(out);
    Path file = Processes.savedFiles(out).get(0);
    Files.writeString(file, Files.readString(file).replaceFirst("hour\":", "hour\":1"));

    assertThat(sweep(out).err()).contains("59 of the first 60");
    assertSameAsUnbroken(out);
  }

  @Slow
  @Test
  void workThatCannotBeSavedEndsTheStudyAndNothingIsLost() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "there is no device that is always full");
    Path out = folder.resolve("out");
    sweep(out, "--replications", "2");
    Path result = Files.copy(out.resolve("result.json"), folder.resolve("earlier.json"));
    Path file = Processes.savedFiles(out).get(0);
    Files.delete(file);
    Files.createSymbolicLink(file, full);

    Stepsim failed = sweep(out);
    assertThat(failed.status()).isEqualTo(3);
    assertThat(failed.err())
        .contains("could not be saved", "the same command goes on")
        .doesNotContain("\tat ");
    assertThat(out.resolve("result.json")).hasSameBinaryContentAs(result);

    Files.delete(file);
    assertThat(sweep(out).err()).contains("Going on from saved work");
    assertSameAsUnbroken(out);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"seed=2", "steppers.0.load=2.6", "lots.yield=26%", "shifts.warm-up=1"})
  void workOnAnotherScenarioIsNeitherUsedNorRemoved(String setting) throws IOException {
    Path out = folder.resolve("out");
    sweep(out, "--set", setting, "--replications", "2");

    assertThat(sweep(out, "--replications", "2").err()).doesNotContain("saved work");
    assertThat(Processes.savedFiles(out)).hasSize(12);
  }

  @Slow
  @Test
  void workOnAnotherLotListIsNotUsed() {
    Path out = folder.resolve("out");
    sweep(out, "--lots", Fabs.write(folder, "lots.csv", "lot,wafers\nA,5\n").toString());

    assertThat(
            sweep(out, "--lots", Fabs.write(folder, "lots.csv", "lot,wafers\nA,6\n").toString())
                .err())
        .doesNotContain("saved work");
  }

  @Test
  void aFinishedRunLeavesNoSavedTasks() {
    Stepsim.call(
            "run",
            "scenarios/baseline.yaml",
            "--scheduler",
            "fifo",
            "--replications",
            2,
            "--json",
            "--out",
            folder)
        .json();

    assertThat(folder.resolve("saved-tasks")).doesNotExist();
  }

  private void assertSameAsUnbroken(Path out) {
    Path unbroken = folder.resolve("unbroken");
    sweep(unbroken);
    for (String name : List.of("result.json", "sweep.csv", "replications.csv")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(unbroken.resolve(name));
    }
  }

  private static Stepsim sweep(Path out, String... options) {
    return Stepsim.call(
        Stream.of(SWEEP, List.of("--out", out), List.of(options)).flatMap(List::stream).toArray());
  }
}
