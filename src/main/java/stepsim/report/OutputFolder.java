package stepsim.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.stream.Collectors;
import stepsim.model.Scenario;

/** The folder that a study writes into. Each file appears whole or not at all. */
public final class OutputFolder {
  private static final int LONGEST_NAME = 80;

  private final Path path;

  /** Writes the text of one file. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFolder(Path path) {
    this.path = path;
  }

  /** Under {@code reports/runs}, whatever the scenario calls itself. */
  public static Path defaultFor(Scenario scenario) {
    String name =
        scenario.name().replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    String shortened =
        name.codePoints()
            .limit(LONGEST_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return Path.of("reports", "runs", shortened.isEmpty() ? "study" : shortened);
  }

  /** Tries the folder out, so that a long study is not run in vain. */
  public static OutputFolder open(Path path) throws IOException {
    OutputFolder folder = new OutputFolder(Files.createDirectories(path));
    Files.delete(Files.createFile(folder.draftOf("probe")));
    return folder;
  }

  void write(String name, Content content) throws IOException {
    Path draft = draftOf(name);
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Path draftOf(String name) {
    return path.resolve("." + name + "." + UUID.randomUUID() + ".tmp");
  }
}
