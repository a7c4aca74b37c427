package stepsim.analysis.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stepsim.analysis.report.Report;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.model.Scenario;
import stepsim.output.words.Names;
import stepsim.scenario.KeyOverride;

/**
 * The options of a study as they were typed, whether in a terminal, a URL or a program. Names have
 * no dashes in front, and a flag has no values.
 */
public record Options(Map<String, List<String>> values) {

  /** Those that stand for a scenario key. */
  private static final List<Shorthand> SHORTHANDS =
      List.of(
          new Shorthand("seed", "seed"),
          new Shorthand("replications", "replications"),
          new Shorthand("scheduler", "scheduler.name"),
          new Shorthand("evaluations", "scheduler.evaluations"),
          new Shorthand("objective", "scheduler.objective"));

  private static final Set<String> REPEATABLE = Set.of("set", "factor", "column");
  private static final Set<String> WITHOUT_EFFECT = Set.of("out", "json", "quiet", "threads");
  private static final Set<String> IN_RESOLVED_FILES =
      Set.of(
          "set",
          "seed",
          "lots",
          "column",
          "encoding",
          "date-order",
          "sheet",
          "scheduler",
          "evaluations");

  private record Shorthand(String option, String key) {}

  /** From NAME=VALUE, as in ports=2..8. */
  public static Options parse(List<String> assignments) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals <= 0) {
        throw new InputException(assignment, "write NAME=VALUE, as in ports=2..8.");
      }
      values
          .computeIfAbsent(assignment.substring(0, equals), unused -> new ArrayList<>())
          .add(assignment.substring(equals + 1));
    }
    return new Options(values);
  }

  /** For options that no parser of a command line has checked. */
  public Options allowing(List<String> known) {
    values.forEach(
        (name, given) -> {
          if (!known.contains(name)) {
            throw new InputException(
                name, "there is no such option here. The options are " + Names.series(known) + ".");
          }
          if (given.size() > 1 && !REPEATABLE.contains(name)) {
            throw new InputException(name, "give this option only once.");
          }
        });
    return this;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public Optional<String> text(String name) {
    return all(name).stream().findFirst();
  }

  public Optional<Value> value(String name) {
    return text(name).map(given -> new Value(origin(name), "the value", given));
  }

  /** As errors name it. */
  public String origin(String name) {
    return "--" + name + " " + text(name).orElse("");
  }

  /** Those of set come first, so that a named option has the last word. */
  public List<KeyOverride> overrides() {
    Stream<KeyOverride> named =
        SHORTHANDS.stream().flatMap(one -> override(one.option(), one.key()));
    return Stream.concat(all("set").stream().map(KeyOverride::parse), named).toList();
  }

  Stream<KeyOverride> override(String name, String key) {
    return text(name).map(given -> new KeyOverride(origin(name), key, given)).stream();
  }

  /**
   * The words after "stepsim" that give a study's figures again from the files that it saved. There
   * are none for a sweep over lot lists, since those are not saved.
   */
  public List<String> repeatCommand(String command, Scenario scenario, boolean takesScenario) {
    if (variesLotList()) {
      return List.of();
    }
    List<String> words = new ArrayList<>(List.of(command));
    if (takesScenario) {
      words.add(Report.RESOLVED_SCENARIO);
    }
    // The resolved scenario may have the warm-up that was found, but not the doubts about it.
    if (scenario.shifts().findsWarmUp()) {
      words.addAll(List.of("--set", "shifts.warm-up=auto"));
    }
    for (String name : values.keySet()) {
      if (name.equals("plan")) {
        words.addAll(List.of("--plan", Report.RESOLVED_PLAN));
      } else if (!WITHOUT_EFFECT.contains(name)
          && !(takesScenario && IN_RESOLVED_FILES.contains(name))) {
        words.addAll(words(name));
      }
    }
    return words;
  }

  private boolean variesLotList() {
    return all("factor").stream()
        .anyMatch(factor -> factor.matches("(?s)\\s*lots\\b.*\\bfile\\b.*"));
  }

  /** The same with one more. */
  public Options with(String name, String value) {
    Map<String, List<String>> more = new LinkedHashMap<>(values);
    more.put(name, List.of(value));
    return new Options(more);
  }

  /** As a command line has them. */
  public List<String> words() {
    return values.keySet().stream().flatMap(name -> words(name).stream()).toList();
  }

  private List<String> words(String name) {
    String option = "--" + name;
    return all(name).isEmpty()
        ? List.of(option)
        : all(name).stream().flatMap(value -> Stream.of(option, value)).toList();
  }
}
