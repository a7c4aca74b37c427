package stepsim.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of in-line stepper. The emulator knows its ports, stages, buffers and mean times. Only the
 * simulation knows the rest.
 *
 * @param buffers places in front of each stage that does not name its own
 */
public record Tool(
    int ports,
    Handling handling,
    int buffers,
    List<Stage> stages,
    Stops stops,
    List<Robot> robots,
    ControlRules rules) {

  /** As a number of ports, buffer places, vehicles or stocker places. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Tool {
    stages = List.copyOf(stages);
    robots = List.copyOf(robots);
  }

  /** A tool that is just as the emulator takes it to be. */
  public Tool(int ports, long load, long unload, long maskChange, int buffers, List<Stage> stages) {
    this(
        ports,
        Handling.fixed(load, unload, maskChange),
        buffers,
        stages,
        Stops.NONE,
        List.of(),
        ControlRules.AS_EMULATED);
  }

  /** The planned time of the move from the stocker. */
  public long load() {
    return handling.load().planned();
  }

  /** The planned time of the move back. */
  public long unload() {
    return handling.unload().planned();
  }

  /** The planned time of a mask change. */
  public long maskChange() {
    return handling.maskChange().planned();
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

  /** Those of the whole stepper, and those of its chambers. */
  private List<Failures> allFailures() {
    Stream<Failures> ofChambers = stages.stream().flatMap(stage -> stage.failures().stream());
    return Stream.concat(stops.failures().stream(), ofChambers).toList();
  }

  public boolean canBeDown() {
    return !allFailures().isEmpty() || !stops.maintenance().isEmpty();
  }

  /** Whether a move, a mask change or a stop is left to chance. Stage times are apart. */
  boolean drawsDisturbances() {
    Stream<Distribution> times =
        Stream.of(
                Stream.of(handling.load(), handling.unload(), handling.maskChange()),
                allFailures().stream().flatMap(one -> Stream.of(one.between(), one.repair())),
                stops.maintenance().stream().map(Maintenance::time))
            .flatMap(Function.identity());
    return times.anyMatch(Distribution::isRandom);
  }

  public Tool withPorts(int other) {
    return new Tool(other, handling, buffers, stages, stops, robots, rules);
  }

  public Tool withHandling(Handling other) {
    return new Tool(ports, other, buffers, stages, stops, robots, rules);
  }

  public Tool withBuffers(int other) {
    return new Tool(ports, handling, other, stages, stops, robots, rules);
  }

  public Tool withEachStage(UnaryOperator<Stage> change) {
    return new Tool(
        ports, handling, buffers, stages.stream().map(change).toList(), stops, robots, rules);
  }

  public Tool withStops(Stops other) {
    return new Tool(ports, handling, buffers, stages, other, robots, rules);
  }

  public Tool withRobots(List<Robot> others) {
    return new Tool(ports, handling, buffers, stages, stops, others, rules);
  }

  public Tool withRules(ControlRules other) {
    return new Tool(ports, handling, buffers, stages, stops, robots, other);
  }
}
