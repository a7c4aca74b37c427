package stepsim.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepsim.model.Scenario;
import stepsim.output.words.Names;

/**
 * The folder that a study writes into. Each file appears whole or not at all, and never in place of
 * somebody else's.
 */
public final class OutputFolder implements AutoCloseable {
  private static final Pattern DRAFT =
      Pattern.compile("\\..+\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
  private static final String EARLIER = "earlier.";

  /** What schedule saves is meant as the input of later commands. */
  private static final Pattern PLAN = Pattern.compile("plan(\\.\\d+)?\\.csv");

  private final Path path;
  private final FolderLock lock;
  private final OwnFiles own;
  private final Map<String, Path> written = new LinkedHashMap<>();
  private final List<Path> inputs = new ArrayList<>();
  private final Consumer<String> notices;

  /** Writes the text of one file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes one file that is not text. */
  public interface Bytes {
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
    return FolderNames.under(Path.of("reports", "runs"), scenario.name());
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

  /** The study read these files, so it must find them again when it is repeated. */
  public void leaveInPlace(List<Path> files) {
    inputs.addAll(files);
  }

  public Path path() {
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

  public Path write(String name, Content content) throws IOException {
    return writeBytes(
        name,
        bytes -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  public Path writeBytes(String name, Bytes content) throws IOException {
    Path draft = draftOf(name);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Path file = own.place(draft, name, inputs);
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
  public Path fileOf(String name) {
    return written.getOrDefault(name, path.resolve(name));
  }

  public String nameOf(String name) {
    return written.containsKey(name) ? String.valueOf(fileOf(name).getFileName()) : name;
  }

  /** Renames what only an earlier study wrote, lest it pass for a part of this one. */
  public void setLeftoversAside() throws IOException {
    List<String> renamed = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (String name : own.names().filter(this::isLeftOver).sorted().toList()) {
      Path file = path.resolve(name);
      if (OwnFiles.isAmong(file, inputs)) {
        continue;
      }
      if (own.isAsWritten(file) && !PLAN.matcher(name).matches()) {
        own.place(file, EARLIER + name, inputs);
        renamed.add(name);
      } else {
        left.add(name);
      }
    }
    if (!renamed.isEmpty()) {
      notices.accept(
          path
              + " had "
              + Names.series(renamed)
              + " from an earlier study. Such files now have \""
              + EARLIER
              + "\" before their names.");
    }
    if (!left.isEmpty()) {
      notices.accept(path + " also has " + Names.series(left) + " from an earlier study.");
    }
  }

  private boolean isLeftOver(String name) {
    Path file = path.resolve(name);
    boolean isCurrent = written.containsValue(file) || written.containsKey(name);
    return !isCurrent && !name.startsWith(EARLIER) && Files.exists(file);
  }

  private String renaming(String name) throws IOException {
    Path usual = path.resolve(name);
    boolean isInput = Files.exists(usual) && OwnFiles.isAmong(usual, inputs);
    String reason = isInput ? " is an input of this study" : " is not as stepsim wrote it";
    return name + reason + ", so it is left alone. The new one is " + nameOf(name) + ".";
  }

  private Path draftOf(String name) {
    return path.resolve("." + name + "." + UUID.randomUUID() + ".tmp");
  }
}
