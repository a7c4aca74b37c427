package stepsim.measure.effects;

import java.util.List;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.simulation.event.Journey;
import stepsim.study.Measure;

/** How much of the wafers' rounds is rework, over the lots planned after the warm-up. */
final class ReworkMeter implements EffectMeter {
  private final Window window;
  private long firstRounds;
  private long furtherRounds;

  ReworkMeter(Window window) {
    this.window = window;
  }

  @Override
  public void reworked(long time, Journey journey, int wafers) {
    furtherRounds += journey.plannedAt() >= window.from() ? wafers : 0;
  }

  @Override
  public void returned(Journey journey) {
    firstRounds += journey.plannedAt() >= window.from() ? journey.lot().wafers() : 0;
  }

  @Override
  public List<Reading> close(Window closed) {
    if (firstRounds == 0) {
      return List.of();
    }
    double share = (double) furtherRounds / (firstRounds + furtherRounds);
    return List.of(Reading.ofFleet(Measure.REWORK_SHARE, share));
  }
}
