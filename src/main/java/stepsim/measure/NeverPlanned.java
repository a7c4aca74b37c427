package stepsim.measure;

import java.util.List;
import java.util.stream.Stream;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Shifts;

/**
 * The lots that a run should have started and did not. Generated lots that arrive during the last
 * shift are not counted, because they belong to the shift that would follow.
 *
 * @param first the names of the first few lots, for a warning to quote
 */
public record NeverPlanned(long count, List<String> first) {
  private static final int NAMED = 5;

  /**
   * Finds such lots among the lots that were waiting when the run ended. Listed lots that had not
   * yet arrived by then count too.
   */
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

  /** Says whether a lot that was still waiting at the end should have been started. */
  public static boolean counts(LotTicket lot, Scenario scenario) {
    return scenario.demand().isListed() || missedBoundary(lot, scenario.shifts());
  }

  /**
   * Says whether the lot had arrived by the start of the last shift. If such a lot has no plan,
   * only a full stocker can have kept it from one.
   */
  public static boolean missedBoundary(LotTicket lot, Shifts shifts) {
    return lot.release() <= shifts.measuredUntil() - shifts.length();
  }
}
