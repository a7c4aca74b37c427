package stepsim.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Shifts;

/** Reads the {@code shifts} of a scenario. */
final class ShiftsReader {
  private static final int DEFAULT_COUNT = 14;
  private static final long DEFAULT_LENGTH = 12 * Millis.HOUR;
  private static final int DEFAULT_REPLANS = 3;
  private static final String AS_NEEDED = "as-needed";

  private ShiftsReader() {}

  static Shifts read(Optional<Setting> setting, boolean lotsAreListed) {
    if (setting.isEmpty()) {
      return new Shifts(OptionalInt.of(DEFAULT_COUNT), DEFAULT_LENGTH, 0);
    }
    Section keys = setting.get().section("count", "length", "warm-up", "replan", "max-replans");
    int replans = replans(keys);
    long length = keys.value("length").map(Value::positiveDuration).orElse(DEFAULT_LENGTH);
    boolean finds =
        keys.value("warm-up").filter(v -> v.text().equalsIgnoreCase("auto")).isPresent();
    int warmUp =
        keys.value("warm-up")
            .filter(v -> !finds)
            .map(v -> v.countOr("auto", 0, Limits.SHIFTS))
            .orElse(0);
    if (keys.value("count").filter(v -> v.text().equals(AS_NEEDED)).isPresent()) {
      if (!lotsAreListed || warmUp > 0 || finds) {
        throw keys.require("count").value().but("that needs a lot list and no warm-up");
      }
      return new Shifts(OptionalInt.empty(), length, 0, false, replans);
    }
    int count = keys.value("count").map(v -> v.count(1, Limits.SHIFTS)).orElse(DEFAULT_COUNT);
    if (warmUp >= count) {
      throw keys.require("warm-up")
          .value()
          .but("it must be below shifts.count, which is " + count + " and includes the warm-up");
    }
    if (count * length > Limits.RUN_LENGTH) {
      throw keys.require("count")
          .value()
          .but("so many shifts of this length pass the limit of 10,000 years");
    }
    return new Shifts(OptionalInt.of(count), length, warmUp, finds, replans);
  }

  private static int replans(Section keys) {
    int most =
        keys.value("max-replans").map(v -> v.count(1, Limits.REPLANS)).orElse(DEFAULT_REPLANS);
    if (keys.find("max-replans").isPresent() && keys.find("replan").isEmpty()) {
      throw keys.require("max-replans").value().but("replanning is off. Add replan: true");
    }
    return keys.value("replan").map(Value::flag).orElse(false) ? most : 0;
  }

  /** The calendar for a lot list that replaces the scenario's supply. */
  static Shifts asNeededFor(List<LotTicket> lots, Shifts given, Path file) {
    for (LotTicket lot : lots) {
      if (lot.release() / given.length() >= Limits.SHIFTS) {
        throw new InputException(
            file.toString(),
            String.format(
                Locale.ROOT,
                "lot %s is released more than %,d shifts from the start. Check its release and"
                    + " shifts.length.",
                Spelling.quote(lot.name()),
                Limits.SHIFTS));
      }
    }
    return given.asNeeded();
  }
}
