package stepsim.measure;

import java.util.List;
import java.util.function.ToIntFunction;
import stepsim.model.Shifts;
import stepsim.model.Stepper;

/** The stretch of time that is measured. */
public record Window(long from, long until) {
  /** From the start until the last lot is back, whenever that is. */
  public static final Window WHOLE_RUN = new Window(0, Long.MAX_VALUE);

  public static Window of(Shifts shifts) {
    return new Window(shifts.measuredFrom(), shifts.measuredUntil());
  }

  /** Whether something that starts at this time counts. */
  public boolean opensOn(long time) {
    return time >= from && time < until;
  }

  /** Whether something that ends at this time counts. */
  public boolean closesOn(long time) {
    return time > from && time <= until;
  }

  /** How much of a span falls inside. */
  public long overlap(long start, long end) {
    return Math.max(0, Math.min(end, until) - Math.max(start, from));
  }

  /** The same window, closed at the given time if it was open. */
  public Window closedAt(long lastReturn) {
    return until == Long.MAX_VALUE ? new Window(from, lastReturn) : this;
  }

  /** Returns the part from the given time on, such as a stepper's arrival. It may be empty. */
  public Window since(long time) {
    return new Window(Math.min(Math.max(from, time), until), until);
  }

  /** Returns the share of the window that lies after the given time. */
  public double shareSince(long time) {
    return time <= from ? 1 : (double) since(time).length() / Math.max(1, length());
  }

  /**
   * Returns how many parts, such as ports, the steppers have on average over the window. Two ports
   * of a stepper that arrives halfway count as one.
   */
  public double meanCount(List<Stepper> steppers, ToIntFunction<Stepper> parts) {
    return steppers.stream()
        .mapToDouble(stepper -> parts.applyAsInt(stepper) * shareSince(stepper.availableFrom()))
        .sum();
  }

  public long length() {
    return until - from;
  }
}
