package stepsim.experiment.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import stepsim.measure.capacity.CapacityModel;
import stepsim.model.Demand;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stops;
import stepsim.model.Tool;
import stepsim.simulation.random.LotSequence;
import stepsim.simulation.random.RandomArrivals;
import stepsim.simulation.random.Streams;

/**
 * Makes the scenario of a capacity trial. The trial gives the fleet a fixed set of lots all but at
 * once, and runs until the last of them is done, so a rule cannot leave the awkward lots out.
 *
 * <p>The control must have the choice that it has in the real run. So lots that would get one shift
 * plan together still come together, only a millisecond after the lots before them. A dispatch rule
 * chooses from a stocker of limited size, which is refilled in order of arrival.
 */
final class TrialLots {
  private static final TrialParameters SIZES = TrialParameters.DEFAULT;

  /** A long list is sampled in so many stretches, since its mix may change over time. */
  private static final int STRETCHES = 4;

  /** This length, of about 35,000 years, keeps shift boundaries out of a dispatched trial. */
  private static final long ENDLESS_SHIFT = 1L << 50;

  private final CapacityModel model;
  private final Scenario scenario;
  private final Streams streams;
  private final double lotsPerHour;
  private final long lotsOfRun;

  /**
   * How much choice the control has.
   *
   * @param speedUp the factor by which lots arrive faster than in the run, which makes plans larger
   * @param waiting how many lots a dispatch rule can choose from
   */
  record Choice(double speedUp, int waiting) {}

  TrialLots(CapacityModel model, Streams streams, double lotsPerHour, long lotsOfRun) {
    this.model = model;
    this.streams = streams;
    this.lotsPerHour = lotsPerHour;
    this.lotsOfRun = lotsOfRun;
    scenario = model.scenario();
  }

  /** Returns the choice that the control has when the fleet runs near its capacity. */
  Choice usualChoice() {
    double capacity = model.estimate().lotsPerHour();
    double speedUp = Math.max(1, Math.min(SIZES.mostSpeedUp(), capacity / lotsPerHour));
    double waiting = (double) SIZES.waitingPerStepper() * model.present().size();
    if (model.gainsWithQueue()) {
      waiting = Math.max(waiting, speedUp * lotsPerShift());
    }
    return choice(speedUp, waiting);
  }

  /**
   * Returns the most choice that the control can get under the supply itself. A dispatch rule gets
   * more as the backlog grows. A plan always has just one shift's lots.
   */
  Choice choiceWithBacklog() {
    return choice(1, (double) SIZES.longQueue() * usualChoice().waiting());
  }

  private Choice choice(double speedUp, double waiting) {
    int places = scenario.logistics().stockerPlaces();
    return scenario.control().dispatches()
        ? new Choice(speedUp, (int) Math.min(waiting, places))
        : new Choice(speedUp, Tool.UNLIMITED);
  }

  Scenario trial(Choice choice) {
    boolean dispatches = scenario.control().dispatches();
    int count = lotsWanted(choice);
    List<LotTicket> lots = inBatches(arrivals(count), choice.speedUp(), count);
    // Lots that are tied to busy steppers would fill a small stocker, and keep the others idle.
    boolean mayClog =
        scenario.mix().tiesLotsIn(scenario.fleet())
            && choice.waiting() < scenario.logistics().stockerPlaces();
    int places = mayClog ? scenario.logistics().stockerPlaces() : choice.waiting();
    return scenario
        .copy()
        .listing(lots)
        // A stepper's speed does not hang on its date of arrival, so the trial does not wait for
        // it.
        .fleet(scenario.fleet().asAt(Fleet.NEVER - 1))
        .shifts(new Shifts(OptionalInt.empty(), dispatches ? ENDLESS_SHIFT : 1, 0))
        .logistics(scenario.logistics().withStockerPlaces(dispatches ? places : Tool.UNLIMITED))
        // So short a run would meet stops only by chance, and their share of the time is known.
        .eachTool(tool -> tool.withStops(Stops.NONE))
        .build();
  }

  private int lotsWanted(Choice choice) {
    int steppers = model.present().size();
    double ofRun =
        Math.min(SIZES.shareOfRun() * lotsOfRun, (double) SIZES.mostPerStepper() * steppers);
    int least = Math.max(SIZES.leastLots(), SIZES.lotsPerStepper() * steppers);
    if (!scenario.control().dispatches()) {
      double batch = Math.max(1, choice.speedUp() * lotsPerShift());
      return (int) Math.max(least, Math.min(ofRun, SIZES.mostBatches() * batch));
    }
    // The queue is renewed at least once, since a rule does worse while the queue runs out.
    return (int)
        Math.max(Math.max(least, ofRun), model.gainsWithQueue() ? 2.0 * choice.waiting() : 0);
  }

  /** Returns the lots in their order of arrival, with the times at which the supply brings them. */
  private Iterator<LotTicket> arrivals(int count) {
    Demand demand = scenario.demand();
    if (demand.isListed()) {
      List<LotTicket> lots =
          demand.list().orElseThrow().stream()
              .sorted(Comparator.comparingLong(LotTicket::arrival))
              .toList();
      int stretch = Math.max(1, count / STRETCHES);
      int stride = Math.max(1, lots.size() / count);
      return IntStream.range(0, lots.size())
          .filter(index -> index / stretch % stride == 0)
          .mapToObj(lots::get)
          .iterator();
    }
    LotMix mix = demand.generator().orElseThrow();
    if (demand.arrivesAtRandom()) {
      Iterator<Lot> lots = new RandomArrivals(mix, lotsPerHour, scenario.fleet(), streams);
      return Stream.generate(() -> lots.next().ticket()).iterator();
    }
    LotSequence sequence = new LotSequence(mix, scenario.fleet(), streams);
    long perShift = wholeLotsPerShift();
    return LongStream.iterate(0, index -> index + 1)
        .mapToObj(index -> sequence.next(index / perShift * scenario.shifts().length()).ticket())
        .iterator();
  }

  /**
   * Releases each batch a millisecond after the one before, until there are enough lots and a batch
   * is complete. A lot stays due as long after its sped-up arrival as it was after its real one.
   */
  private List<LotTicket> inBatches(Iterator<LotTicket> arrivals, double speedUp, int count) {
    boolean isEndless = !scenario.demand().isListed();
    List<LotTicket> lots = new ArrayList<>();
    long release = -1;
    long lastBatch = Long.MIN_VALUE;
    while (arrivals.hasNext()) {
      LotTicket lot = arrivals.next();
      long batch = batchOf(lot, lots.size(), speedUp);
      if (batch != lastBatch) {
        if (isEndless && lots.size() >= count) {
          break;
        }
        lastBatch = batch;
        release++;
      }
      long sooner = lot.release() - Math.round(lot.release() / speedUp);
      lots.add(lot.retimed(release, lot.due().stream().map(due -> due - sooner).findAny()));
    }
    return lots;
  }

  /**
   * Lots are in one batch if one plan would get them, or if a rule would get them at one instant.
   */
  private long batchOf(LotTicket lot, int index, double speedUp) {
    if (scenario.control().dispatches()) {
      return lot.release();
    }
    Demand demand = scenario.demand();
    if (demand.isListed() || demand.arrivesAtRandom()) {
      return (long) Math.ceil(lot.release() / speedUp / scenario.shifts().length());
    }
    return index / Math.round(speedUp * wholeLotsPerShift());
  }

  private double lotsPerShift() {
    return lotsPerHour * Millis.toHours((double) scenario.shifts().length());
  }

  private long wholeLotsPerShift() {
    return Math.max(1, Math.round(lotsPerShift()));
  }
}
