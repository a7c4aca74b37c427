package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;

/**
 * Discards the stays whose times cannot be true, and estimates the times of all missing stays. The
 * fit counts the wafers in each stage at a given moment, so one stay with a wrong date, or one
 * missing stay, would upset many counts.
 */
final class StayRepair {
  private static final RepairParameters PARAMETERS = RepairParameters.DEFAULT;
  private static final WaitParameters WAITS = WaitParameters.DEFAULT;

  private final List<StageStays> stages;
  private final int wafers;
  private final Flaws flaws;

  StayRepair(List<StageStays> stages, int wafers, Flaws flaws) {
    this.stages = stages;
    this.wafers = wafers;
    this.flaws = flaws;
  }

  void repair() {
    for (StageStays stage : stages) {
      dropFarOff(stage, stage::in, stage::out);
    }
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    // A stay with a wrong date usually falls out of the route's order, and has been left out for
    // that. A first stay that is too early, or a last stay that is too late, keeps the order, so
    // only the long gap beside it shows the mistake.
    dropFarOff(
        first,
        first::out,
        wafer -> loggedAfter(wafer, 0).map(next -> next.in(wafer)).orElse(first.out(wafer)));
    dropFarOff(
        last,
        wafer -> loggedBeforeLast(wafer).map(one -> one.out(wafer)).orElse(last.in(wafer)),
        last::in);
    long[] usual =
        stages.stream()
            .mapToLong(stage -> Math.round(quantile(stage, stage::length, 0.5)))
            .toArray();
    double[] gaps = IntStream.range(0, stages.size()).mapToDouble(this::usualGapBefore).toArray();
    for (int wafer = 0; wafer < wafers; wafer++) {
      dropOverlaps(wafer, usual);
      fillIn(wafer, usual, gaps);
    }
  }

  /**
   * Discards a wafer's stay at the stage if the interval between {@code from} and {@code until} is
   * far too long and other wafers overtook the wafer meanwhile. A real stop also makes intervals
   * long, but holds up the other wafers too.
   */
  private void dropFarOff(StageStays stage, IntToLongFunction from, IntToLongFunction until) {
    IntToLongFunction length = wafer -> until.applyAsLong(wafer) - from.applyAsLong(wafer);
    double share = PARAMETERS.longQuantile();
    double limit =
        PARAMETERS.suspectFactor()
            * Math.max(quantile(stage, length, share), quantile(stage, stage::length, share));
    if (IntStream.range(0, wafers)
        .noneMatch(wafer -> stage.isLogged(wafer) && length.applyAsLong(wafer) > limit)) {
      return;
    }
    SortedTimes starts =
        SortedTimes.of(IntStream.range(0, wafers).filter(stage::isLogged).mapToLong(from));
    SortedTimes ends =
        SortedTimes.of(IntStream.range(0, wafers).filter(stage::isLogged).mapToLong(until));
    for (int wafer = 0; wafer < wafers; wafer++) {
      if (stage.isLogged(wafer) && length.applyAsLong(wafer) > limit && hasOtherStay(wafer)) {
        int overtaking =
            ends.countUpTo((double) until.applyAsLong(wafer))
                - starts.countUpTo((double) from.applyAsLong(wafer));
        // No wafer can overtake outside the span of the log, so there the length alone decides.
        boolean isAtEndOfLog =
            starts.countUpTo((double) from.applyAsLong(wafer))
                    <= PARAMETERS.mostOvertaking() + wafers / PARAMETERS.logStartDivisor()
                || ends.countUpTo((double) until.applyAsLong(wafer)) == ends.size();
        if (overtaking > PARAMETERS.mostOvertaking()
            || (isAtEndOfLog && length.applyAsLong(wafer) > PARAMETERS.suspectFactor() * limit)) {
          flaws.add(Flaws.Kind.FAR_OFF, stage.line(wafer));
          stage.discard(wafer);
        }
      }
    }
  }

  /**
   * Returns whether the wafer has more than one logged stay. A wafer must keep one stay, from which
   * the others can be estimated.
   */
  private boolean hasOtherStay(int wafer) {
    return stages.stream().filter(stage -> stage.isLogged(wafer)).count() > 1;
  }

