package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.measure.Window;
import stepsim.measure.statistics.Robust;

/**
 * The long pauses of a whole tool that had work in it.
 *
 * @param stops in order, without overlap
 * @param timeAtWork with a wafer in it, and without the stops. A stop at any other time leaves no
 *     trace
 */
public record Halts(List<Window> stops, long timeAtWork) {
  /** A silence counts once it is so many times the long stays of the slowest stage, */
  private static final double STEADY_STAYS = 1.5;

  /** or so many where those vary widely. */
  private static final double VARYING_STAYS = 6;

  /** If so large a share of the lots brings one, it is a part of running them, such as a set-up. */
  private static final double ROUTINE = 0.2;

  static Halts of(WaferStays stays, List<LoggedLot> lots) {
    SortedTimes events =
        SortedTimes.of(
            stays.stages().stream()
                .flatMapToLong(
                    stage ->
                        IntStream.range(0, stays.wafers())
                            .filter(stage::isLogged)
                            .boxed()
                            .flatMapToLong(
                                wafer -> LongStream.of(stage.in(wafer), stage.out(wafer)))));
    StageStays first = stays.stages().get(0);
    StageStays last = stays.stages().get(stays.stages().size() - 1);
    SortedTimes entries = SortedTimes.of(IntStream.range(0, stays.wafers()).mapToLong(first::in));
    SortedTimes exits = SortedTimes.of(IntStream.range(0, stays.wafers()).mapToLong(last::out));
    double longest =
        stays.stages().stream()
            .mapToDouble(stage -> longestSilence(stage, stays.wafers()))
            .max()
            .orElseThrow();
    List<Window> silences = new ArrayList<>();
    for (int i = 1; i < events.size(); i++) {
      long from = events.get(i - 1);
      if (events.get(i) - from > longest
          && entries.countUpTo((double) from) > exits.countUpTo((double) from)) {
        silences.add(new Window(from, events.get(i)));
      }
    }
    if (silences.size() > Math.max(2, ROUTINE * lots.size())) {
      double routine =
          Robust.quantile(silences.stream().mapToDouble(Window::length).toArray(), 0.75);
      silences.removeIf(silence -> silence.length() <= 2 * routine);
    }
    return among(lots, silences);
  }

  /** The lots come by their start. */
  static Halts among(List<LoggedLot> lots, List<Window> stops) {
    long atWork = 0;
    long until = Long.MIN_VALUE;
    for (LoggedLot lot : lots) {
      atWork += Math.max(0, lot.end() - Math.max(until, lot.start()));
      until = Math.max(until, lot.end());
    }
    return new Halts(stops, Math.max(1, atWork - stops.stream().mapToLong(Window::length).sum()));
  }

  public double meanLength() {
    return stops.stream().mapToLong(Window::length).average().orElse(0);
  }

  boolean touch(long from, long until) {
    int next = endedBy(from);
    return next < stops.size() && stops.get(next).from() < until;
  }

  /** Turns a time into what a clock would show that stood still in every stop. */
  public LongUnaryOperator clock() {
    long[] stoppedBefore = new long[stops.size() + 1];
    for (int i = 0; i < stops.size(); i++) {
      stoppedBefore[i + 1] = stoppedBefore[i] + stops.get(i).length();
    }
    return time -> {
      int next = endedBy(time);
      return (next < stops.size() ? Math.min(time, stops.get(next).from()) : time)
          - stoppedBefore[next];
    };
  }

  private int endedBy(long time) {
    int index =
        Collections.binarySearch(
            stops, new Window(time, time), Comparator.comparingLong(Window::until));
    return index < 0 ? -index - 1 : index + 1;
  }

  private static double longestSilence(StageStays stage, int wafers) {
    double[] stays =
        IntStream.range(0, wafers).filter(stage::isLogged).mapToDouble(stage::length).toArray();
    double longStay = Robust.quantile(stays, 0.9);
    return longStay * (longStay > 2 * Robust.median(stays) ? VARYING_STAYS : STEADY_STAYS);
  }
}
