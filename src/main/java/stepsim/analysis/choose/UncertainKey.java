package stepsim.analysis.choose;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.analysis.shared.FactorScale;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.scenario.KeyOverride;

/**
 * A key whose true value may lie anywhere in a range. Times are in minutes, and shares from 0 to 1.
 */
record UncertainKey(String origin, String key, FactorScale scale, double low, double high) {
  private static final Pattern FORM = Pattern.compile("(?s)([^=]+)=(.+?)\\.\\.(.+)");

  /** Reads words such as {@code lots.yield=60%..80%}. */
  static UncertainKey read(Value value) {
    Matcher parts = FORM.matcher(value.text());
    if (!parts.matches()) {
      throw new InputException(value.origin(), "write KEY=LOW..HIGH, as in lots.yield=60%..80%.");
    }
    List<String> ends = List.of(parts.group(2).strip(), parts.group(3).strip());
    FactorScale scale =
        FactorScale.common(ends)
            .orElseThrow(
                () ->
                    new InputException(
                        value.origin(),
                        "both ends must be numbers, shares or times, as in 60%..80% or 10 s..15"
                            + " s."));
    if (scale.read(ends.get(0)) >= scale.read(ends.get(1))) {
      throw new InputException(value.origin(), "the first end must be below the second.");
    }
    return new UncertainKey(
        value.origin(),
        parts.group(1).strip(),
        scale,
        scale.read(ends.get(0)),
        scale.read(ends.get(1)));
  }

  /** Returns the same key as one that also takes the values between whole numbers. */
  UncertainKey withDecimals() {
    return new UncertainKey(origin, key, FactorScale.DECIMAL, low, high);
  }

  boolean isWhole() {
    return scale == FactorScale.WHOLE;
  }

  KeyOverride at(double value) {
    String text =
        switch (scale) {
          case WHOLE -> String.valueOf(Math.round(value));
          case DECIMAL -> Figures.exact(value);
          case SHARE -> Figures.stored(100 * value).toPlainString() + "%";
          case MINUTES -> Figures.duration(Math.round(value * Millis.MINUTE));
        };
    return new KeyOverride(origin, key, text, KeyOverride.Role.CHOICE);
  }

  /** Returns a value as a reader sees it. The ends of the range keep all their digits. */
  String inWords(double value) {
    DoubleFunction<String> digits =
        value == low || value == high ? Figures::plain : number -> Figures.significant(number, 3);
    return switch (scale) {
      case WHOLE -> Figures.fixed(value, 0);
      case DECIMAL -> digits.apply(value);
      case SHARE -> digits.apply(100 * value) + "%";
      case MINUTES -> value < 2 ? digits.apply(60 * value) + " s" : digits.apply(value) + " min";
    };
  }
}
