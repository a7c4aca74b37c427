package stepsim.scenario.key;

import stepsim.scenario.yaml.YamlTree;

/** One key, as {@link Keys} declares it. Reading it gives an {@code R}. */
public record Key<R>(String name, KeyType<R, ?> type, String help) {
  public R read(Setting given) {
    return type.reader().apply(given);
  }

  /** Only for a key that has one. */
  public R defaultValue() {
    return read(Setting.of(name, new YamlTree.Text("", type.defaultText().orElseThrow())));
  }
}
