package stepsim.analysis.calibrate.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.time.DateFormat;
import stepsim.input.table.time.Zone;

/** Holds a log that a test has read, with all that the user was told about it. */
record ReadLog(Log log, String said) {
  static String fault(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/faults/logs", name + ".csv"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ReadLog of(String text) {
    return of(text, TableOptions.NONE, OptionalLong.empty());
  }

  static ReadLog of(String text, TableOptions options, OptionalLong unit) {
    List<String> notices = new ArrayList<>();
    Log log =
        LogReader.read(InputFile.ofText("log.csv", text), options, unit, notices::add, share -> {});
    return new ReadLog(log, String.join("\n", notices));
  }

  static ReadLog inZone(String text, String zone) {
    return with(text, Map.of(), Optional.empty(), Optional.of(Zone.read(value(zone))));
  }

  static ReadLog inFormat(String text, String pattern) {
    return with(text, Map.of(), Optional.of(DateFormat.of(value(pattern))), Optional.empty());
  }

  static ReadLog withColumn(String text, String field, String heading) {
    return with(text, Map.of(field, value(heading)), Optional.empty(), Optional.empty());
  }

  List<LoggedLot> lots() {
    return log.tools().get(0).lots();
  }

  /** Returns each lot's name, size, start and end, with times counted from the first start. */
  List<String> timetable() {
    long zero = lots().get(0).start();
    return lots().stream()
        .map(
            lot ->
                "%s of %d: %d to %d"
                    .formatted(lot.name(), lot.wafers(), lot.start() - zero, lot.end() - zero))
        .sorted()
        .toList();
  }

  private static ReadLog with(
      String text, Map<String, Value> columns, Optional<DateFormat> format, Optional<Zone> zone) {
    return of(
        text,
        new TableOptions(
            Optional.empty(),
            Optional.empty(),
            columns,
            Optional.empty(),
            format,
            zone,
            Optional.empty()),
        OptionalLong.empty());
  }

  private static Value value(String text) {
    return new Value("the option", "the value", text);
  }
}
