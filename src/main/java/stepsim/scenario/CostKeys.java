package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.number;

import java.util.regex.Pattern;
import stepsim.input.Value;
import stepsim.model.Costs;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;

/** The {@code costs} of a scenario. */
final class CostKeys {
  private static final double MOST_MONEY = 1e15;

  /** A price has no three decimals, so these commas can only part the thousands. */
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");

  static final KeyType<Double, Double> MONEY = number(0, MOST_MONEY).readBy(CostKeys::money);
  private static final Costs.Item FREE = Costs.NONE.port();

  private static final Keys<Costs.Item> ITEM_KEYS = new Keys<>();
  private static final Key<Double> PRICE =
      ITEM_KEYS.saved("price", MONEY.required(), "To buy one.", Costs.Item::price);
  private static final Key<Double> PER_YEAR =
      ITEM_KEYS.saved("per-year", MONEY.byDefault("0"), "To run one.", Costs.Item::perYear);
  private static final KeyType<Section, Costs.Item> ITEM = ITEM_KEYS.section().named("price");

  static final Keys<Costs> KEYS = new Keys<>();
  private static final Key<Section> PORT =
      KEYS.saved("port", ITEM, "What a port costs.", Costs::port);
  private static final Key<Section> SIDE_PLACE =
      KEYS.savedIfAny("side-place", ITEM, "What a side place costs.", Costs::sidePlace);
  private static final Key<Section> CARRIER_BUFFER =
      KEYS.savedIfAny(
          "carrier-buffer",
          ITEM,
          "What it costs to let one stepper park emptied carriers, without the side places.",
          Costs::carrierBuffer);
  private static final Key<Section> STEPPER =
      KEYS.saved("stepper", ITEM, "What a stepper costs.", Costs::stepper);
  private static final Key<Double> WAFER_VALUE =
      KEYS.saved(
          "wafer-value", number(0, MOST_MONEY), "What one more wafer earns.", Costs::waferValue);
  private static final Key<Double> YEARS =
      KEYS.saved("years", number(0.1, 100).byDefault("5"), "To write prices off.", Costs::years);

  static {
    ITEM_KEYS.label(PER_YEAR, "Cost a year");
    KEYS.label(WAFER_VALUE, "Value of a wafer");
    KEYS.label(CARRIER_BUFFER, "Carrier buffer, without its places");
    KEYS.label(YEARS, "Years to write off");
  }

  private CostKeys() {}

  static Costs read(Section keys) {
    return new Costs(
        keys.read(PORT, CostKeys::item).orElse(FREE),
        keys.read(SIDE_PLACE, CostKeys::item),
        keys.read(STEPPER, CostKeys::item).orElse(FREE),
        keys.read(WAFER_VALUE).orElse(0.0),
        keys.get(YEARS),
        keys.read(CARRIER_BUFFER, CostKeys::item));
  }

  /** A profit needs both keys, whereas the price of an option needs neither. */
  static boolean giveProfit(Section keys) {
    return keys.find(PORT).isPresent() && keys.find(WAFER_VALUE).isPresent();
  }

  private static Costs.Item item(Section keys) {
    return new Costs.Item(keys.read(PRICE).orElse(0.0), keys.get(PER_YEAR));
  }

  private static double money(Value sum) {
    boolean isGrouped = GROUPED.matcher(sum.text()).matches();
    return (isGrouped ? sum.part(sum.text().replace(",", "")) : sum).number(0, MOST_MONEY);
  }
}
