package stepsim.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import stepsim.support.Internal;

/**
 * One step of a wafer's way through a tool.
 *
 * @param mask whether this is the aligner, which needs a mask change between lots
 * @param perWafer whether the time is drawn for each wafer rather than once per lot
 * @param buffer places in front, where they differ from the tool's
 * @param noise wafer-to-wafer coefficient of variation, where it differs from the scenario's
 * @param failures of each chamber alone
 */
public record Stage(
    String name,
    int chambers,
    Distribution time,
    boolean mask,
    boolean perWafer,
    OptionalInt buffer,
    OptionalDouble noise,
    Optional<Failures> failures) {

  /** The mean time between wafers when every chamber is busy. */
  public double pace() {
    return time.trueMean() / chambers;
  }

  /** With no noise of its own, and every wafer taking the time that is planned for it. */
  @Internal
  public Stage steady() {
    Distribution planned = perWafer ? time.steady() : time;
    return new Stage(
        name, chambers, planned, mask, false, buffer, OptionalDouble.empty(), failures);
  }

  @Internal
  public Stage withoutOwnBuffer() {
    return new Stage(name, chambers, time, mask, perWafer, OptionalInt.empty(), noise, failures);
  }

  @Internal
  public Stage withFailures(Optional<Failures> other) {
    return new Stage(name, chambers, time, mask, perWafer, buffer, noise, other);
  }
}
