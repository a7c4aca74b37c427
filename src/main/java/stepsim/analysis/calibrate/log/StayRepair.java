package stepsim.analysis.calibrate.log;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Takes the stays that cannot be true out of a tool's wafers, and fills in those that are missing.
 */
final class StayRepair {
  /** Clocks of different modules may differ by so much. */
  private static final long SKEW = 2 * Millis.SECOND;

  /** A stay, or the gap after a first one, is a slip if it lasts this many times what is usual, */
  private static final int FAR = 4;

  /** and so many other wafers overtake it meanwhile, which they would not in a stop. */
  private static final int PASSED_BY = 2;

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
    // A wrong date inside the route shows in the order of the stays, but not one at an end.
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

  private void dropFarOff(StageStays stage, IntToLongFunction from, IntToLongFunction until) {
    IntToLongFunction length = wafer -> until.applyAsLong(wafer) - from.applyAsLong(wafer);
    double far = FAR * Math.max(quantile(stage, length, 0.9), quantile(stage, stage::length, 0.9));
    SortedTimes starts =
        SortedTimes.of(IntStream.range(0, wafers).filter(stage::isLogged).mapToLong(from));
    SortedTimes ends =
        SortedTimes.of(IntStream.range(0, wafers).filter(stage::isLogged).mapToLong(until));
    for (int wafer = 0; wafer < wafers; wafer++) {
      if (stage.isLogged(wafer) && length.applyAsLong(wafer) > far && isLoggedTwice(wafer)) {
        int passed =
            ends.countUpTo((double) until.applyAsLong(wafer))
                - starts.countUpTo((double) from.applyAsLong(wafer));
        // Beyond the ends of the log, there is no wafer to pass it.
        boolean isOutside =
            starts.countUpTo((double) from.applyAsLong(wafer)) <= PASSED_BY + wafers / 100
                || ends.countUpTo((double) until.applyAsLong(wafer)) == ends.size();
        if (passed > PASSED_BY || (isOutside && length.applyAsLong(wafer) > FAR * far)) {
          flaws.add(Flaws.Kind.FAR_OFF, stage.line(wafer));
          stage.forget(wafer);
        }
      }
    }
  }

  /** A wafer must keep one stay, from which the others are filled in. */
  private boolean isLoggedTwice(int wafer) {
    return stages.stream().filter(stage -> stage.isLogged(wafer)).count() > 1;
  }

  private Optional<StageStays> loggedAfter(int wafer, int index) {
    int next = nextLogged(wafer, index + 1);
    return next < stages.size() ? Optional.of(stages.get(next)) : Optional.empty();
  }

  private Optional<StageStays> loggedBeforeLast(int wafer) {
    return stages.subList(0, stages.size() - 1).stream()
        .filter(stage -> stage.isLogged(wafer))
        .reduce((earlier, later) -> later);
  }

  /** Which of the two is wrong cannot be told, so the one further from its usual length goes. */
  private void dropOverlaps(int wafer, long[] usual) {
    int earlier = -1;
    for (int index = 0; index < stages.size(); index++) {
      StageStays stage = stages.get(index);
      if (stage.isLogged(wafer)
          && earlier >= 0
          && stages.get(earlier).out(wafer) > stage.in(wafer) + SKEW) {
        boolean earlierIsWorse =
            Math.abs(stages.get(earlier).length(wafer) - usual[earlier])
                > Math.abs(stage.length(wafer) - usual[index]);
        StageStays wrong = earlierIsWorse ? stages.get(earlier) : stage;
        flaws.add(Flaws.Kind.TWO_PLACES, wrong.line(wafer));
        wrong.forget(wafer);
      }
      earlier = stage.isLogged(wafer) ? index : earlier;
    }
  }

  /** 0 where wafers do not wait between the stages. */
  private double usualGapBefore(int index) {
    StageStays stage = stages.get(index);
    StageStays before = stages.get(Math.max(0, index - 1));
    IntToLongFunction gap =
        wafer -> before.isLogged(wafer) ? stage.in(wafer) - before.out(wafer) : 0;
    double usual = quantile(stage, gap, 0.7);
    return index > 0 && usual > Math.max(0, quantile(stage, gap, 0.02)) + 5 * SKEW ? usual : 0;
  }

  private void fillIn(int wafer, long[] usual, double[] gaps) {
    int first = nextLogged(wafer, 0);
    for (int index = first - 1; index >= 0 && first < stages.size(); index--) {
      long out = stages.get(index + 1).in(wafer);
      stages.get(index).fillIn(wafer, out - usual[index], out);
    }
    for (int index = first + 1; index < stages.size(); index++) {
      if (!stages.get(index).isLogged(wafer)) {
        long in = stages.get(index - 1).out(wafer);
        int next = nextLogged(wafer, index);
        long latest =
            next < stages.size() ? Math.max(in, stages.get(next).in(wafer)) : in + usual[index];
        if (next == index + 1 && next < stages.size()) {
          // Time to spare was spent where wafers usually wait: before the stage, in it or after it.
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

  private int nextLogged(int wafer, int from) {
    int index = from;
    while (index < stages.size() && !stages.get(index).isLogged(wafer)) {
      index++;
    }
    return index;
  }

  private double quantile(StageStays stage, IntToLongFunction time, double share) {
    double[] times =
        IntStream.range(0, wafers)
            .filter(stage::isLogged)
            .mapToDouble(wafer -> (double) time.applyAsLong(wafer))
            .toArray();
    return Robust.quantile(times, share);
  }
}
