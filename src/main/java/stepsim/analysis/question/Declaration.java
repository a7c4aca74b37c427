package stepsim.analysis.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that the front doors (terminal, server and Java API) know of a question.
 *
 * @param name the name of its command and of its route
 * @param title the question in the user's words
 * @param help what its command does, in one sentence
 * @param notes the lines that end the command's help, with an example among them
 * @param files the files that it reads; the one that it is about comes first
 */
public record Declaration(
    String name,
    String title,
    String help,
    List<String> notes,
    List<FileOption> files,
    List<Option<?>> options,
    Set<Trait> traits) {

  /** A way in which a question differs from one that works on one thread and saves a report. */
  public enum Trait {
    /** The question only reads its input, so it saves nothing and never waits behind a study. */
    ANSWERS_AT_ONCE,
    /** The question can use several cores. */
    PARALLEL,
    /** Finished tasks are kept when the study ends, for a wider study to build on. */
    KEEPS_TASKS,
    /** The results go straight into the scenario's folder, and not into a subfolder. */
    MAIN_RESULT
  }

  public static Builder of(String name, String title) {
    return new Builder(name, title);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the file that the question is about. The paper's experiment needs none. */
  public Optional<FileOption> mainFile() {
    return files.stream().filter(file -> file.name().isEmpty()).findFirst();
  }

  public boolean isAboutScenario() {
    return mainFile().filter(file -> file.kind() == FileKind.SCENARIO).isPresent();
  }

  /** Collects the parts of a declaration. Files and options are shown in the order given. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<String> notes = new ArrayList<>();
    private final List<FileOption> files = new ArrayList<>();
    private final List<Option<?>> options = new ArrayList<>();
    private final List<Option<?>> ofScenario = new ArrayList<>();
    private String help = "";

    private Builder(String name, String title) {
      this.name = name;
      this.title = title;
    }

    public Builder help(String sentence) {
      help = sentence;
      return this;
    }

    public Builder note(String line) {
      notes.add(line);
      return this;
    }

    /** Adds an example, as the words that follow the command's name on one or more lines. */
    public Builder example(String arguments, String... furtherLines) {
      note("Example: stepsim " + name + " " + arguments);
      Stream.of(furtherLines).forEach(line -> note(" ".repeat(11) + line));
      return this;
    }

    /**
     * Takes a scenario and any lot list, with the options that change them or help to read them.
     */
    public Builder aboutScenario() {
      ofScenario.addAll(CommonOptions.OF_SCENARIO);
      return file(FileOption.SCENARIO).file(FileOption.LOTS);
    }

    public Builder file(FileOption file) {
      files.add(file);
      return this;
    }

    public Builder options(Option<?>... some) {
      return options(List.of(some));
    }

    public Builder options(List<Option<?>> some) {
      options.addAll(some);
      return this;
    }

    public Declaration build(Trait... traits) {
      List<Option<?>> all = Stream.concat(options.stream(), ofScenario.stream()).toList();
      return new Declaration(
          name, title, help, List.copyOf(notes), List.copyOf(files), all, Set.of(traits));
    }
  }
}
