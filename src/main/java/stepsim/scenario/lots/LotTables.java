package stepsim.scenario.lots;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.output.DataTable;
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
            .text("steppers", LotTables::qualified);
    if (lots.stream().anyMatch(lot -> lot.setup().isPresent())) {
      table.text(FAMILY, lot -> lot.setup().orElse(""));
    }
    if (lots.stream().anyMatch(lot -> lot.weight() != 1)) {
      table.number(WEIGHT, LotTicket::weight);
    }
    for (String stage : fleet.stageNames()) {
      if (lots.stream().anyMatch(lot -> lot.stageTimes().containsKey(stage))) {
        table.optional(
            stage + "_time_min",
            lot ->
                Optional.ofNullable(lot.stageTimes().get(stage))
                    .map(time -> Millis.toMinutes(time.doubleValue())));
      }
    }
    return table;
  }

  private static String qualified(LotTicket lot) {
    return lot.steppers().stream().sorted().map(String::valueOf).collect(Collectors.joining(" "));
  }

  public static DataTable<Plan.Assignment> plan(Plan plan) {
    return new DataTable<>(plan.assignments())
        .whole("stepper", Plan.Assignment::stepper)
        .text("lot", Plan.Assignment::lot);
  }

  /** With any claims, so that it reads back as it was given. */
  public static DataTable<Plan.Assignment> plan(PlanFile file) {
    DataTable<Plan.Assignment> table = plan(file.plan());
    return file.claims().isEmpty()
        ? table
        : table.optional(
            "returned_min",
            row ->
                Optional.ofNullable(file.claims().get(row.lot()))
                    .map(time -> Millis.toMinutes(time.doubleValue())));
  }
}
