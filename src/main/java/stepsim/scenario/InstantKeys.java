package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;

import java.util.Optional;
import stepsim.input.Value;
import stepsim.input.table.Dates;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.time.WrittenDate;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;

/** Keys whose value is an instant: a time from the start, or a date. */
final class InstantKeys {
  static final KeyType<Value, Long> INSTANT =
      new KeyType<>(
          new Shape.Either(DURATION.shape(), Shape.Form.CODE), Setting::value, DURATION.writer());

  private InstantKeys() {}

  /**
   * Returns the milliseconds from the start, which are negative for an earlier date. A date is read
   * as in a lot list, but only the scenario's own start can say when time 0 is.
   */
  static long sinceStart(Value at, TableOptions options) {
    Optional<WrittenDate> date = WrittenDate.of(at.text());
    if (date.isEmpty()) {
      return at.duration();
    }
    if (options.start().isEmpty()) {
      throw at.but(
          "nothing says on which date time starts. Add a line such as start: 2026-01-31 06:00 to"
              + " the scenario, or give a time from the start, such as 36 h");
    }
    Dates dates = new Dates(options, false);
    dates.learnFrom(at, date.get(), false);
    dates.settle();
    return dates.sinceStart(at, date.get());
  }
}
