package stepsim.simulation;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.Shifts;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.random.LotSequence;

/** Releases lots as they are needed, so that no stepper runs out of work. */
final class SaturatingFeed implements Feed {
  private static final double SHIFTS_OF_WORK = 1.5;

  private final Clock clock;
  private final Fab fab;
  private final Planner planner;
  private final LotSequence sequence;
  private final Stocker stocker;
  private final Shifts shifts;

  /** Not if lots are tied to steppers: one may then run out because of the mix, which must stay. */
  private final boolean topsUp;

  private final List<Watch> watches = new ArrayList<>();

  SaturatingFeed(
      Clock clock,
      Fab fab,
      Planner planner,
      LotSequence sequence,
      Stocker stocker,
      Shifts shifts,
      LotMix mix) {
    this.clock = clock;
    this.fab = fab;
    this.planner = planner;
    this.sequence = sequence;
    this.stocker = stocker;
    this.shifts = shifts;
    topsUp = mix.terms().qualified().isEmpty();
    for (Dock dock : fab.docks()) {
      watches.add(new Watch(dock, mix));
    }
    fab.afterEachReturn(dock -> watches.get(dock.stepper().number() - 1).lookSoon());
  }

  @Override
  public List<Lot> collectAtBoundary() {
    watches.forEach(Watch::lookSoon);
    double wanted = SHIFTS_OF_WORK * shifts.length() * watches.size();
    double work = fab.observe().steppers().stream().mapToDouble(this::workLeft).sum();
    while (work < wanted) {
      Lot lot = sequence.next(clock.now());
      stocker.receive(lot);
      work += workInFleet(lot);
    }
    return stocker.takeUnplanned();
  }

  private double workLeft(StepperState state) {
    return watches.get(state.stepper().number() - 1).workLeft(state);
  }

  /** The mean over the steppers, weighted by speed, since faster ones take more of the lots. */
  private double workInFleet(Lot lot) {
    double work = 0;
    double speeds = 0;
    for (Watch watch : watches) {
      // Relative to the first stepper, which keeps a fleet of one kind exact.
      double speed = watches.get(0).pace / watch.pace;
      work += speed * watch.workOf(lot);
      speeds += speed;
    }
    return work / speeds;
  }

  /** Looks at one stepper after each return and each boundary, and tops it up if it has run out. */
  private final class Watch extends Clock.Alarm {
    private final Dock dock;
    private final int bottleneck;
    private final int chambers;
    private final double pace;
    private final Station station;
    private final double reserveOfWafers;

    Watch(Dock dock, LotMix mix) {
      super(clock, Clock.Turn.TOP_UP);
      this.dock = dock;
      Tool tool = dock.stepper().tool();
      bottleneck = tool.bottleneck();
      chambers = tool.stages().get(bottleneck).chambers();
      pace = tool.pace();
      station = dock.line().chambersOf(bottleneck);
      reserveOfWafers = reserveOfWafers(tool, mix);
    }

    void lookSoon() {
      if (!isSet()) {
        setIn(0);
      }
    }

    @Override
    void ring() {
      while (topsUp && now() < shifts.measuredUntil() && hasRunOut()) {
        topUp();
      }
    }

    double workLeft(StepperState state) {
      return (double) state.workLeftAt(bottleneck) / chambers;
    }

    /** At least 1 ms, so that releasing lots always comes to an end. */
    double workOf(Lot lot) {
      return Math.max(1, (double) lot.workAt(dock.stepper(), bottleneck) / chambers);
    }

    private boolean hasRunOut() {
      return dock.hasPortAndNoLotForIt() && dock.line().wafersToCome(station) < reserveOfWafers;
    }

    /** Leaves the stepper where a boundary would: half a shift of work beyond the next one. */
    private void topUp() {
      double wanted = SHIFTS_OF_WORK * shifts.length() - now() % shifts.length();
      StepperState state = dock.observe();
      double work = workLeft(state);
      do {
        Lot lot = sequence.next(now());
        stocker.receive(lot);
        work += workOf(lot);
      } while (work < wanted);
      planner.topUp(new FabState(now(), List.of(state)), stocker.takeUnplanned());
    }
  }

  /**
   * A free port always calls for a lot, but unlimited ports are always free. There, the bottleneck
   * must have twice the wafers that it gets through while one lot makes the whole round.
   */
  private static double reserveOfWafers(Tool tool, LotMix mix) {
    if (tool.ports() != Tool.UNLIMITED) {
      return Double.POSITIVE_INFINITY;
    }
    double stages = tool.stages().stream().mapToDouble(stage -> stage.time().trueMean()).sum();
    double round = tool.load() + stages + tool.unload();
    int largestLot = mix.size() instanceof LotMix.Wafers fixed ? fixed.count() : LotMix.FULL_LOT;
    return 2 * (largestLot + round / tool.pace());
  }
}
