package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.measure.statistics.Robust;

/**
 * Finds the ports of a tool whose lots had to wait for one. Say that a tool has two ports, and
 * takes 120 s to swap a carrier. A lot that waits for a port then starts 120 s after the end of the
 * lot that is two before it, and no lot starts sooner.
 */
public final class PortFinder {
  /** Fewer lots than this could share a turnaround by chance. */
  private static final int LEAST_LOTS = 5;

  /** A long log has more such chances, so the lots must also be this share of those looked at. */
  private static final double LEAST_SHARE = 0.1;

  /** This quantile stands for the shortest turnaround, which one wrong time should not set. */
  private static final double SHORT_QUANTILE = 0.03;

  /** Turnarounds count as equal within this share of their length, besides the clock's rounding. */
  private static final double VARIATION = 0.02;

  /** Both times of a turnaround are rounded, and so are those of the shortest one. */
  private static final double ROUNDING_TICKS = 2;

  /** Carriers that are being swapped hold ports too, so a tool can have so many more than lots. */
  private static final int MOST_IN_TURNAROUND = 4;

  private PortFinder() {}

  /**
   * Returns the dock, if enough lots show it.
   *
   * @param lots sorted by their start
   * @param heldByWafers the lots whose start was set by the wafers before them, and so shows no
   *     port
   * @param tick the step of the log's clock in milliseconds
   */
  public static Optional<FittedTool.Dock> find(
      List<LoggedLot> lots, BitSet heldByWafers, double tick) {
    SortedTimes ends = SortedTimes.of(lots.stream().mapToLong(LoggedLot::end));
    int least = LotsAtOnce.of(lots);
    return IntStream.rangeClosed(least, least + MOST_IN_TURNAROUND)
        .mapToObj(ports -> withPorts(ports, lots, ends, heldByWafers, tick))
        .flatMap(Optional::stream)
        .max(Comparator.comparingInt(dock -> dock.waited().cardinality()));
  }

  private static Optional<FittedTool.Dock> withPorts(
      int ports, List<LoggedLot> lots, SortedTimes ends, BitSet heldByWafers, double tick) {
    IntToDoubleFunction sincePortWasFree =
        lot -> (double) (lots.get(lot).start() - ends.get(lot - ports));
    double shortest =
        Robust.quantile(
            IntStream.range(ports, lots.size()).mapToDouble(sincePortWasFree).toArray(),
            SHORT_QUANTILE);
    double tolerance = ROUNDING_TICKS * tick + VARIATION * Math.abs(shortest);
    int[] free =
        IntStream.range(ports, lots.size()).filter(lot -> !heldByWafers.get(lot)).toArray();
    int[] waited =
        Arrays.stream(free)
            .filter(lot -> Math.abs(sincePortWasFree.applyAsDouble(lot) - shortest) <= tolerance)
            .toArray();
    if (shortest < -tolerance || waited.length < Math.max(LEAST_LOTS, LEAST_SHARE * free.length)) {
      return Optional.empty();
    }
    double[] turnarounds = Arrays.stream(waited).mapToDouble(sincePortWasFree).toArray();
    double[] intervals =
        Arrays.stream(waited)
            .mapToDouble(lot -> (double) (lots.get(lot).start() - lots.get(lot - 1).start()))
            .toArray();
    // Lots that are supplied at a fixed pace keep to that pace more closely than to any port.
    if (deviation(turnarounds) >= deviation(intervals)) {
      return Optional.empty();
    }
    BitSet marks = new BitSet();
    Arrays.stream(waited).forEach(marks::set);
    return Optional.of(new FittedTool.Dock(ports, Math.max(0, Robust.mean(turnarounds)), marks));
  }

  private static double deviation(double[] values) {
    return StandardDeviation.of(values).getAsDouble();
  }
}
