package stepsim.scenario.lots;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

/** Reads lot lists that are written on one line, with a tilde for each line's end. */
final class Lists {
  private Lists() {}

  static List<LotTicket> read(String yaml, String rows, List<String> notices, String... settings) {
    return Fabs.tickets(open(yaml, rows, notices, settings).scenario());
  }

  static ScenarioFile open(String yaml, String rows, List<String> notices, String... settings) {
    return ScenarioReader.read(
        InputFile.ofText("fab.yaml", yaml),
        Stream.of(settings).map(KeyOverride::parse).toList(),
        Optional.of(file("lots.csv", rows)),
        notices::add);
  }

  static InputFile file(String name, String rows) {
    return InputFile.ofText(name, rows.replace('~', '\n'));
  }
}
