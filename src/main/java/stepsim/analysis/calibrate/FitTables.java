package stepsim.analysis.calibrate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedLayer;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.fitting.Range;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.report.Report;
import stepsim.model.Millis;
import stepsim.model.Tool;
import stepsim.output.DataTable;
import stepsim.output.words.Names;

/**
 * Builds the tables of what was fitted: each tool by itself, and each kind of tool with its layers.
 */
final class FitTables {
  private final Log log;
  private final List<FittedTool> tools;
  private final List<ToolKind> kinds;

  /** Identifies one stage of a tool, or of the pooled tool of a kind. */
  private record StageRow(String owner, FittedTool tool, int index) {
    static List<StageRow> of(String owner, FittedTool tool) {
      return IntStream.range(0, tool.stages().size())
          .mapToObj(index -> new StageRow(owner, tool, index))
          .toList();
    }

    FittedStage stage() {
      return tool.stages().get(index);
    }

    boolean isAligner() {
      return tool.aligner().filter(one -> one.stage() == index).isPresent();
    }
  }

  private record LayerRow(ToolKind kind, FittedLayer layer) {
    List<TimeRow> times() {
      return LayerTime.of(kind.pooled(), layer).stream()
          .map(time -> new TimeRow(kind.name(), time))
          .toList();
    }
  }

  private record TimeRow(String kind, LayerTime at) {}

  FitTables(Log log, List<FittedTool> tools) {
    this.log = log;
    this.tools = tools;
    kinds = ToolKind.of(log, tools);
  }

  void addTo(ObjectNode document) {
    tools().addTo(document.putArray("tools"));
    stages().addTo(document.putArray("stages"));
    ArrayNode ofKinds = document.putArray("kinds");
    DataTable<ToolKind> kindTable = kinds();
    for (int row = 0; row < kinds.size(); row++) {
      ObjectNode node = ofKinds.addObject();
      kindTable.fill(node, row);
      stagesOf(kinds.subList(row, row + 1)).addTo(node.putArray("stages"));
    }
    ArrayNode ofLayers = document.putArray("layers");
    DataTable<LayerRow> layers = layers();
    for (int row = 0; row < layers.rows().size(); row++) {
      ObjectNode node = ofLayers.addObject();
      layers.fill(node, row);
      withTime(new DataTable<>(layers.rows().get(row).times())).addTo(node.putArray("times"));
    }
  }

  /** Adds the tables as files. Those of kinds and layers are left out where a log has none. */
  void addTo(Report report) {
    report.with("tools", tools()).with("stages", stages());
    if (tools.size() > 1) {
      report.with("kinds", kinds()).with("kind_stages", stagesOf(kinds));
    }
    DataTable<LayerRow> layers = layers();
    if (!layers.rows().isEmpty()) {
      DataTable<TimeRow> times =
          new DataTable<>(layers.rows().stream().flatMap(row -> row.times().stream()).toList())
              .text("layer", row -> row.at().layer().name())
              .text("kind", TimeRow::kind);
      report.with("layers", layers).with("layer_times", withTime(times));
    }
  }

  private DataTable<Integer> tools() {
    Map<Integer, String> kindOf = new TreeMap<>();
    kinds.forEach(kind -> kind.members().forEach(index -> kindOf.put(index, kind.name())));
    Function<Integer, FittedTool> tool = tools::get;
    DataTable<Integer> table =
        new DataTable<>(List.copyOf(kindOf.keySet())).text("tool", tool.andThen(FittedTool::name));
    return withTool(table.text("kind", index -> kindOf.getOrDefault(index, "")), tool);
  }

  private DataTable<ToolKind> kinds() {
    DataTable<ToolKind> table =
        new DataTable<>(kinds)
            .text("kind", ToolKind::name)
            .texts("tools", kind -> kind.toolNamesIn(log))
            .texts("differences", ToolKind::differences);
    return withTool(table, ToolKind::pooled);
  }

