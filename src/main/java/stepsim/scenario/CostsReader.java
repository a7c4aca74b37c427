package stepsim.scenario;

import stepsim.input.Value;
import stepsim.model.Costs;

/** Reads the {@code costs} of a scenario. */
final class CostsReader {
  private static final double GREATEST_SUM = 1e15;
  private static final double DEFAULT_YEARS = 5;

  private static final Costs.Item FREE = new Costs.Item(0, 0);

  private CostsReader() {}

  static Costs read(Setting setting) {
    Section keys = setting.section("port", "stepper", "wafer-value", "years");
    return new Costs(
        keys.required("port", CostsReader::item, FREE),
        keys.read("stepper", CostsReader::item).orElse(FREE),
        keys.required("wafer-value", given -> money(given.value()), 0.0),
        keys.value("years", v -> v.number(0.1, 100)).orElse(DEFAULT_YEARS));
  }

  private static Costs.Item item(Setting setting) {
    Section keys = setting.section("price", "per-year");
    return new Costs.Item(
        keys.required("price", given -> money(given.value()), 0.0),
        keys.value("per-year", CostsReader::money).orElse(0.0));
  }

  private static double money(Value value) {
    return value.number(0, GREATEST_SUM);
  }
}
