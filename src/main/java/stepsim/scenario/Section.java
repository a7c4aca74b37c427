package stepsim.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stepsim.input.Value;

/** A set of keys in a scenario, all of them known. */
record Section(Setting whole, Map<String, Setting> settings) {
  Optional<Setting> find(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  /** Absent if the key is, or if its value is refused, which is then noted among the problems. */
  <T> Optional<T> read(String key, Function<Setting, T> reader) {
    return find(key).flatMap(setting -> whole.problems().attempt(() -> reader.apply(setting)));
  }

  /** The same for a single value. */
  <T> Optional<T> value(String key, Function<Value, T> reader) {
    return read(key, setting -> reader.apply(setting.value()));
  }

  /** The stand-in lets the reading go on to the other keys. It never reaches a study. */
  <T> T required(String key, Function<Setting, T> reader, T standIn) {
    return whole.problems().attempt(() -> reader.apply(require(key))).orElse(standIn);
  }

  Setting require(String key) {
    return find(key)
        .orElseThrow(() -> whole.error(whole.label() + " needs the key \"" + key + "\"."));
  }

  /** Whether the key is there with this very word. */
  boolean says(String key, String word) {
    return find(key)
        .filter(
            given ->
                given.tree() instanceof YamlTree.Text text && text.text().equalsIgnoreCase(word))
        .isPresent();
  }

  /** Which of some rival keys is given, if any. */
  Optional<String> atMostOneOf(List<String> rivals) {
    List<String> given = settings.keySet().stream().filter(rivals::contains).toList();
    if (given.size() > 1) {
      throw require(given.get(1))
          .error(
              whole.label() + " has both " + given.get(0) + " and " + given.get(1) + ". Keep one.");
    }
    return given.stream().findFirst();
  }

  String exactlyOneOf(List<String> rivals) {
    return atMostOneOf(rivals)
        .orElseThrow(
            () -> whole.error(whole.label() + " needs one of " + String.join(", ", rivals) + "."));
  }
}
