package stepsim.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.model.Costs;
import stepsim.model.Upgrade;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.KeyTypes;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.yaml.YamlReader;
import stepsim.scenario.yaml.YamlTree;
import stepsim.scenario.yaml.YamlWriter;

/**
 * The entries of a scenario's {@code options}. What they set is tried only by a study that uses
 * them.
 */
final class UpgradeKeys {

  private static final KeyType<Map<String, Setting>, Map<String, String>> SETTINGS =
      new KeyType<>(Shape.Form.SETTINGS, Setting::settingsByKey, UpgradeKeys::write);

  static final Keys<Upgrade> KEYS = new Keys<>();
  private static final Key<String> NAME =
      KEYS.saved("name", KeyTypes.OWN_NAME.required(), "What the answer calls it.", Upgrade::name);
  private static final Key<Map<String, Setting>> SET =
      KEYS.saved(
          "set",
          SETTINGS.required(),
          "The keys that it changes, each with its new value.",
          Upgrade::settings);
  private static final Key<Double> PRICE =
      KEYS.savedIfAny(
          "price",
          CostKeys.MONEY,
          "To buy it. Default: what the costs say of the ports and steppers that it adds.",
          one -> one.price().map(Costs.Item::price));
  private static final Key<Double> PER_YEAR =
      KEYS.savedIfAny(
          "per-year", CostKeys.MONEY, "To run it.", one -> one.price().map(Costs.Item::perYear));

  static {
    KEYS.label(SET, "What it changes");
    KEYS.label(PER_YEAR, "Cost a year");
  }

  private UpgradeKeys() {}

  static List<UpgradeEntry> read(Section scenario) {
    Set<String> names = new HashSet<>();
    return scenario.each(ScenarioKeys.OPTIONS, entry -> read(entry.section(KEYS), names));
  }

  private static UpgradeEntry read(Section keys, Set<String> earlierNames) {
    String name = keys.require(NAME);
    if (!earlierNames.add(name)) {
      throw keys.but(NAME, "another option has that name");
    }
    Map<String, String> settings = new LinkedHashMap<>();
    List<KeyOverride> changes = new ArrayList<>();
    keys.require(SET)
        .forEach(
            (key, value) -> {
              KeyOverride change =
                  new KeyOverride(
                      value.tree().origin() + ", option " + Spelling.quote(name),
                      key,
                      YamlWriter.inline(value.tree()),
                      KeyOverride.Role.CHOICE);
              if (change.isAboutStudy()) {
                throw new InputException(
                    change.origin(),
                    "an option cannot set " + key + ", which must be the same for all choices.");
              }
              settings.put(key, change.value());
              changes.add(change);
            });
    if (changes.isEmpty()) {
      throw keys.setting(SET)
          .error(
              "option "
                  + Spelling.quote(name)
                  + " sets nothing. Write a key and its value, as in set: {steppers.0.ports: 5}.");
    }
    Optional<Double> price = keys.read(PRICE);
    Optional<Double> perYear = keys.read(PER_YEAR);
    Optional<Costs.Item> own =
        price
            .or(() -> perYear)
            .map(given -> new Costs.Item(price.orElse(0.0), perYear.orElse(0.0)));
    return new UpgradeEntry(
        new Upgrade(name, settings, own), keys.whole().tree().origin(), changes);
  }

  private static YamlTree write(Map<String, String> settings) {
    Map<String, YamlTree> entries = new LinkedHashMap<>();
    settings.forEach((key, value) -> entries.put(key, YamlReader.parseOption(key, value)));
    return new YamlTree.Entries("", entries);
  }
}
