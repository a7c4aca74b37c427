package stepsim.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import stepsim.model.Mask;

/** Mounts each lot's mask on the aligner, as soon as the aligner is reserved for that lot. */
final class MaskChanger extends Clock.Alarm implements Preparation {
  private final long changeTime;
  private @Nullable Mask mounted;
  private @Nullable Chamber aligner;
  private long since;

  MaskChanger(Clock clock, long changeTime) {
    super(clock, Clock.Turn.ORDINARY);
    this.changeTime = changeTime;
  }

  @Override
  public void prepare(Chamber chamber) {
    Mask needed = chamber.journey().lot().mask();
    if (chamber.wafer() > 0 || needed.equals(mounted)) {
      chamber.open();
      return;
    }
    mounted = needed;
    aligner = chamber;
    since = now();
    setIn(changeTime);
  }

  @Override
  void ring() {
    requireNonNull(aligner).open();
  }

  /** The mask that is mounted or being mounted. */
  Optional<Mask> mask() {
    return Optional.ofNullable(mounted);
  }

  OptionalLong changeElapsed() {
    return isSet() ? OptionalLong.of(now() - since) : OptionalLong.empty();
  }
}
