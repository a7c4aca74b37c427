package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts other Java processes, and waits on what they do. */
final class Processes {
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(3);

  private Processes() {}

  static ProcessBuilder java(Path log, String classPath, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
    command.addAll(arguments);
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }

  /** Fails with the log if the process ends first. */
  static void await(Callable<Boolean> condition, Process process, Path log) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(process.isAlive() && System.nanoTime() - start < PATIENCE_NANOS)
          .as(Files.readString(log))
          .isTrue();
      Thread.sleep(10);
    }
  }

  static List<Path> savedFiles(Path out) throws IOException {
    Path saved = out.resolve("saved-tasks");
    if (!Files.isDirectory(saved)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(saved)) {
      return files.sorted().toList();
    }
  }

  static long savedTasks(Path out) throws IOException {
    long count = 0;
    for (Path file : savedFiles(out)) {
      count += Files.readAllLines(file).stream().filter(line -> line.endsWith("}")).count();
    }
    return count;
  }
}
