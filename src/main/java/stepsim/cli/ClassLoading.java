package stepsim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Runs the usual commands on a tiny scenario. The launchers call it once, and have Java keep the
 * classes that it loads in an archive, from which later commands start sooner.
 */
public final class ClassLoading {
  private static final String BRIEFLY =
      " --set shifts.count=3 --set shifts.warm-up=1 --replications 2 --evaluations 50";

  private ClassLoading() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("stepsim");
    try {
      runCommands(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void runCommands(Path folder) {
    String scenario = folder.resolve("scenario.yaml").toString();
    String lots = folder.resolve("lots.csv").toString();
    String out = folder.resolve("results").toString();
    run("init", folder.toString());
    run("check", scenario);
    run("run" + BRIEFLY, scenario, "--out", out);
    run("size-ports --ports 2,4" + BRIEFLY, scenario, "--out", out);
    run("schedule --evaluations 50", scenario, "--lots", lots, "--out", out);
  }

  private static void run(String words, String... paths) {
    String[] args =
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(paths)).toArray(String[]::new);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    if (Main.run(args, nowhere, Terminal.piped(nowhere)) != 0) {
      throw new IllegalStateException("This failed: stepsim " + String.join(" ", args));
    }
  }
}
