package stepsim.analysis.calibrate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.input.Limits;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.scenario.lots.LotTables;

/**
 * Builds the tables of a calibration. The JSON is made from the same tables as the CSV files, so
 * the two agree.
 */
record CalibrateTables(Calibration result) {

  private record LotRow(String tool, ToolScore.LotScore score) {}

  private record StopRow(String tool, long start, long length) {}

  ObjectNode json() {
    Log log = result.log();
    ObjectNode document =
        Json.document("calibrate", result.scenario())
            .put("shape", Names.key(log.shape()))
            .put("rows", log.rows())
            .put("verdict", Names.key(result.verdict()));
    putScore(document.putObject("held_out"), result.score());
    result.backing().ifPresent(backing -> putBacking(document, backing));
    new FitTables(result.log(), result.tools()).addTo(document);
    flaws().addTo(document.putArray("passed_over"));
    if (result.isFitted()) {
      new CalibrateWords(result).assumptions().forEach(document.putArray("assumptions")::add);
    } else {
      disagreements().addTo(document.putArray("disagreements"));
    }
    return document;
  }

  DataTable<?> scoredLots() {
    List<LotRow> rows =
        result.score().tools().stream()
            .flatMap(tool -> tool.lots().stream().map(lot -> new LotRow(tool.tool(), lot)))
            .toList();
    return new DataTable<>(rows)
        .text("tool", LotRow::tool)
        .text("lot", row -> row.score().lot().name())
        .whole("wafers", row -> row.score().lot().wafers())
        .minutes("start_min", row -> (double) row.score().start())
        .minutes("real_min", row -> row.score().real())
        .minutes("predicted_min", row -> row.score().predicted())
        .minutes("naive_min", row -> row.score().naive());
  }

  DataTable<?> stops() {
    List<StopRow> rows = new ArrayList<>();
    for (int index = 0; index < result.tools().size(); index++) {
      ToolLog tool = result.log().tools().get(index);
      long origin = tool.start();
      result
          .tools()
          .get(index)
          .halts()
          .stops()
          .forEach(stop -> rows.add(new StopRow(tool.name(), stop.from() - origin, stop.length())));
    }
    return new DataTable<>(rows)
        .text("tool", StopRow::tool)
        .minutes("start_min", row -> (double) row.start())
        .minutes("length_min", row -> (double) row.length());
  }

  DataTable<Flaws.Flaw> flaws() {
    return new DataTable<>(result.log().flaws().all())
        .text("kind", flaw -> Names.key(flaw.kind()))
        .whole("count", Flaws.Flaw::count)
        .whole("first_line", Flaws.Flaw::firstLine)
        .text("what", flaw -> flaw.kind().label())
        .text("treatment", flaw -> flaw.kind().treatment());
  }

  DataTable<Disagreement> disagreements() {
    return new DataTable<>(result.disagreements())
        .text("stage", Disagreement::stage)
        .text("what", Disagreement::words);
  }

  /**
   * Returns the log's lots as a lot list. A lot is released at its logged release or at its start,
   * whichever is earlier. Names in a list must differ, so a second K17 becomes "K17 (2)".
   */
  DataTable<LotTicket> lots() {
    ToLongFunction<LoggedLot> release =
        lot -> Math.min(lot.start(), lot.release().orElse(lot.start()));
    List<LoggedLot> lots =
        result.log().tools().stream()
            .flatMap(tool -> tool.lots().stream())
            .sorted(Comparator.comparingLong(release))
            .limit(Limits.LOTS)
            .toList();
    long origin = release.applyAsLong(lots.get(0));
    Function<LoggedLot, Optional<Layer>> layers = ScenarioWriter.layersIn(result.scenario());
    Set<String> taken = new HashSet<>();
    List<LotTicket> tickets = new ArrayList<>();
    for (LoggedLot lot : lots) {
      String wanted = ScenarioNames.shortened(lot.name());
      String name = wanted;
      for (int number = 2; !taken.add(name); number++) {
        name = wanted + " (" + number + ")";
      }
      LotTicket ticket = PlayedLog.ticket(lot, name, release.applyAsLong(lot) - origin);
      Optional<Layer> layer = layers.apply(lot);
      tickets.add(layer.map(one -> ticket.inLayer(layer, one.route())).orElse(ticket));
    }
    return LotTables.lotList(tickets, result.scenario().fleet());
  }

  private void putBacking(ObjectNode document, Backing backing) {
    putScore(document.putObject("saved"), backing.score());
    result.canAnswer().stream().map(Names::key).forEach(document.putArray("can_answer")::add);
    ObjectNode reasons = document.putObject("cannot_answer");
    backing.doubts().forEach((claim, reason) -> reasons.put(Names.key(claim), reason));
  }

  private static void putScore(ObjectNode node, Score score) {
    Optional<Score.Throughput> rate = score.throughput();
    node.put("lots", score.lots())
        .put(
            "throughput_error_percent",
            rate.map(Score.Throughput::error).map(Figures::stored).orElse(null))
        .put("residency_error_percent", Figures.stored(score.residencyError()))
        .put(
            "naive_throughput_error_percent",
            rate.map(Score.Throughput::naiveError).map(Figures::stored).orElse(null))
        .put("naive_residency_error_percent", Figures.stored(score.naiveResidencyError()))
        .put(
            "chance_throughput_error_percent",
            rate.map(Score.Throughput::byChance).map(Figures::stored).orElse(null))
        .put("chance_residency_error_percent", Figures.stored(score.residencyByChance()))
        .put(
            "busy_wafers_per_hour",
            rate.map(Score.Throughput::realPerHour).map(Figures::stored).orElse(null));
  }
}
