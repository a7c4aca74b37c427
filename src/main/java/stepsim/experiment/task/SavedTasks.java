package stepsim.experiment.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import stepsim.model.Scenario;
import stepsim.output.Fingerprint;
import stepsim.output.OutputFolder;
import stepsim.scenario.ScenarioText;

/**
 * Finished tasks in an output folder. Each design has a file that is named by a fingerprint of the
 * program and the scenario, so nothing else's work is ever read. A line is one replication, with a
 * checksum that a line cut short by a crash or a full disk fails.
 */
public final class SavedTasks implements TaskStore {
  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{1,8}) (\\d{1,9}) (.*)", Pattern.DOTALL);

  private final Path folder;
  private final Consumer<String> notices;
  private final ScenarioText.Writer texts = new ScenarioText.Writer();
  private final IdentityHashMap<Scenario, String> fingerprints = new IdentityHashMap<>();
  private final Set<Path> used = new HashSet<>();
  private @Nullable String program;
  private boolean toldOfSavedWork;

  public SavedTasks(OutputFolder output, Consumer<String> notices) {
    folder = output.path().resolve("saved-tasks");
    this.notices = notices;
  }

  @Override
  public synchronized <T> List<Optional<T>> find(List<Task<T>> tasks) {
    List<Optional<T>> results = new ArrayList<>();
    Path open = null;
    Map<Integer, String> saved = Map.of();
    for (Task<T> task : tasks) {
      Path file = fileOf(task);
      if (!file.equals(open)) {
        open = file;
        saved = read(file);
      }
      results.add(
          Optional.ofNullable(saved.get(task.replication()))
              .map(json -> TaskJson.read(json, task.kind())));
    }
    long found = results.stream().filter(Optional::isPresent).count();
    if (found > 0 && !toldOfSavedWork) {
      toldOfSavedWork = true;
      notices.accept(
          "Going on from saved work: "
              + found
              + " of the first "
              + tasks.size()
              + " tasks are done.");
    }
    return results;
  }

  @Override
  public <T> void save(Task<T> task, T result) {
    String record = task.replication() + " " + TaskJson.write(result);
    // The line starts with a break, in case the one before it was cut short.
    append(task, "\n" + checksum(record) + " " + record);
  }

  /** Removes what this study has used, and leaves any other's. */
  public synchronized void discard() throws IOException {
    for (Path file : used) {
      Files.deleteIfExists(file);
    }
    if (Files.isDirectory(folder)) {
      try (Stream<Path> left = Files.list(folder)) {
        if (left.findAny().isEmpty()) {
          Files.delete(folder);
        }
      }
    }
  }

  private synchronized void append(Task<?> task, String line) {
    try {
      Files.createDirectories(folder);
      Files.writeString(fileOf(task), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<Integer, String> read(Path file) {
    Map<Integer, String> records = new HashMap<>();
    if (!Files.isRegularFile(file)) {
      return records;
    }
    try {
      // Decoded leniently, since a cut can fall inside a character.
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
        Matcher parts = LINE.matcher(line);
        if (parts.matches() && parts.group(1).equals(checksum(line.substring(parts.start(2))))) {
          records.put(Integer.valueOf(parts.group(2)), parts.group(3));
        }
      }
      return records;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path fileOf(Task<?> task) {
    String fingerprint = fingerprints.computeIfAbsent(task.scenario(), this::fingerprint);
    Path file = folder.resolve(task.kind().name() + "-" + fingerprint + ".txt");
    used.add(file);
    return file;
  }

  /**
   * No task depends on the number of replications or on costs, so a change of those keeps the work.
   */
  private String fingerprint(Scenario scenario) {
    ScenarioText text = texts.of(scenario.copy().replications(1).costs(Optional.empty()).build());
    try {
      program = program == null ? Fingerprint.ofProgram() : program;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Fingerprint.of(program, text.yaml(), text.lots(), text.layers());
  }

  private static String checksum(String record) {
    CRC32 crc = new CRC32();
    crc.update(record.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(crc.getValue());
  }
}
