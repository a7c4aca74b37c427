package stepsim.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Value;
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
  static final List<String> KEYS =
      List.of(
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

  private final Section keys;
  private final String kind;
  private final double amount;
  private final LotMix mix;

  SupplyReader(Setting lots, int steppers) {
    keys = lots.section(KEYS);
    Map<String, Setting> switchedOn = new LinkedHashMap<>(keys.settings());
    if (!keys.value("saturate", Value::flag).orElse(true)) {
      switchedOn.remove("saturate");
    }
    kind = new Section(lots, switchedOn).exactlyOneOf(SUPPLIES);
    amount = kind.startsWith("per-") ? keys.value(kind, this::amount).orElse(0.0) : 0;
    mix =
        new LotMix(
            lots.problems().attempt(this::size).orElse(new LotMix.Wafers(1)),
            keys.value("masks", v -> OptionalInt.of(v.count(1, Limits.LOTS)))
                .orElse(OptionalInt.empty()),
            LotTermsReader.read(keys, steppers));
  }

  boolean isListed() {
    return kind.equals("file");
  }

  /** The lot list that the scenario names. */
  InputFile file(Path scenarioFile, Consumer<String> notices) {
    for (String unused : List.of("yield", "wafers", "masks", "hot", "due", "qualified")) {
      keys.find(unused)
          .ifPresent(
              given ->
                  notices.accept(
                      given.tree().origin()
                          + ": "
                          + given.label()
                          + " is ignored, since the lots come from a file."));
    }
    Value name = keys.require("file").value();
    try {
      Path file = scenarioFile.resolveSibling(name.name());
      if (!Files.exists(file)) {
        throw name.but("there is no file " + file + ". The path is relative to the scenario");
      }
      return InputFile.of(file);
    } catch (InvalidPathException e) {
      throw name.but("that is not a file name");
    }
  }

  Supply generated(Fleet fleet, Shifts shifts) {
    Value given = keys.require(kind).value();
    return switch (kind) {
      case "per-shift" -> new Supply.PerShift((int) amount, mix);
      case "per-hour" -> {
        checkLotsPerShift(given, amount * Millis.toHours((double) shifts.length()));
        yield new Supply.PerHour(amount, mix);
      }
      default -> {
        checkLotsPerShift(given, lotsToSaturate(fleet, shifts, given));
        yield new Supply.Saturate(mix);
      }
    };
  }

  private double amount(Value value) {
    return kind.equals("per-shift") ? value.count(0, Limits.LOTS) : value.number(0, Limits.LOTS);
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
