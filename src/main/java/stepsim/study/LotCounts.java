package stepsim.study;

import java.util.List;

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
    List<String> firstNeverPlanned) {}
