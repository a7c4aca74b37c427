package stepsim.analysis.shared;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stepsim.scenario.OptionValues;

/** The kind of number that all the values of a sweep's factor are, if they are numbers. */
public enum FactorScale {
  WHOLE,
  DECIMAL,
  /** At least one is written as a percentage. */
  SHARE,
  MINUTES;

  private static final String NUMBER =
      "[+-]?(\\d{1,15}(\\.\\d{0,15})?|\\.\\d{1,15})([eE][+-]?\\d{1,2})?";

  public static Optional<FactorScale> common(List<String> values) {
    return Stream.of(values()).filter(scale -> values.stream().allMatch(scale::fits)).findFirst();
  }

  /** A percentage as a share, and a time in minutes. */
  public double read(String text) {
    if (this == MINUTES) {
      return OptionValues.minutes(text).orElseThrow();
    }
    return Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
  }

  public double onAxis(String text) {
    return read(text) * (this == SHARE ? 100 : 1);
  }

  public String unit() {
    return switch (this) {
      case SHARE -> " (%)";
      case MINUTES -> " (min)";
      case WHOLE, DECIMAL -> "";
    };
  }

  private boolean fits(String text) {
    return switch (this) {
      case WHOLE -> text.matches("-?\\d{1,18}");
      case DECIMAL -> text.matches(NUMBER);
      case SHARE -> text.matches(NUMBER + "( *%)?");
      case MINUTES -> OptionValues.minutes(text).isPresent();
    };
  }
}
