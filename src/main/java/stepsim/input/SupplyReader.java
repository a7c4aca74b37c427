package stepsim.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Shifts;
import stepsim.model.Stepper;
import stepsim.model.Supply;

/** Reads the {@code lots} of a scenario. */
final class SupplyReader {
  static final List<String> SUPPLIES = List.of("per-shift", "per-hour", "saturate", "file");
  static final List<String> SIZES = List.of("yield", "wafers");

  private final Section keys;
  private final String kind;
  private final LotMix mix;

  SupplyReader(Setting lots, Fleet fleet) {
    keys =
        lots.section(
            "per-shift",
            "per-hour",
            "saturate",
            "file",
            "yield",
            "wafers",
            "masks",
            "hot",
            "due",
            "qualified");
    Map<String, Setting> switchedOn = new LinkedHashMap<>(keys.settings());
    if (!keys.value("saturate").map(Value::flag).orElse(true)) {
      switchedOn.remove("saturate");
    }
    kind = new Section(lots, switchedOn).exactlyOneOf(SUPPLIES);
    mix =
        new LotMix(
            size(),
            keys.value("masks").stream().mapToInt(v -> v.count(1, Limits.LOTS)).findFirst(),
            LotTermsReader.read(keys, fleet));
  }

  /** The lot list that the scenario names, if that is its supply. */
  Optional<Path> file(Path scenarioFile, Consumer<String> notices) {
    if (!kind.equals("file")) {
      return Optional.empty();
    }
    for (String unused : List.of("yield", "wafers", "masks", "hot", "due", "qualified")) {
      keys.value(unused)
          .ifPresent(
              v ->
                  notices.accept(
                      v.origin()
                          + ": "
                          + v.label()
                          + " is ignored, since the lots come from a file."));
    }
    Value name = keys.require("file").value();
    try {
      Path file = scenarioFile.resolveSibling(name.name());
      if (!Files.exists(file)) {
        throw name.but("there is no file " + file + ". The path is relative to the scenario");
      }
      return Optional.of(file);
    } catch (InvalidPathException e) {
      throw name.but("that is not a file name");
    }
  }

  Supply generated(Fleet fleet, Shifts shifts) {
    Value amount = keys.require(kind).value();
    return switch (kind) {
      case "per-shift" -> new Supply.PerShift(amount.count(0, Limits.LOTS), mix);
      case "per-hour" -> {
        double rate = amount.number(0, Limits.LOTS);
        checkLotsPerShift(amount, rate * Millis.toHours((double) shifts.length()));
        yield new Supply.PerHour(rate, mix);
      }
      default -> {
        checkLotsPerShift(amount, lotsToSaturate(fleet, shifts, amount));
        yield new Supply.Saturate(mix);
      }
    };
  }

  private LotMix.Size size() {
    Optional<String> given = keys.atMostOneOf(SIZES);
    if (given.isEmpty()) {
      return new LotMix.Wafers(LotMix.FULL_LOT);
    }
    Value value = keys.require(given.get()).value();
    if (given.get().equals("wafers")) {
      return new LotMix.Wafers(value.count(1, Limits.WAFERS_PER_LOT));
    }
    return new LotMix.Yield(yieldOf(value));
  }

  static double yieldOf(Value value) {
    double share = value.share(1);
    if (share == 0) {
      throw value.but("it must be above 0, or no lot would have a wafer");
    }
    return share;
  }

  private double lotsToSaturate(Fleet fleet, Shifts shifts, Value saturate) {
    double lots = 0;
    for (Stepper stepper : fleet.steppers()) {

      double pace = stepper.tool().pace();
      if (pace == 0) {
        throw saturate.but(
            "no stage of stepper "
                + stepper.number()
                + " takes any time, so nothing can saturate it");
      }
      lots += shifts.length() / pace / mix.roughWafersPerLot();
    }
    return lots;
  }

  private static void checkLotsPerShift(Value cause, double lots) {
    if (lots > Limits.LOTS) {
      throw cause.but(
          String.format(
              Locale.ROOT,
              "that is about %,.0f lots a shift, and the limit is %,d",
              lots,
              Limits.LOTS));
    }
  }
}
