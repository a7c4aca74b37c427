package stepsim.scenario.lots;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Route;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;

/** Lot lists and plans as tables that read back as the same. */
public final class LotTables {

  static final String FAMILY = "setup_family";
  static final String WEIGHT = "weight";

  /** A negative time under this heading says how long before the start a lot arrived. */
  static final String RELEASE = "release_min";

  private LotTables() {}

  public static DataTable<LotTicket> lotList(List<LotTicket> lots, Fleet fleet) {
    DataTable<LotTicket> table =
        new DataTable<>(lots)
            .text("lot", LotTicket::name)
            .whole("wafers", LotTicket::wafers)
            .text("mask", Names::mask)
            .minutes(RELEASE, lot -> (double) lot.arrival())
            .whole("priority", LotTicket::priority)
            .optional("due_min", lot -> lot.due().stream().mapToObj(Millis::toMinutes).findFirst())
            .text("steppers", qualified(fleet));
    if (lots.stream().anyMatch(lot -> lot.setup().isPresent())) {
      table.text(FAMILY, lot -> lot.setup().orElse(""));
    }
    if (lots.stream().anyMatch(lot -> lot.weight() != 1)) {
      table.number(WEIGHT, LotTicket::weight);
    }
    if (lots.stream().anyMatch(lot -> lot.layer().isPresent())) {
      table
          .text(LotListColumns.LAYER, lot -> lot.layer().map(Layer::name).orElse(""))
          .text(LotListColumns.PRODUCT, lot -> lot.layer().map(Layer::product).orElse(""));
    }
    StageColumns.subjects(fleet).forEach(subject -> addTimes(table, subject));
    return table;
  }

  private static void addTimes(DataTable<LotTicket> table, StageColumns.Subject subject) {
    Function<LotTicket, Optional<Double>> minutes =
        lot ->
            Optional.ofNullable(lot.stageTimes().get(subject.stage()))
                .filter(time -> subject.kind().isEmpty())
                .map(time -> Millis.toMinutes(time.doubleValue()));
    if (table.rows().stream().anyMatch(lot -> !ownCell(lot, subject).isEmpty())) {
      table.text(
          subject.savedHeading(),
          lot ->
              minutes
                  .apply(lot)
                  .map(time -> Figures.stored(time).toPlainString())
                  .orElseGet(() -> ownCell(lot, subject)));
    } else if (table.rows().stream().anyMatch(lot -> minutes.apply(lot).isPresent())) {
      table.optional(subject.savedHeading(), minutes);
    }
  }

  /**
   * Returns what the lot's route says of the column, unless the lot would get that from its layer.
   */
  private static String ownCell(LotTicket lot, StageColumns.Subject subject) {
    Route ofLayer = lot.layer().map(Layer::route).orElse(Route.USUAL);
    if (lot.route().isUsual() || (lot.route().equals(ofLayer) && lot.stageTimes().isEmpty())) {
      return "";
    }
    Function<Route, String> cell =
        route -> LayerTables.cell(subject.partOf(route), subject.stage(), Distribution::toString);
    String own = cell.apply(lot.route());
    return own.equals(cell.apply(ofLayer.without(lot.stageTimes().keySet()))) ? "" : own;
  }

  /** Names are saved where there are any, since a number moves when a kind's count changes. */
  private static Function<LotTicket, String> qualified(Fleet fleet) {
    Map<Set<Integer>, String> cells = new ConcurrentHashMap<>();
    Function<Set<Integer>, String> cell =
        numbers ->
            fleet.hasNames()
                ? LayerTables.steppers(numbers, fleet)
                : numbers.stream().sorted().map(String::valueOf).collect(Collectors.joining(" "));
    return lot -> cells.computeIfAbsent(lot.steppers(), cell);
  }

  public static DataTable<Plan.Assignment> plan(Plan plan, Fleet fleet) {
    return new DataTable<>(plan.assignments())
        .whole("stepper", Plan.Assignment::stepper)
        .text("lot", Plan.Assignment::lot)
        .stepperName("stepper", fleet, row -> OptionalInt.of(row.stepper()));
  }

  /** With any claims, so that it reads back as it was given. */
  public static DataTable<Plan.Assignment> plan(PlanFile file, Fleet fleet) {
    DataTable<Plan.Assignment> table = plan(file.plan(), fleet);
    return file.claims().isEmpty()
        ? table
        : table.optional(
            "returned_min",
            row ->
                Optional.ofNullable(file.claims().get(row.lot()))
                    .map(time -> Millis.toMinutes(time.doubleValue())));
  }
}
