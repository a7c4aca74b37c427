package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.EventWords.Meaning;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;

/**
 * Names a column that the rows show not to be the field that its heading suggested, and says why.
 */
record Misreading(Header column, String reason) {
  /** Returns the columns that were misread. A column that the user chose is never among them. */
  static List<Misreading> find(LogLayout layout, LogShape shape, RowReader reader, WaferRows rows) {
    boolean hasOnlyOneSide =
        shape == LogShape.EVENT_LOG
            && layout.has("in") != layout.has("out")
            && !reader.events().hasSeen(layout.has("in") ? Meaning.START : Meaning.END);
    Optional<Misreading> ofShape =
        of(
                layout.guessed("event").filter(unused -> hasOnlyOneSide),
                "each row has both times of a stay")
            .or(
                () ->
                    of(
                        layout
                            .doubtful("wafer")
                            .filter(
                                unused ->
                                    layout.has("lot")
                                        && reader.hasLotsOfSeveralWafers()
                                        && hasOneWaferPerLot(rows)),
                        "a lot of several wafers has only one value there, as it has one product"));
    return ofShape.map(List::of).orElseGet(() -> ofModules(layout, rows));
  }

  String words() {
    return "the column %s is not read as the %s, because %s. To read it so anyway, add --column \"%s=%s\"."
        .formatted(
            Spelling.quote(column.text()), column.field(), reason, column.field(), column.text());
  }

  private static List<Misreading> ofModules(LogLayout layout, WaferRows rows) {
    boolean hasBoth = layout.has("stage") && layout.has("chamber");
    if (!hasBoth && !layout.has("recipe")) {
      return List.of();
    }
    ColumnMeanings data = new ColumnMeanings(rows);
    Optional<Misreading> ofModule =
        of(
                layout.guessed("stage").filter(unused -> hasBoth && data.stageIsStepInFab()),
                "it stays the same on a wafer's way through the chambers, as the lot's step in the"
                    + " fab does")
            .or(
                () ->
                    of(
                        layout
                            .doubtful("chamber")
                            .filter(unused -> hasBoth && data.chambersTakeTurns()),
                        "far fewer of its names work at once than it has, as with workers on"
                            + " shift"));
    Optional<Misreading> ofRecipe =
        of(
            layout.guessed("recipe").filter(unused -> data.recipeIsOfModule()),
            "it changes on a wafer's way through the tool, so it is a module's recipe and not the"
                + " lot's");
    return Stream.concat(ofModule.stream(), ofRecipe.stream()).toList();
  }

  /** A few lots may have a second value, from a bad row or a change of product. */
  private static boolean hasOneWaferPerLot(WaferRows rows) {
    return rows.wafers() < 1.5 * rows.lots();
  }

  private static Optional<Misreading> of(Optional<Header> column, String reason) {
    return column.map(one -> new Misreading(one, reason));
  }
}
