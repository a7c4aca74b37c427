package stepsim.model;

/**
 * When a planned lot reached its port, and when it was back in the stocker.
 *
 * @param position its place among the lots of its stepper, from 1
 */
public record LotTimes(LotTicket lot, int stepper, int position, long docked, long returned) {

  /** How late it is back: 0 if it is early, or has no due time. */
  public long tardiness() {
    return lot.tardiness(returned);
  }
}
