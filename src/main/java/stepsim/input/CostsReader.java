package stepsim.input;

import stepsim.model.Costs;

/** Reads the {@code costs} of a scenario. */
final class CostsReader {
  private static final double GREATEST_SUM = 1e15;
  private static final double DEFAULT_YEARS = 5;

  private CostsReader() {}

  static Costs read(Setting setting) {
    Section keys = setting.section("port", "stepper", "wafer-value", "years");
    return new Costs(
        item(keys.require("port")),
        keys.find("stepper").map(CostsReader::item).orElse(new Costs.Item(0, 0)),
        money(keys.require("wafer-value").value()),
        keys.value("years").map(v -> v.number(0.1, 100)).orElse(DEFAULT_YEARS));
  }

  private static Costs.Item item(Setting setting) {
    Section keys = setting.section("price", "per-year");
    return new Costs.Item(
        money(keys.require("price").value()),
        keys.value("per-year").map(CostsReader::money).orElse(0.0));
  }

  private static double money(Value value) {
    return value.number(0, GREATEST_SUM);
  }
}
