package stepsim.simulation.tool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stepsim.model.ControlRules;
import stepsim.model.Mask;
import stepsim.model.Robot;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.model.TrackState;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;

/** The inside of one stepper: its stations, in the order in which wafers pass them. */
public final class Line implements MaskShelf.Aligner {
  /** Where the ports are, among the positions of the stations. */
  static final int DOCK = -1;

  private final Stepper stepper;
  private final RunOrder order;
  private final Station[] stations;
  private final MaskShelf masks;
  private final MaskChanger maskChanger;
  private final @Nullable TrackGate gate;
  private final @Nullable RobotArm[] robotOfStage;
  private final List<Clock.Alarm> alarms = new ArrayList<>();
  private final Consumer<Wafer> backInCarrier;

  /** What all the steppers of a fab have in common. */
  public record Shared(MaskStore masks, boolean mayRework) {}

  public Line(
      Context context, Stepper stepper, Shared shared, RunOrder order, Consumer<Wafer> planned) {
    this.stepper = stepper;
    this.order = order;
    masks = new MaskShelf(context, stepper, shared, this);
    maskChanger = new MaskChanger(context, stepper, masks);
    alarms.add(maskChanger);
    gate = stepper.tool().needsSetups() ? new TrackGate(context, stepper, order, this::feed) : null;
    if (gate != null) {
      alarms.add(gate);
    }
    List<Robot> robots = stepper.tool().robots();
    List<String> names = stepper.tool().stages().stream().map(Stage::name).toList();
    robotOfStage = new RobotArm[names.size()];
    for (int index = 0; index < robots.size(); index++) {
      RobotArm arm = new RobotArm(context, stepper.tool(), index, planned);
      alarms.add(arm);
      robots.get(index).stages().forEach(stage -> robotOfStage[names.indexOf(stage)] = arm);
    }
    List<Station.Spec> specs = layOut(stepper);
    stations = new Station[specs.size()];
    Arrays.setAll(stations, i -> new Station(context, this, i, specs.get(i), rules(specs.get(i))));
    Arrays.stream(stations).forEach(station -> alarms.addAll(station.chambers()));
    backInCarrier = planned;
  }

  public Station chambersOf(int stage) {
    return Arrays.stream(stations)
        .filter(station -> station.stage() == stage && !station.isBuffer())
        .findFirst()
        .orElseThrow();
  }

  /** Planned wafers that have neither started at the station nor skipped it. */
  public long wafersToCome(Station station) {
    return order.wafers() - station.entries();
  }

  public MaskChanger maskChanger() {
    return maskChanger;
  }

  public MaskShelf masks() {
    return masks;
  }

  public TrackState track() {
    return gate == null ? TrackState.NEW : gate.observe();
  }

  /** Everything in it that takes time. */
  public List<Clock.Alarm> alarms() {
    return alarms;
  }

  /** The run order has grown. */
  public void serve() {
    for (Station station : stations) {
      station.serve();
    }
    serveTrack();
  }

  /** A lot has got a port, or the run order has changed. */
  public void serveTrack() {
    if (gate != null) {
      gate.serve();
    }
  }

  /** Their place in the run order is about to change. */
  public void forget(Predicate<PlannedLot> lotsWithoutPort) {
    for (Station station : stations) {
      station.forget(lotsWithoutPort);
    }
  }

  @Override
  public void maskArrived() {
    maskChanger.startIfMaskIsHere();
  }

  /** The aligner may have stood ready with it for a lot that is still to be sent for. */
  @Override
  public void maskTakenAway(Mask mask) {
    if (maskChanger.unmount(mask)) {
      forget(PlannedLot::isUnsent);
      order.rewindToUnsent();
      serve();
    }
  }

  /** The carrier is docked, so the round's wafers can go to their first stage. */
  public void enter(Round round) {
    if (gate == null) {
      feed(round);
    } else {
      gate.dock(round);
    }
  }

  private void feed(Round round) {
    for (Wafer wafer = round.firstWafer(); wafer != null; wafer = wafer.follower) {
      moveOn(wafer, DOCK);
    }
  }

