package stepsim.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Scenario;

/** The folder that a study writes into. Each file appears whole or not at all. */
public final class OutputFolder implements AutoCloseable {
  private static final Pattern DRAFT =
      Pattern.compile("\\..+\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
  private static final int LONGEST_NAME = 80;

  private final Path path;
  private final FolderLock lock;

  /** Writes the text of one file. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFolder(Path path, FolderLock lock) {
    this.path = path;
    this.lock = lock;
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

  /**
   * Takes the folder and tries it out, so that a long study is not run in vain.
   *
   * @throws FolderLock.Taken if another study has it
   */
  public static OutputFolder open(Path path) throws IOException {
    OutputFolder folder = new OutputFolder(path, FolderLock.take(Files.createDirectories(path)));
    try {
      Files.createFile(folder.draftOf("probe"));
      folder.removeDrafts();
      return folder;
    } catch (IOException e) {
      folder.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  Path path() {
    return path;
  }

  /** A study that was killed may have left one. */
  private void removeDrafts() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      for (Path file :
          files
              .filter(one -> DRAFT.matcher(String.valueOf(one.getFileName())).matches())
              .toList()) {
        Files.delete(file);
      }
    }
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