  private static <T> DataTable<T> withTool(DataTable<T> table, Function<T, FittedTool> tool) {
    Function<T, Optional<FittedTool.Aligner>> aligner = tool.andThen(FittedTool::aligner);
    Function<T, Optional<FittedTool.Dock>> dock = tool.andThen(FittedTool::dock);
    table
        .text("bottleneck_stage", row -> tool.apply(row).bottleneck().name())
        .text(
            "aligner",
            row ->
                aligner
                    .apply(row)
                    .map(one -> tool.apply(row).stages().get(one.stage()).name())
                    .orElse(""))
        .optional(
            "mask_change_s",
            row -> aligner.apply(row).map(one -> one.maskChange() / Millis.SECOND));
    return withRange(
            table,
            "mask_change_s",
            row ->
                aligner
                    .apply(row)
                    .filter(one -> one.changesSeen() > 0)
                    .map(FittedTool.Aligner::range))
        .whole("lots_at_once", row -> tool.apply(row).lotsAtOnce())
        .optionalWhole(
            "ports", row -> dock.apply(row).stream().mapToInt(FittedTool.Dock::ports).findAny())
        .optional(
            "turnaround_s", row -> dock.apply(row).map(one -> one.turnaround() / Millis.SECOND))
        .whole("stops", row -> tool.apply(row).halts().stops().size());
  }

  private DataTable<StageRow> stages() {
    return stages("tool", tools.stream().map(tool -> StageRow.of(tool.name(), tool)));
  }

  /** Released columns keep their places, so the later ones come last. */
  private static DataTable<StageRow> stages(String owner, Stream<List<StageRow>> rows) {
    DataTable<StageRow> table =
        new DataTable<>(rows.flatMap(List::stream).toList())
            .text(owner, StageRow::owner)
            .text("stage", row -> row.stage().name())
            .whole("chambers", row -> row.stage().chambers())
            .number("mean_s", row -> row.stage().time().mean() / Millis.SECOND)
            .text("distribution", row -> Names.key(row.stage().time().family()))
            .whole("stays", row -> row.stage().evidence().stays())
            .whole("unblocked_stays", row -> row.stage().evidence().unblocked())
            .number("transfer_s", row -> row.stage().evidence().transfer() / Millis.SECOND)
            .text("varies_by", row -> row.stage().variesByLot() ? "lot" : "wafer")
            .optional("fit_p_value", row -> row.stage().time().pValue().stream().boxed().findAny())
            .optionalWhole(
                "buffer_places",
                row ->
                    IntStream.of(row.stage().places().count())
                        .filter(count -> count != Tool.UNLIMITED)
                        .findAny())
            .flag("is_buffer", row -> row.stage().isBuffer())
            .flag("is_aligner", StageRow::isAligner);
    return withRange(table, "mean_s", row -> Optional.of(row.stage().time().range()))
        .texts("shares_modules_with", row -> row.stage().sharesModulesWith());
  }

  private static DataTable<StageRow> stagesOf(List<ToolKind> some) {
    return stages("kind", some.stream().map(kind -> StageRow.of(kind.name(), kind.pooled())));
  }

  /** A layer has a row for each kind of tool that ran it. */
  private DataTable<LayerRow> layers() {
    List<LayerRow> rows =
        kinds.stream()
            .flatMap(
                kind -> kind.pooled().layers().stream().map(layer -> new LayerRow(kind, layer)))
            .toList();
    double lots = log.tools().stream().mapToInt(tool -> tool.lots().size()).sum();
    return new DataTable<>(rows)
        .text("layer", row -> row.layer().name())
        .text("kind", row -> row.kind().name())
        .whole("lots", row -> row.layer().lots())
        .number("share_percent", row -> 100 * (row.layer().lots() / lots))
        .texts("skips", row -> LayerTime.skipped(row.kind().pooled(), row.layer()))
        .texts("borrowed", row -> LayerTime.borrowed(row.kind().pooled(), row.layer()));
  }

  private static DataTable<TimeRow> withTime(DataTable<TimeRow> table) {
    table
        .text("stage", row -> row.at().stage().name())
        .number("mean_s", row -> row.at().time().mean() / Millis.SECOND);
    return withRange(table, "mean_s", row -> Optional.of(row.at().time().range()))
        .text("distribution", row -> Names.key(row.at().time().family()))
        .flag("is_own", row -> row.at().isOwn())
        .flag("is_borrowed", row -> row.at().isBorrowed());
  }

  private static <T> DataTable<T> withRange(
      DataTable<T> table, String heading, Function<T, Optional<Range>> range) {
    return table
        .optional(heading + "_low", row -> range.apply(row).map(ends -> ends.low() / Millis.SECOND))
        .optional(
            heading + "_high", row -> range.apply(row).map(ends -> ends.high() / Millis.SECOND));
  }
}
