package stepsim.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.measure.statistics.Robust;
import stepsim.model.LotTicket;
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
  private final Window window;
  private final Parameters parameters = Parameters.DEFAULT;
  private final boolean measures;
  private final Map<Peers, List<Stay>> stays = new HashMap<>();

  /**
   * Says how late is far later.
   *
   * @param cycleTimesPastTurn A lot is left behind if it waits past its turn for more than this
   *     many median cycle times. The median is used because the lots that are left behind would
   *     raise a mean.
   */
  private record Parameters(double cycleTimesPastTurn) {
    static final Parameters DEFAULT = new Parameters(/* cycleTimesPastTurn= */ 20);
  }

  private record Peers(int stepper, int priority) {}

  private record Stay(long arrival, long departure, long cycleTime) {}

  public TurnMeter(Scenario scenario, Window window) {
    this.window = window;
    // The age of a lot means nothing where the supply makes lots up to keep the steppers busy.
    measures = !scenario.control().keepsOrderOfArrival() && !scenario.demand().isSaturating();
  }

  /**
   * A lot that arrived during the warm-up counts too if it was still waiting afterwards, since the
   * lots that wait longest are often the earliest.
   */
  public void returned(Journey journey) {
    if (measures && journey.departedAt() >= window.from()) {
      LotTicket lot = journey.lot().ticket();
      stays
          .computeIfAbsent(
              new Peers(journey.stepper().number(), lot.priority()), peers -> new ArrayList<>())
          .add(new Stay(lot.arrival(), journey.departedAt(), journey.returnedAt() - lot.arrival()));
    }
  }

  public LeftBehind close() {
    if (stays.isEmpty()) {
      return LeftBehind.NONE;
    }
    double[] cycleTimes =
        stays.values().stream().flatMap(List::stream).mapToDouble(Stay::cycleTime).toArray();
    double mostPastTurn = parameters.cycleTimesPastTurn() * Robust.median(cycleTimes);
    List<Stay> late =
        stays.values().stream().flatMap(peers -> pastTurn(peers, mostPastTurn)).toList();
    return new LeftBehind(
        late.size(),
        late.stream().filter(stay -> stay.departure() >= window.until()).count(),
        late.stream().mapToLong(Stay::cycleTime).max().orElse(0));
  }

  /**
   * Lots that arrived together are taken in the order in which they left, so none of them passes
   * another.
   */
  private static Stream<Stay> pastTurn(List<Stay> peers, double millis) {
    long[] turns = peers.stream().mapToLong(Stay::departure).sorted().toArray();
    peers.sort(Comparator.comparingLong(Stay::arrival).thenComparingLong(Stay::departure));
    return IntStream.range(0, turns.length)
        .filter(place -> peers.get(place).departure() - turns[place] > millis)
        .mapToObj(peers::get);
  }
}
