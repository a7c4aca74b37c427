package stepsim.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import stepsim.model.Scenario;
import stepsim.study.PlanResult;
import stepsim.study.Replay;
import stepsim.study.TaskRunner;
import stepsim.study.TraceEvent;
import stepsim.study.Traces;

/** The rows of {@code trace.csv}. */
final class TraceTable {
  record Row(int replication, TraceEvent event) {}

  private TraceTable() {}

  /** Times count from the given one. */
  private static DataTable<Row> of(List<Row> rows, long origin) {
    return new DataTable<>(rows)
        .minutes("time_min", row -> (double) (row.event().time() - origin))
        .text("event", row -> Names.key(row.event().kind()))
        .optionalWhole("stepper", row -> row.event().stepper())
        .text("lot", row -> row.event().lot().orElse(""))
        .optionalWhole("wafer", row -> row.event().wafer())
        .text("place", row -> row.event().place().orElse(""))
        .optionalWhole("chamber", row -> row.event().chamber());
  }

  static void write(Writer out, Replay replay) throws IOException {
    of(
            replay.trace().stream().map(event -> new Row(replay.replication(), event)).toList(),
            replay.opening())
        .writeTo(out);
  }

  static void write(Writer out, PlanResult result) throws IOException {
    of(List.of(), 0).stream(
        out, rows -> Traces.ofPlan(result, event -> rows.accept(new Row(1, event))));
  }

  /** One replication after another, with none kept in memory. The runner must have one thread. */
  static void write(Writer out, Scenario scenario, TaskRunner runner) throws IOException {
    of(List.of(), 0).whole("replication", Row::replication).stream(
        out,
        rows ->
            runner.run(
                scenario.replications(),
                number -> {
                  Traces.ofRun(scenario, number, event -> rows.accept(new Row(number, event)));
                  return number;
                }));
  }
}
