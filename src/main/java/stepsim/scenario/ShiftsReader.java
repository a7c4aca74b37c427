package stepsim.scenario;

import java.util.OptionalInt;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Millis;
import stepsim.model.Shifts;

/** Reads the {@code shifts} of a scenario. */
final class ShiftsReader {
  private static final int DEFAULT_COUNT = 14;
  private static final long DEFAULT_LENGTH = 12 * Millis.HOUR;
  private static final int DEFAULT_REPLANS = 3;
  private static final String AS_NEEDED = "as-needed";

  static final Shifts DEFAULT = new Shifts(OptionalInt.of(DEFAULT_COUNT), DEFAULT_LENGTH, 0);

  private ShiftsReader() {}

  static Shifts read(Setting setting, boolean lotsAreListed) {
    Section keys = setting.section("count", "length", "warm-up", "replan", "max-replans");
    int replans = replans(keys);
    int before = setting.problems().count();
    long length = keys.value("length", Value::positiveDuration).orElse(DEFAULT_LENGTH);
    boolean finds = keys.says("warm-up", "auto");
    int warmUp =
        finds ? 0 : keys.value("warm-up", v -> v.countOr("auto", 0, Limits.SHIFTS)).orElse(0);
    if (keys.says("count", AS_NEEDED)) {
      if (!lotsAreListed || warmUp > 0 || finds) {
        throw keys.require("count").value().but("that needs a lot list and no warm-up");
      }
      return new Shifts(OptionalInt.empty(), length, 0, false, replans);
    }
    int count = keys.value("count", v -> v.count(1, Limits.SHIFTS)).orElse(DEFAULT_COUNT);
    if (setting.problems().count() > before) {
      return DEFAULT;
    }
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
    int most = keys.value("max-replans", v -> v.count(1, Limits.REPLANS)).orElse(DEFAULT_REPLANS);
    if (keys.find("max-replans").isPresent() && keys.find("replan").isEmpty()) {
      throw keys.require("max-replans").value().but("replanning is off. Add replan: true");
    }
    return keys.value("replan", Value::flag).orElse(false) ? most : 0;
  }
}
