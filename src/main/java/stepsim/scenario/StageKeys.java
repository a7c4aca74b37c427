package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;
import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.OWN_NAME;
import static stepsim.scenario.key.KeyTypes.VARIATION;
import static stepsim.scenario.key.KeyTypes.choice;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.table.header.Header;
import stepsim.model.Distribution;
import stepsim.model.Stage;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;

/** The {@code stages} of a tool. An instance reads those of one tool. */
final class StageKeys {
  static final KeyType<Integer, Integer> PLACES = limit(0, Limits.BUFFER_PLACES);

  static final Keys<Stage> KEYS = new Keys<>();
  private static final Key<String> NAME =
      KEYS.saved("name", OWN_NAME.required(), "Unique in its tool.", Stage::name);
  private static final Key<Integer> CHAMBERS =
      KEYS.saved(
          "chambers",
          count(1, Limits.CHAMBERS).byDefault("1"),
          "How many modules the stage has, each for one wafer.",
          Stage::chambers);
  static final Key<Distribution> TIME =
      KEYS.saved("time", TimeKeys.TIME.required(), "Per wafer.", Stage::time);
  private static final Key<Boolean> MASK =
      KEYS.savedIfSet(
          "mask",
          FLAG.byDefault("false"),
          "The aligner exposes the wafers, and changes masks.",
          Stage::mask);
  private static final Key<Integer> BUFFER =
      KEYS.savedIfAny(
          "buffer", PLACES, "Places in front of it.", s -> s.buffer().stream().boxed().findAny());
  private static final Key<Boolean> PER =
      KEYS.savedIfSet(
          "per", choice("lot", "wafer"), "How often the time is drawn.", Stage::perWafer);
  private static final Key<Double> NOISE =
      KEYS.savedIfAny(
          "noise", VARIATION, "For this stage alone.", s -> s.noise().stream().boxed().findAny());
  private static final Key<Section> FAILURES =
      KEYS.savedIfAny("failures", StopKeys.FAILURES, "Of each chamber alone.", Stage::failures);
  private static final Key<Long> WAIT_LIMIT =
      KEYS.savedIfAny(
          "wait-limit",
          DURATION,
          "The longest that a wafer should wait between the stage before and this one.",
          s -> s.waitLimit().stream().boxed().findAny());

  static {
    KEYS.common(NAME, CHAMBERS, TIME, MASK);
    KEYS.label(TIME, "Time per wafer");
    KEYS.label(MASK, "Is the aligner");
    KEYS.label(BUFFER, "Buffer places");
    KEYS.label(PER, "Time drawn per");
    KEYS.label(NOISE, "Variation");
  }

  private final List<Stage> earlier = new ArrayList<>();

  Stage read(Setting entry) {
    Section keys = entry.section(KEYS);
    Stage stage =
        new Stage(
            keys.read(NAME).orElse(entry.label()),
            keys.get(CHAMBERS),
            keys.read(TIME).orElse(TimeKeys.NO_TIME),
            keys.get(MASK),
            keys.get(PER),
            keys.read(BUFFER, OptionalInt::of).orElse(OptionalInt.empty()),
            keys.read(NOISE, OptionalDouble::of).orElse(OptionalDouble.empty()),
            keys.read(FAILURES, StopKeys::failures),
            keys.read(WAIT_LIMIT, OptionalLong::of).orElse(OptionalLong.empty()));
    if (stage.waitLimit().isPresent() && earlier.isEmpty()) {
      throw keys.but(WAIT_LIMIT, "no stage comes before this one, so there is no wait to limit");
    }
    if (stage.mask() && stage.chambers() != 1) {
      throw keys.but(CHAMBERS, "the aligner must have one chamber");
    }
    earlier.forEach(other -> checkDistinct(stage, other, keys));
    earlier.add(stage);
    return stage;
  }

  private static void checkDistinct(Stage stage, Stage earlier, Section keys) {
    String other = Spelling.quote(earlier.name());
    if (Header.simplify(stage.name()).equals(Header.simplify(earlier.name()))) {
      throw keys.but(
          NAME, "this tool already has a stage " + other + ". Give each stage a name of its own");
    }
    if (stage.mask() && earlier.mask()) {
      throw keys.but(MASK, other + " is already this tool's one aligner");
    }
  }
}
