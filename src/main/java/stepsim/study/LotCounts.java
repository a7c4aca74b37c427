package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Where the lots of a replication are at the end of its last shift, warm-up included. Each that has
 * arrived is returned, in hand or waiting.
 *
 * @param inHand planned, and not back yet
 * @param waiting without a plan, in the stocker or outside it
 * @param neverPlanned those of a list that got no plan, and generated lots that missed a boundary
 * @param firstNeverPlanned the names of a few, in the replication that has the most
 */
public record LotCounts(
    Estimate arrived,
    Estimate returned,
    Estimate inHand,
    Estimate waiting,
    Estimate neverPlanned,
    List<String> firstNeverPlanned) {
  static LotCounts of(List<Replication> replications) {
    return new LotCounts(
        count(replications, one -> one.shifts().stream().mapToLong(ShiftResult::lotsArrived).sum()),
        count(
            replications, one -> one.shifts().stream().mapToLong(ShiftResult::lotsReturned).sum()),
        count(replications, one -> one.shifts().get(one.shifts().size() - 1).backlog()),
        count(replications, Replication::lotsWaiting),
        count(replications, one -> one.neverPlanned().count()),
        mostNeverPlanned(replications).first());
  }

  static NeverPlanned mostNeverPlanned(List<Replication> replications) {
    return replications.stream()
        .map(Replication::neverPlanned)
        .max(Comparator.comparingLong(NeverPlanned::count))
        .orElseThrow();
  }

  private static Estimate count(List<Replication> replications, ToLongFunction<Replication> lots) {
    return Estimate.of(replications.stream().mapToLong(lots).asDoubleStream().toArray())
        .within(0, Double.POSITIVE_INFINITY);
  }
}
