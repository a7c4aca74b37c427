package stepsim.analysis.report;

import java.util.List;
import java.util.function.Consumer;
import stepsim.measure.trace.TraceEvent;
import stepsim.model.Fleet;
import stepsim.output.DataTable;
import stepsim.output.OutputFolder;
import stepsim.output.words.Names;

/** The rows of {@code trace.csv}. */
public final class TraceTable {
  /** One event of one replication. */
  public record Row(int replication, TraceEvent event) {}

  private TraceTable() {}

  /**
   * Times count from the origin. The source is asked for its events only when the file is written.
   */
  public static OutputFolder.Content of(
      Fleet fleet, long origin, Consumer<Consumer<TraceEvent>> source) {
    return out ->
        columns(fleet, origin).stream(
            out, rows -> source.accept(event -> rows.accept(new Row(1, event))));
  }

  public static OutputFolder.Content ofReplications(Fleet fleet, Consumer<Consumer<Row>> source) {
    return out -> columns(fleet, 0).whole("replication", Row::replication).stream(out, source);
  }

  private static DataTable<Row> columns(Fleet fleet, long origin) {
    return new DataTable<Row>(List.of())
        .minutes("time_min", row -> (double) (row.event().time() - origin))
        .text("event", row -> Names.key(row.event().kind()))
        .optionalWhole("stepper", row -> row.event().stepper())
        .stepperName("stepper", fleet, row -> row.event().stepper())
        .text("lot", row -> row.event().lot().orElse(""))
        .optionalWhole("wafer", row -> row.event().wafer())
        .text("place", row -> row.event().place().orElse(""))
        .optionalWhole("chamber", row -> row.event().chamber());
  }
}