  private Optional<StageStays> loggedAfter(int wafer, int index) {
    int next = nextLogged(wafer, index + 1);
    return next < stages.size() ? Optional.of(stages.get(next)) : Optional.empty();
  }

  private Optional<StageStays> loggedBeforeLast(int wafer) {
    for (int index = stages.size() - 2; index >= 0; index--) {
      if (stages.get(index).isLogged(wafer)) {
        return Optional.of(stages.get(index));
      }
    }
    return Optional.empty();
  }

  /**
   * Discards one of two stays that have the wafer in two places at once. The log cannot show which
   * stay is wrong, so the stay that is further from its stage's usual length is discarded.
   */
  private void dropOverlaps(int wafer, long[] usual) {
    int earlier = -1;
    for (int index = 0; index < stages.size(); index++) {
      StageStays stage = stages.get(index);
      if (stage.isLogged(wafer)
          && earlier >= 0
          && stages.get(earlier).out(wafer) > stage.in(wafer) + PARAMETERS.clockSkew()) {
        boolean earlierIsWorse =
            Math.abs(stages.get(earlier).length(wafer) - usual[earlier])
                > Math.abs(stage.length(wafer) - usual[index]);
        StageStays wrong = earlierIsWorse ? stages.get(earlier) : stage;
        flaws.add(Flaws.Kind.TWO_PLACES, wrong.line(wafer));
        wrong.discard(wafer);
      }
      earlier = stage.isLogged(wafer) ? index : earlier;
    }
  }

  /** Returns the usual gap in front of a stage, or 0 if wafers do not usually wait there. */
  private double usualGapBefore(int index) {
    StageStays stage = stages.get(index);
    StageStays before = stages.get(Math.max(0, index - 1));
    IntToLongFunction gap =
        wafer -> before.isLogged(wafer) ? stage.in(wafer) - before.out(wafer) : 0;
    double usual = quantile(stage, gap, WAITS.usualGapQuantile());
    return index > 0
            && usual
                > Math.max(0, quantile(stage, gap, WAITS.shortGapQuantile())) + WAITS.leastWait()
        ? usual
        : 0;
  }

  /**
   * Estimates the times of a wafer's missing stays from its logged stays and each stage's usual
   * length.
   */
  private void fillIn(int wafer, long[] usual, double[] gaps) {
    int first = nextLogged(wafer, 0);
    for (int index = first - 1; index >= 0 && first < stages.size(); index--) {
      long out = stages.get(index + 1).in(wafer);
      stages
          .get(index)
          .fillIn(wafer, out - (stages.get(index).isSkipped(wafer) ? 0 : usual[index]), out);
    }
    for (int index = first + 1; index < stages.size(); index++) {
      long in = stages.get(index - 1).out(wafer);
      if (stages.get(index).isSkipped(wafer)) {
        stages.get(index).fillIn(wafer, in, in);
      } else if (!stages.get(index).isLogged(wafer)) {
        int next = nextLogged(wafer, index);
        long latest =
            next < stages.size() ? Math.max(in, stages.get(next).in(wafer)) : in + usual[index];
        if (next == index + 1 && next < stages.size()) {
          // The hole may be longer than a usual stay. The spare time goes to the gaps before and
          // after the stage, in the ratio of their usual waits. If wafers wait in neither gap, the
          // spare time becomes part of the stay.
          double spare = Math.max(0, latest - in - usual[index]);
          double waits = Math.max(1, gaps[index] + gaps[next]);
          stages
              .get(index)
              .fillIn(
                  wafer,
                  in + Math.round(spare * gaps[index] / waits),
                  latest - Math.round(spare * gaps[next] / waits));
        } else {
          stages.get(index).fillIn(wafer, in, Math.min(latest, in + usual[index]));
        }
      }
    }
  }

  /**
   * Returns the first stage, at or after {@code from}, at which the wafer is logged, or the number
   * of stages if there is none.
   */
  private int nextLogged(int wafer, int from) {
    int index = from;
    while (index < stages.size() && !stages.get(index).isLogged(wafer)) {
      index++;
    }
    return index;
  }

  private double quantile(StageStays stage, IntToLongFunction time, double share) {
    double[] times =
        WaferSample.of(wafers)
            .filter(stage::isLogged)
            .mapToDouble(wafer -> (double) time.applyAsLong(wafer))
            .toArray();
    return Robust.quantile(times, share);
  }
}
