package stepsim.measure;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Shifts;

/**
 * The lots that a run should have started and did not. Generated lots that arrive in the last shift
 * are not among them: they belong to the shift that would follow.
 *
 * @param first the names of a few
 */
public record NeverPlanned(long count, List<String> first) {
  private static final int NAMED = 5;

  /** From the lots that were waiting at the end. A list's may also be yet to arrive. */
  public static NeverPlanned of(Scenario scenario, List<LotTicket> waiting) {
    Stream<LotTicket> yetToArrive =
        scenario.demand().list().orElse(List.of()).stream()
            .filter(lot -> lot.release() >= scenario.shifts().measuredUntil());
    List<String> names =
        Stream.concat(waiting.stream().filter(lot -> counts(lot, scenario)), yetToArrive)
            .map(LotTicket::name)
            .toList();
    return new NeverPlanned(names.size(), names.stream().limit(NAMED).toList());
  }

  /** For a lot that was waiting at the end. */
  public static boolean counts(LotTicket lot, Scenario scenario) {
    return scenario.demand().isListed() || missedBoundary(lot, scenario.shifts());
  }

  /** Then only a full stocker can have kept it from a plan. */
  public static boolean missedBoundary(LotTicket lot, Shifts shifts) {
    return lot.release() <= shifts.measuredUntil() - shifts.length();
  }
}
