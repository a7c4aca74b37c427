package stepsim.input;

import java.util.List;
import java.util.Locale;

/** The order of day, month and year in a date that is written in numbers. */
enum DateOrder {
  DMY("day first"),
  MDY("month first"),
  YMD("year first");

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  static DateOrder of(Value value) {
    return valueOf(value.oneOf(List.of("dmy", "mdy", "ymd")).toUpperCase(Locale.ROOT));
  }

  String words() {
    return words;
  }
}
