package stepsim.model;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import stepsim.support.Internal;

/**
 * A lot as a lot list or the supply describes it, before its recipe is drawn.
 *
 * @param setup the family that the track must be set up for, if the lot names one
 * @param release when it arrives in the stocker
 * @param priority higher goes first
 * @param weight what a minute of its lateness or cycle time counts
 * @param steppers the numbers of the qualified steppers; empty if all are
 * @param stageTimes times per wafer that are given rather than drawn, by stage name
 */
public record LotTicket(
    String name,
    int wafers,
    Mask mask,
    Optional<String> setup,
    long release,
    int priority,
    OptionalLong due,
    double weight,
    Set<Integer> steppers,
    Map<String, Long> stageTimes) {

  public LotTicket {
    steppers = Set.copyOf(steppers);
    stageTimes = Map.copyOf(stageTimes);
  }

  /** An ordinary lot, which may run anywhere and has all its times drawn. */
  @Internal
  public static LotTicket of(String name, int wafers, Mask mask, long release) {
    return new LotTicket(
        name,
        wafers,
        mask,
        Optional.empty(),
        release,
        0,
        OptionalLong.empty(),
        1,
        Set.of(),
        Map.of());
  }

  @Internal
  public LotTicket releasedAt(long time) {
    return new LotTicket(
        name, wafers, mask, setup, time, priority, due, weight, steppers, stageTimes);
  }

  @Internal
  public LotTicket inFamily(Optional<String> other) {
    return new LotTicket(
        name, wafers, mask, other, release, priority, due, weight, steppers, stageTimes);
  }

  @Internal
  public LotTicket onlyOn(Set<Integer> others) {
    return new LotTicket(
        name, wafers, mask, setup, release, priority, due, weight, others, stageTimes);
  }

  public boolean mayRunOn(int stepper) {
    return steppers.isEmpty() || steppers.contains(stepper);
  }

  /** How late it is if it is back at this time: 0 if it is early, or has no due time. */
  public long tardiness(long returned) {
    return due.isPresent() ? Math.max(0, returned - due.getAsLong()) : 0;
  }
}
