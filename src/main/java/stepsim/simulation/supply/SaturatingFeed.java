package stepsim.simulation.supply;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.MeanWork;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.StepperState;
import stepsim.model.Tool;
import stepsim.simulation.dock.Dock;
import stepsim.simulation.dock.Fab;
import stepsim.simulation.dock.Stocker;
import stepsim.simulation.event.Clock;
import stepsim.simulation.random.LotSequence;
import stepsim.simulation.tool.Station;

/** Releases lots as they are needed, so that no stepper runs out of work. */
public final class SaturatingFeed implements Feed {
  private static final double SHIFTS_OF_WORK = 1.5;

  /** So many tied lots a stepper may queue to even out chance in the mix, however short a shift. */
  private static final int TIED_LOTS = 20;

  private final Clock clock;
  private final Fab fab;
  private final Planner planner;
  private final LotSequence sequence;
  private final Stocker stocker;
  private final Shifts shifts;

  private final boolean tiesLots;

  private final List<TopUp> topUps = new ArrayList<>();

  public SaturatingFeed(
      Clock clock,
      Fab fab,
      Planner planner,
      LotSequence sequence,
      Stocker stocker,
      Scenario scenario) {
    this.clock = clock;
    this.fab = fab;
    this.planner = planner;
    this.sequence = sequence;
    this.stocker = stocker;
    shifts = scenario.shifts();
    tiesLots = scenario.mix().tiesLotsIn(scenario.fleet());
    for (Dock dock : fab.docks()) {
      topUps.add(new TopUp(dock, scenario.demand().generator().orElseThrow()));
    }
    fab.reportTo(this::lookAfter);
  }

  @Override
  public List<Lot> collectAtBoundary() {
    topUps.forEach(TopUp::lookSoon);
    double wanted = SHIFTS_OF_WORK * shifts.length() * topUps.size();
    double work = fab.observe().steppers().stream().mapToDouble(this::workLeft).sum();
    // With a lot to spare for each stepper, even short shifts plan most lots at their boundaries.
    long lacking = topUps.stream().mapToLong(topUp -> 1 - topUp.spareLots()).sum();
    for (; work < wanted || lacking > 0; lacking--) {
      work += workInFleet(nextLot());
    }
    return stocker.takeUnplanned();
  }

  /** A tied lot that leaves one queue may make room for another stepper's top-up. */
  private void lookAfter(Dock dock) {
    if (tiesLots) {
      topUps.forEach(TopUp::lookSoon);
    } else {
      topUps.get(dock.stepper().number() - 1).lookSoon();
    }
  }

  private Lot nextLot() {
    Lot lot = sequence.next(clock.now());
    stocker.receive(lot);
    return lot;
  }

  private double workLeft(StepperState state) {
    return topUps.get(state.stepper().number() - 1).workLeft(state);
  }

  /** The mean over the steppers, weighted by speed, since faster ones take more of the lots. */
  private double workInFleet(Lot lot) {
    double work = 0;
    double speeds = 0;
    for (TopUp topUp : topUps) {
      // Relative to the first stepper, which keeps a fleet of one kind exact.
      double speed = topUps.get(0).pace / topUp.pace;
      work += speed * topUp.workOf(lot);
      speeds += speed;
    }
    return work / speeds;
  }

  /** Tops one stepper up whenever it has run out. */
  private final class TopUp extends Clock.Alarm {
    private final Dock dock;
    private final int bottleneck;
    private final int chambers;
    private final double pace;
    private final Station station;
    private final int alignerChambers;
    private final int largestLot;
    private final double reserveOfWafers;

    TopUp(Dock dock, LotMix mix) {
      super(clock, Clock.Turn.TOP_UP);
      this.dock = dock;
      Tool tool = dock.stepper().tool();
      MeanWork work = MeanWork.of(tool, Mix.of(mix));
      bottleneck = work.bottleneck();
      chambers = tool.stages().get(bottleneck).chambers();
      pace = work.pace();
      alignerChambers = tool.stages().get(tool.aligner()).chambers();
      station = dock.line().chambersOf(bottleneck);
      largestLot = mix.size() instanceof LotMix.Wafers fixed ? fixed.count() : LotMix.FULL_LOT;
      reserveOfWafers = 2 * (largestLot + work.leastStay() / pace);
    }

    void lookSoon() {
      if (!isSet()) {
        setIn(0);
      }
    }

    @Override
    public void ring() {
      // A top-up brings another look, so it is repeated until it is enough.
      if (now() < shifts.measuredUntil() && !dock.isHalted() && spareLots() < 0) {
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

    /**
     * Negative once it has run out. A lot must be waiting for each chamber of the aligner, or full
     * ports would pass for a lack of work. Unlimited ports are never full: there, the bottleneck
     * must have twice the wafers that it gets through while one lot makes the whole round.
     */
    long spareLots() {
      if (dock.stepper().tool().ports() != Tool.UNLIMITED) {
        return (long) dock.queue().size() - alignerChambers;
      }
      return (long) Math.floor((dock.line().wafersToCome(station) - reserveOfWafers) / largestLot);
    }

    /**
     * Leaves the stepper where a boundary would: half a shift of work beyond the next one. Lots
     * that it may not take keep their place in the mix, and go to the others.
     */
    private void topUp() {
      DoubleSummaryStatistics elsewhere = waitingForOthers();
      if (isTooMuch(elsewhere)) {
        return;
      }
      double wanted = SHIFTS_OF_WORK * shifts.length() - now() % shifts.length();
      StepperState state = dock.observe();
      double work = workLeft(state);
      do {
        Lot lot = nextLot();
        if (mayTake(lot)) {
          work += workOf(lot);
        } else {
          elsewhere.accept(workInFleet(lot));
        }
      } while (work < wanted && !isTooMuch(elsewhere));
      List<Lot> lots = stocker.takeUnplanned();
      List<Lot> own = lots.stream().filter(this::mayTake).toList();
      if (!own.isEmpty()) {
        planner.topUp(new FabState(now(), List.of(state)), own);
      }
      if (own.size() < lots.size()) {
        planner.topUp(fab.observe(), lots.stream().filter(lot -> !mayTake(lot)).toList());
      }
    }

    /** The work of each waiting lot that this stepper may not take. */
    private DoubleSummaryStatistics waitingForOthers() {
      Stream<Dock> docks = tiesLots ? fab.docks().stream() : Stream.empty();
      return docks
          .flatMap(other -> other.queue().lots().stream())
          .filter(lot -> !mayTake(lot))
          .mapToDouble(SaturatingFeed.this::workInFleet)
          .summaryStatistics();
    }

    /** If so, it is the mix that leaves this stepper idle, and more lots would only pile up. */
    private boolean isTooMuch(DoubleSummaryStatistics elsewhere) {
      return elsewhere.getCount() >= (long) TIED_LOTS * topUps.size()
          && elsewhere.getSum() >= (SHIFTS_OF_WORK - 1) * shifts.length() * topUps.size();
    }

    private boolean mayTake(Lot lot) {
      return lot.ticket().mayRunOn(dock.stepper().number());
    }
  }
}
