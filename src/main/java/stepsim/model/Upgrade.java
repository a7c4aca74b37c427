package stepsim.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One of a scenario's {@code options}: a change to the cell that could be bought.
 *
 * @param settings the keys that it sets, as for {@code --set}, each with its value as YAML
 * @param price empty if the scenario's costs price what it adds
 */
public record Upgrade(String name, Map<String, String> settings, Optional<Costs.Item> price) {
  public Upgrade {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }
}
