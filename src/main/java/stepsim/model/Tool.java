package stepsim.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A kind of in-line stepper.
 *
 * @param buffers places in front of each stage that does not name its own
 */
public record Tool(
    int ports, long load, long unload, long maskChange, int buffers, List<Stage> stages) {

  /** As a number of ports or buffer places. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Tool {
    stages = List.copyOf(stages);
  }

  /** The first stage draws from the carrier, which has room for every wafer. */
  public int placesBefore(int stage) {
    return stage == 0 ? UNLIMITED : stages.get(stage).buffer().orElse(buffers);
  }

  public OptionalInt maskStage() {
    return IntStream.range(0, stages.size()).filter(i -> stages.get(i).mask()).findFirst();
  }

  /** The first of the stages with the most work per chamber. */
  public int bottleneck() {
    int slowest = 0;
    for (int stage = 1; stage < stages.size(); stage++) {
      if (stages.get(stage).pace() > stages.get(slowest).pace()) {
        slowest = stage;
      }
    }
    return slowest;
  }

  /** The mean time between wafers at the bottleneck, when it is never idle. */
  public double pace() {
    return stages.get(bottleneck()).pace();
  }

  /** The stage reported as the aligner: the mask stage or, without one, the bottleneck. */
  public int aligner() {
    return maskStage().orElseGet(this::bottleneck);
  }
}
