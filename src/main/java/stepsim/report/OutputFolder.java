package stepsim.report;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Scenario;

/**
 * The folder that a study writes into. Each file appears whole or not at all, and never in place of
 * somebody else's.
 */
public final class OutputFolder implements AutoCloseable {
  private static final Pattern DRAFT =
      Pattern.compile("\\..+\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
  private static final int LONGEST_NAME = 80;

  private final Path path;
  private final FolderLock lock;
  private final OwnFiles own;
  private final Map<String, Path> written = new LinkedHashMap<>();
  private final Consumer<String> notices;

  /** Writes the text of one file. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes one file that is not text. */
  interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFolder(Path path, FolderLock lock, Consumer<String> notices) throws IOException {
    this.notices = notices;
    own = new OwnFiles(path);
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
   * @param notices hears of each file that gets another name than usual
   * @throws FolderLock.Taken if another study has it
   */
  public static OutputFolder open(Path path, Consumer<String> notices) throws IOException {
    FolderLock lock = FolderLock.take(Files.createDirectories(path));
    try {
      OutputFolder folder = new OutputFolder(path, lock, notices);
      Files.createFile(folder.draftOf("probe"));
      folder.removeDrafts();
      return folder;
    } catch (IOException e) {
      lock.close();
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

  Path write(String name, Content content) throws IOException {
    return writeBytes(
        name,
        bytes -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  Path writeBytes(String name, Bytes content) throws IOException {
    Path draft = draftOf(name);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Path file = own.place(draft, name);
      own.tidy(draft);
      written.put(name, file);
      if (!file.endsWith(name)) {
        notices.accept(renaming(name));
      }
      return file;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Where the file with this usual name went. */
  Path fileOf(String name) {
    return written.getOrDefault(name, path.resolve(name));
  }

  String nameOf(String name) {
    return written.containsKey(name) ? String.valueOf(fileOf(name).getFileName()) : name;
  }

  /** In words, each file so far that did not get its usual name. */
  List<String> renamings() {
    return written.keySet().stream()
        .filter(name -> !nameOf(name).equals(name))
        .map(this::renaming)
        .toList();
  }

  /** They stay, since one may be the plan that this study was given. */
  void noticeLeftovers() {
    List<String> earlier =
        own.names()
            .filter(
                name ->
                    !written.containsValue(path.resolve(name))
                        && !written.containsKey(name)
                        && Files.exists(path.resolve(name)))
            .sorted()
            .toList();
    if (!earlier.isEmpty()) {
      notices.accept(path + " also has " + Names.series(earlier) + " from an earlier study.");
    }
  }

  private String renaming(String name) {
    return name
        + " is not as stepsim wrote it, so it is left alone. The new one is "
        + nameOf(name)
        + ".";
  }

  private Path draftOf(String name) {
    return path.resolve("." + name + "." + UUID.randomUUID() + ".tmp");
  }
}
