package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.countOr;
import static stepsim.scenario.key.KeyTypes.single;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Shifts;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;

/** The {@code shifts} of a scenario. */
final class ShiftKeys {
  private static final String AS_NEEDED = "as-needed";
  private static final String AUTO = "auto";

  static final Keys<Shifts> KEYS = new Keys<>();
  private static final Key<OptionalInt> COUNT =
      KEYS.saved(
          "count",
          shiftsOr(AS_NEEDED, 1, value -> value.count(1, Limits.SHIFTS)).byDefault("14"),
          "Warm-up included.",
          Shifts::count);
  private static final Key<Long> LENGTH =
      KEYS.saved("length", TimeKeys.POSITIVE.byDefault("12 h"), "Of one shift.", Shifts::length);
  private static final Key<OptionalInt> WARM_UP =
      KEYS.saved(
          "warm-up",
          shiftsOr(AUTO, 0, value -> value.countOr(AUTO, 0, Limits.SHIFTS)).byDefault("0"),
          "Shifts left out of the results.",
          shifts -> shifts.findsWarmUp() ? OptionalInt.empty() : OptionalInt.of(shifts.warmUp()));
  private static final Key<Boolean> REPLAN =
      KEYS.savedIfSet(
          "replan",
          FLAG.byDefault("false"),
          "Plan waiting lots at each boundary.",
          Shifts::replans);
  private static final Key<Integer> MAX_REPLANS =
      KEYS.savedIfAny(
          "max-replans",
          count(1, Limits.REPLANS).byDefault("3"),
          "For one lot.",
          shifts -> Optional.of(shifts.mostReplans()).filter(most -> most > 0));

  static final Shifts DEFAULT =
      new Shifts(COUNT.defaultValue(), LENGTH.defaultValue(), WARM_UP.defaultValue().orElse(0));

  static {
    KEYS.common(COUNT, LENGTH, WARM_UP);
    KEYS.label(COUNT, "Shifts to simulate");
    KEYS.label(LENGTH, "Length of a shift");
    KEYS.label(WARM_UP, "Shifts to warm up");
    KEYS.label(REPLAN, "Plan waiting lots again");
    KEYS.label(MAX_REPLANS, "Most replans of a lot");
  }

  private ShiftKeys() {}

  static Shifts read(Section keys, boolean lotsAreListed) {
    int replans = replans(keys);
    int before = keys.whole().problems().count();
    long length = keys.get(LENGTH);
    OptionalInt warmUp = keys.get(WARM_UP);
    OptionalInt given = keys.get(COUNT);
    if (given.isEmpty()) {
      if (!lotsAreListed || !warmUp.equals(OptionalInt.of(0))) {
        throw keys.but(COUNT, "that needs a lot list and no warm-up");
      }
      return new Shifts(given, length, 0, false, replans);
    }
    if (keys.whole().problems().count() > before) {
      return DEFAULT;
    }
    int count = given.getAsInt();
    if (warmUp.orElse(0) >= count) {
      throw keys.but(
          WARM_UP,
          "it must be below shifts.count, which is " + count + " and includes the warm-up");
    }
    if (count * length > Limits.RUN_LENGTH) {
      throw keys.but(COUNT, "so many shifts of this length pass the limit of 10,000 years");
    }
    return new Shifts(given, length, warmUp.orElse(0), warmUp.isEmpty(), replans);
  }

  private static int replans(Section keys) {
    int most = keys.get(MAX_REPLANS);
    if (keys.find(MAX_REPLANS).isPresent() && keys.find(REPLAN).isEmpty()) {
      throw keys.but(MAX_REPLANS, "replanning is off. Add replan: true");
    }
    return keys.get(REPLAN) ? most : 0;
  }

  /** Empty for the word. */
  private static KeyType<OptionalInt, OptionalInt> shiftsOr(
      String word, int least, ToIntFunction<Value> number) {
    return single(
        countOr(word, least, Limits.SHIFTS),
        value ->
            value.text().equalsIgnoreCase(word)
                ? OptionalInt.empty()
                : OptionalInt.of(number.applyAsInt(value)),
        count -> count.isPresent() ? String.valueOf(count.getAsInt()) : word);
  }
}
