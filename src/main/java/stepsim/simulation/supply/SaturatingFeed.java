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

/**
 * Releases lots so that no stepper runs out of work, which lets a run measure capacity.
 *
 * <p>Most lots are released at shift boundaries, where the scheduler plans them together. A stepper
 * that runs short between boundaries gets a top-up, which is an extra batch that is planned at
 * once. Work is counted as time at the bottleneck stage, divided by that stage's chambers.
 */
public final class SaturatingFeed implements Feed {
  /**
   * A boundary fills the fleet to this many shifts of work for each stepper. The extra half shift
   * keeps the steppers busy if they work faster than expected. The value was set by judgement.
   */
  private static final double SHIFTS_OF_WORK = 1.5;

  /**
   * A tied lot may run on only some steppers. A top-up may let this many tied lots for each stepper
   * queue at the other steppers, however short a shift is, so that a chance streak of tied lots
   * does not leave its own stepper idle. The value was set by judgement.
   */
  private static final int TIED_LOTS = 20;

  private final Clock clock;
  private final Fab fab;
  private final Planner planner;
  private final LotSequence sequence;
  private final Stocker stocker;
  private final Shifts shifts;

  private final boolean tiesLots;

  private final List<TopUp> topUps = new ArrayList<>();

  /** These belong to the steppers that have arrived, or will before this shift ends. */
  private List<TopUp> ofThisShift = List.of();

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
    long shiftEnd = clock.now() + shifts.length();
    ofThisShift =
        topUps.stream().filter(one -> one.dock.stepper().availableFrom() < shiftEnd).toList();
    double wanted = SHIFTS_OF_WORK * shifts.length() * ofThisShift.size();
    double work = fab.observe().steppers().stream().mapToDouble(this::workLeft).sum();
    work += waitingForArrival().mapToDouble(this::workInFleet).sum();
    // Also release enough for one spare lot a stepper. Then even with short shifts, most lots are
    // planned at a boundary and not in a top-up.
    long lacking = ofThisShift.stream().mapToLong(topUp -> 1 - topUp.spareLots()).sum();
    for (; work < wanted || lacking > 0; lacking--) {
      work += workInFleet(nextLot());
    }
    return stocker.takeUnplanned();
  }

  /**
   * Checks whether a change at this dock calls for a top-up. With tied lots every stepper is
   * checked, because a lot that leaves one queue may make room for another stepper's top-up.
   */
  private void lookAfter(Dock dock) {
    if (tiesLots) {
      topUps.forEach(TopUp::lookSoon);
    } else {
      topUps.get(dock.stepper().number() - 1).lookSoon();
    }
  }

  /** Returns the lots that have no plan because their steppers have yet to arrive. */
  private Stream<Lot> waitingForArrival() {
    return stocker.lotsWithoutPlan().filter(lot -> !planner.offer().canRun(lot));
  }

  private Lot nextLot() {
    Lot lot = sequence.next(clock.now());
    stocker.receive(lot);
    return lot;
  }

  private double workLeft(StepperState state) {
    return topUps.get(state.stepper().number() - 1).workLeft(state);
  }

  /**
   * Returns a lot's work as a mean over the steppers. The mean is weighted by speed, since faster
   * steppers take more of the lots.
   */
  private double workInFleet(Lot lot) {
    double work = 0;
    double speeds = 0;
    for (TopUp topUp : ofThisShift) {
      // Speeds are relative to the first stepper's, so like steppers weigh exactly 1 each.
      double speed = ofThisShift.get(0).pace / topUp.pace;
      work += speed * topUp.workOf(lot);
      speeds += speed;
    }
    return work / speeds;
  }

  /** Gives one stepper more lots whenever it runs short between boundaries. */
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
      MeanWork work = MeanWork.of(tool, Mix.of(mix.layersOf(dock.stepper())));
      bottleneck = work.bottleneck();
      chambers = tool.stages().get(bottleneck).chambers();
      pace = work.pace();
      alignerChambers = tool.stages().get(tool.aligner()).chambers();
      station = dock.line().chambersOf(bottleneck);
      largestLot =
          mix.kinds().stream()
              .mapToInt(
                  kind ->
                      kind.size() instanceof LotMix.Wafers fixed ? fixed.count() : LotMix.FULL_LOT)
              .max()
              .orElseThrow();
      reserveOfWafers = 2 * (largestLot + work.leastStay() / pace);
    }

    void lookSoon() {
      if (!isSet()) {
        setIn(0);
      }
    }

    @Override
    public void ring() {
      // A top-up sets this alarm again, so top-ups repeat until the stepper has enough lots.
      if (now() < shifts.measuredUntil() && !dock.isHalted() && spareLots() < 0) {
        topUp();
      }
    }

    double workLeft(StepperState state) {
      return (double) state.workLeftAt(bottleneck) / chambers;
    }

    /**
     * Returns the lot's work on this stepper. It is at least 1 ms, so that a loop which releases
     * lots up to some amount of work always ends.
     */
    double workOf(Lot lot) {
      return Math.max(1, (double) lot.workAt(dock.stepper(), bottleneck) / chambers);
    }

    /**
     * Returns how many lots the stepper has beyond what it needs. Below 0, it needs a top-up.
     *
     * <p>With limited ports, one lot must be queued for each chamber of the aligner. Otherwise time
     * lost to full ports would be reported as a lack of work.
     *
     * <p>With unlimited ports, no lot queues, so the wafers still to reach the bottleneck are
     * counted. They must cover twice the largest lot plus twice the bottleneck's output during one
     * wafer's round trip. With lots of 25, a trip of 30 min and a wafer a minute, that is 110
     * wafers.
     */
    long spareLots() {
      if (dock.stepper().tool().ports() != Tool.UNLIMITED) {
        return (long) dock.queue().size() - alignerChambers;
      }
      return (long) Math.floor((dock.line().wafersToCome(station) - reserveOfWafers) / largestLot);
    }

    /**
     * Releases and plans enough lots to last this stepper until half a shift past the next
     * boundary. New lots that this stepper may not take are planned on the other steppers, because
     * dropping them would change the mix.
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
      List<Lot> lots = planner.offer().putBackOthers(stocker.takeUnplanned());
      List<Lot> own = lots.stream().filter(this::mayTake).toList();
      if (!own.isEmpty()) {
        planner.topUp(new FabState(now(), List.of(state)), own);
      }
      if (own.size() < lots.size()) {
        planner.topUp(fab.observe(), lots.stream().filter(lot -> !mayTake(lot)).toList());
      }
    }

    /** Returns the count and the work of the queued lots that this stepper may not take. */
    private DoubleSummaryStatistics waitingForOthers() {
      Stream<Dock> docks = tiesLots ? fab.docks().stream() : Stream.empty();
      return Stream.concat(docks.flatMap(Dock::lotsInLine), waitingForArrival())
          .filter(lot -> !mayTake(lot))
          .mapToDouble(SaturatingFeed.this::workInFleet)
          .summaryStatistics();
    }

    /**
     * Says whether the lots queued for other steppers are so many that a top-up should stop. The
     * mix then has too few lots for this stepper, and releasing more would only lengthen the other
     * queues.
     */
    private boolean isTooMuch(DoubleSummaryStatistics elsewhere) {
      return elsewhere.getCount() >= (long) TIED_LOTS * ofThisShift.size()
          && elsewhere.getSum() >= (SHIFTS_OF_WORK - 1) * shifts.length() * ofThisShift.size();
    }

    private boolean mayTake(Lot lot) {
      return lot.ticket().mayRunOn(dock.stepper().number());
    }
  }
}
