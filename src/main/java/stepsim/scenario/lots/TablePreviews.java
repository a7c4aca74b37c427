package stepsim.scenario.lots;

import static stepsim.input.table.TablePreview.Field.optional;
import static stepsim.input.table.TablePreview.Field.required;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.input.InputFile;
import stepsim.input.table.TablePreview;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Fleet;

/** Shows the top of a lot list, a table of layers or a plan, with the fields that each can have. */
public final class TablePreviews {
  private static final List<TablePreview.Field> OF_LOTS =
      List.of(
          required("lot", "Lot"),
          required("wafers", "Wafers"),
          optional("layer", "Layer"),
          optional("product", "Product"),
          optional("mask", "Mask"),
          optional("setup", "Set-up family"),
          optional("release", "Release time"),
          optional("due", "Due time"),
          optional("priority", "Priority"),
          optional("weight", "Weight"),
          optional("steppers", "Qualified steppers"));

  private static final List<TablePreview.Field> OF_LAYERS =
      List.of(
          required("layer", "Layer"),
          optional("product", "Product"),
          optional("per-week", "Lots a week"),
          optional("share", "Share of the lots"),
          optional("steppers", "Qualified steppers"),
          optional("dedicated", "Dedicated"),
          optional("wafers", "Wafers a lot"),
          optional("yield", "Yield"),
          optional("mask", "Mask"),
          optional("masks", "Number of masks"),
          optional("setup", "Set-up family"),
          optional("skips", "Skipped stages"));

  private static final List<TablePreview.Field> OF_PLAN =
      List.of(
          required("stepper", "Stepper"),
          required("lot", "Lot"),
          optional("returned", "Predicted finish"));

  private TablePreviews() {}

  public static TablePreview ofLots(InputFile file, Fleet fleet, TableOptions options) {
    return TablePreview.of(
        file, LotListColumns.tableKind(fleet), options, withStages(OF_LOTS, fleet));
  }

  public static TablePreview ofLayers(InputFile file, Fleet fleet, TableOptions options) {
    return TablePreview.of(
        file, LayerTable.tableKind(fleet), options, withStages(OF_LAYERS, fleet));
  }

  public static TablePreview ofPlan(InputFile file, TableOptions options) {
    return TablePreview.of(file, PlanReader.tableKind(), options.onAnySheet(), OF_PLAN);
  }

  /** The word "time" tells a stage from any other field of its name. */
  private static List<TablePreview.Field> withStages(List<TablePreview.Field> fields, Fleet fleet) {
    Stream<TablePreview.Field> stages =
        StageColumns.subjects(fleet).stream()
            .filter(subject -> subject.kind().isEmpty() || fleet.tools().size() > 1)
            .map(
                subject ->
                    StageColumns.alignerOf(fleet).equals(Optional.of(subject.words()))
                        ? optional(StageColumns.OF_ALIGNER, "Time at the aligner")
                        : optional(subject.words() + " time", "Time at " + subject.words()));
    return Stream.concat(fields.stream(), stages).toList();
  }
}
