package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;
import stepsim.input.InputFile;
import stepsim.input.Problems;
import stepsim.input.table.TablePreview;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;

/**
 * The top of a log, with the fields that a log can have.
 *
 * @param shape what kind of log it is, as in "a wafer history"; empty while it lacks a column
 */
public record LogPreview(Optional<String> shape, TablePreview table) {
  private static final List<TablePreview.Field> FIELDS =
      List.of(
          TablePreview.Field.optional("lot", "Lot"),
          TablePreview.Field.optional("wafer", "Wafer or slot"),
          TablePreview.Field.optional("chamber", "Chamber or module"),
          TablePreview.Field.optional("stage", "Stage"),
          TablePreview.Field.optional("in", "Time in"),
          TablePreview.Field.optional("out", "Time out"),
          TablePreview.Field.optional("time", "Time of an event"),
          TablePreview.Field.optional("event", "Kind of event"),
          TablePreview.Field.optional("wafers", "Wafers in the lot"),
          TablePreview.Field.optional("release", "Release time"),
          TablePreview.Field.optional("tool", "Tool"),
          TablePreview.Field.optional("recipe", "Recipe or layer"),
          TablePreview.Field.optional("mask", "Mask"),
          TablePreview.Field.optional("setup", "Set-up family"),
          TablePreview.Field.optional("day", "Day"));

  public static LogPreview of(InputFile file, TableOptions options) {
    LogLayout layout = new LogLayout(file, options);
    Optional<LogShape> shape = new Problems().attempt(layout::shape);
    TableKind kind = shape.isPresent() ? layout.kind() : LogHeadings.ALL;
    return new LogPreview(shape.map(LogShape::words), TablePreview.of(file, kind, options, FIELDS));
  }
}
