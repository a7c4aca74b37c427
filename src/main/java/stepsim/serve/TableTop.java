package stepsim.serve;

import java.util.Optional;
import stepsim.analysis.calibrate.log.LogPreview;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.TableReading;
import stepsim.input.InputFile;
import stepsim.input.Problems;
import stepsim.input.table.TablePreview;
import stepsim.scenario.TableContext;
import stepsim.scenario.lots.TablePreviews;
import stepsim.serve.Uploads.Part;

/**
 * What the page shows of one of the user's tables.
 *
 * @param shape the kind of log, if the table is a log with all the columns that it needs
 */
record TableTop(TablePreview table, Optional<String> shape) {

  /** A log is read by the request's options, and any other table by its scenario's keys. */
  static TableTop of(Call call) {
    Uploads uploads = call.uploads();
    Optional<InputFile> log = uploads.find(Part.of(FileKind.LOG));
    if (log.isPresent()) {
      LogPreview preview = LogPreview.of(log.get(), TableReading.alone(call.options()));
      return new TableTop(preview.table(), preview.shape());
    }
    TableContext context = TableContext.of(uploads.get(Part.SCENARIO));
    TablePreview table =
        uploads
            .find(Part.LAYERS)
            .map(file -> ofLayers(file, context))
            .or(
                () ->
                    uploads
                        .find(Part.of(FileKind.PLAN))
                        .map(file -> TablePreviews.ofPlan(file, context.options())))
            .orElseGet(
                () ->
                    TablePreviews.ofLots(
                        uploads.get(Part.of(FileKind.LOTS)), context.fleet(), context.options()));
    return new TableTop(table, Optional.empty());
  }

  /** A sheet that is chosen may be that of the lots, in another workbook. */
  private static TablePreview ofLayers(InputFile file, TableContext context) {
    return new Problems()
        .attempt(() -> TablePreviews.ofLayers(file, context.fleet(), context.options()))
        .orElseGet(
            () -> TablePreviews.ofLayers(file, context.fleet(), context.options().onAnySheet()));
  }
}
