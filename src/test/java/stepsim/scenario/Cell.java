package stepsim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.input.InputFile;
import stepsim.model.Layer;
import stepsim.model.Scenario;

/** Reads a cell with named tools, followed by the keys and the tables that a test gives. */
final class Cell {
  /** The keys of a test begin on line 4. */
  static final String TOOLS =
      """
      steppers:
        - {name: old, count: 2, stages: [{name: barc, time: 1}, {name: scanner, time: 1, mask: true}]}
        - {name: new, names: [LT03], stages: [{name: scanner, time: 1, mask: true}]}
      """;

  static final String SUPPLY = "~lots: {per-hour: 1}";

  final List<String> notices = new ArrayList<>();
  private final List<InputFile> tables = new ArrayList<>();

  /** In this and in the keys, a tilde ends a line. */
  Cell with(String name, String rows) {
    tables.add(InputFile.ofText(name, rows.replace('~', '\n')));
    return this;
  }

  ScenarioFile open(String keys, String... settings) {
    InputFile file = InputFile.ofText("fab.yaml", TOOLS + keys.replace('~', '\n')).beside(tables);
    List<KeyOverride> overrides = Stream.of(settings).map(KeyOverride::parse).toList();
    return ScenarioReader.read(file, overrides, Optional.empty(), notices::add);
  }

  Scenario read(String keys, String... settings) {
    return open(keys, settings).scenario();
  }

  List<Layer> layers(String keys, String... settings) {
    return read(keys, settings).supply().layers().all();
  }

  List<Layer> table(String rows, String... settings) {
    return with("mix.csv", rows).layers("layers: mix.csv" + SUPPLY, settings);
  }
}
