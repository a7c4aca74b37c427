package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;

/** The files that a command reads, and how to read them. */
final class InputOptions implements Shorthands {
  @Parameters(paramLabel = "SCENARIO", description = "The scenario file (YAML).")
  private @Nullable Path scenarioFile;

  @Option(
      names = "--lots",
      paramLabel = "FILE",
      description = "A lot list (CSV, TSV, xlsx or xls) in place of the scenario's supply.")
  private @Nullable Path lotsFile;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADING",
      description = "Read a field from this column, as in wafers=Menge. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of files that are not Unicode, as in Big5. Default: windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, where the dates themselves do not show it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet with the lots.")
  private @Nullable String sheet;

  /** Kept, since a sweep reads them for every design, and a pipe can be read only once. */
  private final Map<Path, InputFile> opened = new HashMap<>();

  @Override
  public Stream<KeyOverride> overrides() {
    return Stream.of(
            Shorthands.one("--encoding", "tables.encoding", encoding),
            Shorthands.one("--date-order", "tables.date-order", dateOrder),
            Stream.ofNullable(sheet)
                .map(name -> KeyOverride.ofText("--sheet " + name, "tables.sheet", name)),
            columns.stream().map(InputOptions::column))
        .flatMap(Function.identity());
  }

  ScenarioFile read(List<KeyOverride> overrides, Consumer<String> notices) {
    return ScenarioReader.read(
        open(requireNonNull(scenarioFile)),
        overrides,
        Optional.ofNullable(lotsFile).map(this::open),
        notices);
  }

  void requireList(Scenario scenario, String command) {
    if (!(scenario.supply() instanceof Supply.Listed)) {
      throw new InputException(
          String.valueOf(scenarioFile),
          command + " needs listed lots. Give them with --lots FILE.");
    }
  }

  InputException noLots(String command) {
    return new InputException(
        String.valueOf(lotsFile == null ? scenarioFile : lotsFile),
        command + " needs at least one lot.");
  }

  private InputFile open(Path path) {
    return opened.computeIfAbsent(path, InputFile::of);
  }

  private static KeyOverride column(String choice) {
    String origin = "--column " + choice;
    int equals = choice.indexOf('=');
    if (equals <= 0) {
      throw new InputException(origin, "write FIELD=HEADING, as in wafers=Menge.");
    }
    // A dot would start another key, and headings are matched without their dots.
    return KeyOverride.ofText(
        origin,
        "tables.columns." + choice.substring(0, equals).replace('.', '-'),
        choice.substring(equals + 1));
  }
}
