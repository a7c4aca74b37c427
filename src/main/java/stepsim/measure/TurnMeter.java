package stepsim.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stepsim.model.Control;
import stepsim.model.Scenario;
import stepsim.simulation.event.Journey;

/**
 * Finds the lots that were left behind. If a stepper had taken its lots in order of arrival, the
 * fifth lot to arrive would have been the fifth to leave the stocker. That departure is the lot's
 * turn, and a lot is left behind if it leaves far later than its turn.
 *
 * <p>A lot is set only against the lots of its own stepper and priority. So a long queue, a busy
 * stepper that some lots are tied to, and hot lots that go first are not blamed on the rule.
 */
public final class TurnMeter {
  /**
   * A lot is left behind if it waits past its turn for more than this many median cycle times. The
   * median is used because the lots that are left behind would raise a mean. With this number, the
   * rule shortest on one stepper is reported from about 80% load, where some lots wait a day and
   * most wait minutes.
   */
  private static final int CYCLE_TIMES_PAST_TURN = 20;

  private final Window window;
  private final boolean measures;
  private final MaskHolds maskHolds;
  private final Map<Peers, Stays> stays = new HashMap<>();
  private long longestCycleTime;

  private record Peers(int stepper, int priority) {}

  /** A run can have millions of lots, so only two numbers are kept of each lot. */
  private record Stays(LongStream.Builder arrivals, LongStream.Builder departures) {}

  public TurnMeter(Scenario scenario, Window window) {
    this.window = window;
    Control control = scenario.control();
    // A plan that stands is finished before the next one starts, so it can leave no lot behind. The
    // age of a lot means nothing where the supply makes lots up to keep the steppers busy.
    measures =
        control.mode() != Control.Mode.PLANNING
            && !control.keepsOrderOfArrival()
            && !scenario.demand().isSaturating();
    maskHolds = new MaskHolds(scenario.logistics());
  }

  /**
   * Records a lot. A lot that arrived during the warm-up counts too if it was still waiting
   * afterwards, since the lots that wait longest are often the earliest.
   */
  public void returned(Journey journey) {
    if (!measures) {
      return;
    }
    if (journey.departedAt() >= window.from()) {
      long arrival = journey.lot().arrival();
      Stays ofPeers =
          stays.computeIfAbsent(
              new Peers(journey.stepper().number(), journey.lot().ticket().priority()),
              peers -> new Stays(LongStream.builder(), LongStream.builder()));
      // No rule could have started the lot while a broken stepper held its mask. So the lot takes
      // its place in the order as if it had arrived that much later.
      ofPeers.arrivals().add(arrival + maskHolds.longestDuringWaitOf(journey));
      ofPeers.departures().add(journey.departedAt());
      longestCycleTime = Math.max(longestCycleTime, journey.returnedAt() - arrival);
    }
    maskHolds.add(journey);
  }

  /** Counts the lots that were left behind. The median cycle time is in milliseconds. */
  public LeftBehind close(double medianCycleTime) {
    double mostPastTurn = CYCLE_TIMES_PAST_TURN * medianCycleTime;
    long[] departures =
        stays.values().stream()
            .flatMapToLong(ofPeers -> lateDepartures(ofPeers, mostPastTurn))
            .toArray();
    if (departures.length == 0) {
      return LeftBehind.NONE;
    }
    long afterEnd = Arrays.stream(departures).filter(time -> time >= window.until()).count();
    return new LeftBehind(departures.length, afterEnd, longestCycleTime);
  }

  private static LongStream lateDepartures(Stays ofPeers, double mostPastTurn) {
    long[] arrivals = ofPeers.arrivals().build().toArray();
    long[] departures = ofPeers.departures().build().toArray();
    long[] orderOfArrival = Arrays.stream(arrivals).sorted().toArray();
    long[] turns = Arrays.stream(departures).sorted().toArray();
    return IntStream.range(0, arrivals.length)
        .filter(
            lot ->
                departures[lot] - turns[lastPlaceOf(arrivals[lot], orderOfArrival)] > mostPastTurn)
        .mapToLong(lot -> departures[lot]);
  }

  /** Lots that arrived together share the last of their turns, so none of them passes another. */
  private static int lastPlaceOf(long arrival, long[] sorted) {
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (sorted[middle] <= arrival) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
