package stepsim.analysis.shared;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.LimitWords;
import stepsim.output.words.Names;
import stepsim.study.Limit;
import stepsim.study.SupplyLoad;

/** The fields and columns that stand beside a load in the JSON and the tables of every study. */
public final class LoadFields {
  public static final String FALLS_BEHIND = "falls_behind_at_min";

  private LoadFields() {}

  /** Adds the limit in words, and each limit as data. */
  public static void putLimits(ObjectNode node, List<Limit> limits, Scenario scenario) {
    node.put("limit", LimitWords.of(limits, scenario));
    ArrayNode all = node.putArray("limits");
    for (Limit limit : limits) {
      ObjectNode one =
          all.addObject()
              .put("resource", Names.key(limit.resource()))
              .put("name", limit.name().orElse(null));
      limit.steppers().forEach(one.putArray("steppers")::add);
      Json.putStepperNames(one, scenario.fleet(), limit.steppers());
      one.put("tied", limit.tied());
    }
  }

  /** Adds the columns that say what limits each design, and whether it needs a long queue. */
  public static <T> void addColumns(
      DataTable<T> table, Function<T, Optional<SupplyLoad>> load, Function<T, Scenario> scenario) {
    table.text(
        "limit",
        row ->
            load.apply(row)
                .map(one -> LimitWords.of(one.limits(), scenario.apply(row)))
                .orElse(""));
    table.flag(
        "needs_long_queue", row -> load.apply(row).filter(SupplyLoad::needsLongQueue).isPresent());
  }
}
