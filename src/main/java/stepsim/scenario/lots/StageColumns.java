package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Route;
import stepsim.model.Stage;
import stepsim.model.Tool;

/**
 * The columns of a lot list or of a table of layers that hold times at stages. A column is headed
 * by a stage's name, or by a heading such as "scanner on old" for one kind of tool.
 */
public final class StageColumns {
  /** In place of a time, this word leaves the stage out. */
  public static final String SKIP = "skip";

  /** A column that is chosen for this field stays with the aligner, whatever that is called. */
  static final String OF_ALIGNER = "time at the aligner";

  static final String SAVED_SUFFIX = "_time_min";

  private StageColumns() {}

  /**
   * What a column's times are for.
   *
   * @param kind the name of one kind of tool; empty if the times hold on all
   * @param isShared whether the stage's work is spread over several chambers
   */
  record Subject(String stage, Optional<String> kind, boolean isShared) {
    String words() {
      return stage + kind.map(name -> " on " + name).orElse("");
    }

    String savedHeading() {
      return stage + kind.map(name -> "_on_" + name).orElse("") + SAVED_SUFFIX;
    }

    /** Stages of different tools share a field if their names differ only in case and spacing. */
    String field() {
      return Header.STAGE + Header.simplify(words());
    }

    String savedField() {
      return Header.STAGE + savedHeading();
    }

    /** Returns a route that gives only this time, or that only skips this stage. */
    Route route(Optional<Distribution> time) {
      Route plain =
          time.map(one -> new Route(Map.of(stage, one), Set.of(), Map.of()))
              .orElseGet(() -> new Route(Map.of(), Set.of(stage), Map.of()));
      return kind.map(name -> new Route(Map.of(), Set.of(), Map.of(name, plain))).orElse(plain);
    }

    /** Returns the part of a route that this column belongs to. */
    Route partOf(Route route) {
      return kind.map(name -> route.onKinds().getOrDefault(name, Route.USUAL)).orElse(route);
    }
  }

  /** Returns every stage, and then every stage of every kind that has a name. */
  static List<Subject> subjects(Fleet fleet) {
    List<Subject> subjects = new ArrayList<>();
    for (String stage : fleet.stageNames()) {
      boolean isShared =
          fleet.stages().stream().anyMatch(one -> one.name().equals(stage) && one.chambers() > 1);
      subjects.add(new Subject(stage, Optional.empty(), isShared));
    }
    for (Tool tool : fleet.tools()) {
      if (tool.name().isPresent()) {
        tool.stages()
            .forEach(
                stage ->
                    subjects.add(new Subject(stage.name(), tool.name(), stage.chambers() > 1)));
      }
    }
    return subjects;
  }

  /**
   * Adds the stages' headings to those of a kind of table, and returns their fields.
   *
   * @param reserved headings that keep their meaning even if a stage has that name. The stage is
   *     then reached by a heading such as "mask time"
   */
  static Set<String> addTo(
      Map<String, String> vocabulary,
      Map<String, String> savedFields,
      Fleet fleet,
      Set<String> reserved) {
    Set<String> fields = new HashSet<>();
    for (Subject subject : subjects(fleet)) {
      String heading = Header.simplify(subject.words());
      if (!reserved.contains(heading) && !heading.isEmpty()) {
        vocabulary.put(heading, subject.field());
      }
      vocabulary.putIfAbsent(heading + "time", subject.field());
      savedFields.put(subject.savedHeading(), subject.savedField());
      fields.addAll(List.of(subject.field(), subject.savedField()));
    }
    alignerOf(fleet)
        .ifPresent(
            stage ->
                vocabulary.putIfAbsent(
                    Header.simplify(OF_ALIGNER),
                    new Subject(stage, Optional.empty(), false).field()));
    return fields;
  }

  /** Returns the aligner's name, if all tools that have one call it the same. */
  static Optional<String> alignerOf(Fleet fleet) {
    List<String> names =
        fleet.stages().stream().filter(Stage::mask).map(Stage::name).distinct().toList();
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  /** Returns the column of each subject that the table has one for. */
  static Map<Subject, Header> in(Table table, Fleet fleet) {
    Map<Subject, Header> columns = new LinkedHashMap<>();
    for (Subject subject : subjects(fleet)) {
      table
          .header(subject.savedField())
          .or(() -> table.header(subject.field()))
          .ifPresent(header -> columns.put(subject, header));
    }
    return columns;
  }

  static boolean isSkip(Value cell) {
    return cell.text().equalsIgnoreCase(SKIP);
  }

  /** Says why a route cannot be run, in words that follow the name of its lot or layer. */
  public static Optional<String> objection(Route route, Fleet fleet) {
    for (Tool tool : fleet.tools()) {
      List<Stage> skipped =
          tool.stages().stream().filter(stage -> route.timeAt(tool, stage).isEmpty()).toList();
      Optional<Stage> aligner = skipped.stream().filter(Stage::mask).findAny();
      if (aligner.isPresent()) {
        return Optional.of(
            "skips the stage "
                + Spelling.quote(aligner.get().name())
                + ", but that is the aligner, which every wafer must visit");
      }
      if (skipped.size() == tool.stages().size()) {
        return Optional.of("skips every stage of a tool, but a wafer must visit at least one");
      }
    }
    return Optional.empty();
  }
}
