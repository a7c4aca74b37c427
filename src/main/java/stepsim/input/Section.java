package stepsim.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A set of keys in a scenario, all of them known. */
record Section(Setting whole, Map<String, Setting> settings) {
  Optional<Setting> find(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  Optional<Value> value(String key) {
    return find(key).map(Setting::value);
  }

  Setting require(String key) {
    return find(key)
        .orElseThrow(() -> whole.error(whole.label() + " needs the key \"" + key + "\"."));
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