  /** Sends a wafer to the next station that it visits, or back to its carrier after the last. */
  void moveOn(Wafer wafer, int from) {
    wafer.cameFrom = from;
    int next = from + 1;
    while (wafer.skipsAny && next < stations.length && wafer.round.skips(stations[next].stage())) {
      stations[next++].countEntry();
    }
    if (next < stations.length) {
      stations[next].arrive(wafer);
    } else {
      exit(wafer);
    }
  }

  private void exit(Wafer wafer) {
    RobotArm robot = robotBehind(wafer);
    if (robot == null) {
      wafer.leavePlace();
      backInCarrier.accept(wafer);
    } else {
      robot.takeOut(wafer);
    }
  }

  private static List<Station.Spec> layOut(Stepper stepper) {
    Tool tool = stepper.tool();
    List<Station.Spec> specs = new ArrayList<>();
    int stages = tool.stages().size();
    for (int index = 0; index < stages; index++) {
      int places = tool.placesBefore(index);
      boolean finite = places != Tool.UNLIMITED;
      if (finite && places > 0) {
        specs.add(new Station.Spec(stepper.number(), index, stages, true, false, places, true));
      }
      int chambers = tool.stages().get(index).chambers();
      boolean aligner = index == tool.aligner();
      specs.add(
          new Station.Spec(stepper.number(), index, stages, false, aligner, chambers, finite));
    }
    return specs;
  }

  /** Here each effect that the tool has is put in its place. */
  private Station.Rules rules(Station.Spec spec) {
    boolean byArrival = stepper.tool().rules().chambersByArrival();
    ChamberPolicy policy = byArrival ? new ArrivalOrder() : new PlanOrder(order, spec.stage());
    return new Station.Rules(policy, preparation(spec), handover(spec), counter(spec));
  }

  private WaferCounter counter(Station.Spec spec) {
    if (gate != null && !spec.buffer() && spec.stage() < stepper.tool().aligner()) {
      return gate;
    }
    return isAligner(spec) && masks.isLimited() ? masks : WaferCounter.NONE;
  }

  private Preparation preparation(Station.Spec spec) {
    ControlRules control = stepper.tool().rules();
    boolean changesEarly = isAligner(spec) && !control.maskChangeOnArrival();
    if (control.chambersByArrival()) {
      return changesEarly ? new MaskGuess(maskChanger, order) : Chamber::openSinceEmpty;
    }
    return changesEarly ? maskChanger.onReservation() : Preparation.NONE;
  }

  private Handover handover(Station.Spec spec) {
    Handover handover = carriedBy(robotOfStage[spec.stage()]);
    if (spec.buffer() && !stepper.tool().robots().isEmpty()) {
      // A buffer is filled by the robot of the stage that the wafer comes from.
      handover = place -> carriedBy(robotBehind(place.occupant())).bringWaferTo(place);
    }
    if (isAligner(spec) && !stepper.tool().rules().equals(ControlRules.AS_EMULATED)) {
      handover = maskChanger.onArrival(handover);
    }
    List<Stage> upstream = stepper.tool().stages().subList(0, spec.stage());
    if (spec.blocksUpstream() && upstream.stream().anyMatch(one -> one.failures().isPresent())) {
      handover = Breakdown.waitingForRepair(handover);
    }
    return handover;
  }

  private boolean isAligner(Station.Spec spec) {
    return !spec.buffer() && stage(spec.stage()).mask();
  }

  private static Handover carriedBy(@Nullable RobotArm robot) {
    return robot == null ? Handover.AT_ONCE : robot;
  }

  /** Returns the robot of the stage where the wafer last finished, if there is one. */
  private @Nullable RobotArm robotBehind(Wafer wafer) {
    return wafer.cameFrom == DOCK ? null : robotOfStage[stations[wafer.cameFrom].stage()];
  }

  private Stage stage(int index) {
    return stepper.tool().stages().get(index);
  }
}
