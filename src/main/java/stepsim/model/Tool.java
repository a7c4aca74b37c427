package stepsim.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.support.Internal;

/**
 * A kind of in-line stepper. The emulator knows its ports, stages, buffers and mean times. Only the
 * simulation knows the rest.
 *
 * @param buffers places in front of each stage that does not name its own
 */
public record Tool(
    int ports,
    SideBuffer sideBuffer,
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
        SideBuffer.NONE,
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

  /** The planned time from the last wafer's finish until the port is free. */
  public long unload() {
    return handling.unload().planned();
  }

  /** The planned time from then until the lot is back. */
  public long returnTrip() {
    return handling.returnTrip().planned();
  }

  /** The planned time from a side place onto a port. */
  public long sideMove() {
    return sideBuffer.move().planned();
  }

  /** The planned time of a set-up of the track. */
  public long trackSetup() {
    return handling.trackSetup().planned();
  }

  /** Without a time for it, a change of family does not even empty the track. */
  public boolean needsSetups() {
    return handling.trackSetup().isRandom() || trackSetup() > 0;
  }

  /** Unlimited ports leave side places unused. */
  public boolean usesSidePlaces() {
    return sideBuffer.places() > 0 && ports != UNLIMITED;
  }

  /** How many lots it can hold: on its ports, beside them, and on their way to either. */
  public int room() {
    return ports == UNLIMITED ? UNLIMITED : ports + sideBuffer.places();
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

  /** Returns the first of the stages with the most work per chamber, by the stages' own times. */
  public int bottleneck() {
    return MeanWork.byStageTimes(this).bottleneck();
  }

  /** The mean time between wafers at the bottleneck, when it is never idle. */
  public double pace() {
    return MeanWork.byStageTimes(this).pace();
  }

  /** The mean time for which a lot of one wafer holds a port, if it never waits. */
  public double leastStay() {
    return MeanWork.byStageTimes(this).leastStay();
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

  /** Whether a move, a mask change, a set-up or a stop is left to chance. Stage times are apart. */
  boolean drawsDisturbances() {
    Stream<Distribution> times =
        Stream.of(
                Stream.of(handling.load(), handling.unload(), handling.returnTrip()),
                Stream.of(handling.maskChange(), handling.trackSetup()),
                Stream.of(sideBuffer.move()).filter(move -> usesSidePlaces()),
                allFailures().stream().flatMap(one -> Stream.of(one.between(), one.repair())),
                stops.maintenance().stream().map(Maintenance::time))
            .flatMap(Function.identity());
    return times.anyMatch(Distribution::isRandom);
  }

  @Internal
  public Tool withPorts(int other) {
    return new Tool(other, sideBuffer, handling, buffers, stages, stops, robots, rules);
  }

  @Internal
  public Tool withSideBuffer(SideBuffer other) {
    return new Tool(ports, other, handling, buffers, stages, stops, robots, rules);
  }

  @Internal
  public Tool withHandling(Handling other) {
    return new Tool(ports, sideBuffer, other, buffers, stages, stops, robots, rules);
  }

  @Internal
  public Tool withBuffers(int other) {
    return new Tool(ports, sideBuffer, handling, other, stages, stops, robots, rules);
  }

  @Internal
  public Tool withEachStage(UnaryOperator<Stage> change) {
    return new Tool(
        ports,
        sideBuffer,
        handling,
        buffers,
        stages.stream().map(change).toList(),
        stops,
        robots,
        rules);
  }

  @Internal
  public Tool withStops(Stops other) {
    return new Tool(ports, sideBuffer, handling, buffers, stages, other, robots, rules);
  }

  @Internal
  public Tool withRobots(List<Robot> others) {
    return new Tool(ports, sideBuffer, handling, buffers, stages, stops, others, rules);
  }

  @Internal
  public Tool withRules(ControlRules other) {
    return new Tool(ports, sideBuffer, handling, buffers, stages, stops, robots, other);
  }
}
