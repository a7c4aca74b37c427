package stepsim.input.table.time;

import java.util.List;
import java.util.Locale;
import stepsim.input.Value;

/** The order of day, month and year in a date that is written in numbers. */
public enum DateOrder {
  DMY("day first"),
  MDY("month first"),
  YMD("year first");

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  public static DateOrder of(Value value) {
    return valueOf(value.oneOf(List.of("dmy", "mdy", "ymd")).toUpperCase(Locale.ROOT));
  }

  public String words() {
    return words;
  }
}
