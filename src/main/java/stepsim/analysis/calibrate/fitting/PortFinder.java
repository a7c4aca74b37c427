package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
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

  /**
   * The lots that waited must be this many times those that started sooner, which only wrong times
   * explain, and this many times those that started just a little later, as chance would have it.
   */
  private static final int CONTRAST = 3;

  /** Turnarounds count as equal within this share of their length, besides the clock's rounding. */
  private static final double VARIATION = 0.04;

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
    int atOnce = LotsAtOnce.of(lots);
    Optional<FittedTool.Dock> best = Optional.empty();
    // One end that was logged late makes the tool seem to hold one lot more than it has ports.
    for (int ports = Math.max(1, atOnce - 1); ports <= atOnce + MOST_IN_TURNAROUND; ports++) {
      Optional<FittedTool.Dock> dock = withPorts(ports, lots, ends, heldByWafers, tick);
      // If like lots end at a steady pace, a further port with a longer turnaround explains the
      // same starts. So more ports must explain far more of them.
      if (lotsThatWaited(dock) > 2 * lotsThatWaited(best)) {
        best = dock;
      }
    }
    return best;
  }

  private static int lotsThatWaited(Optional<FittedTool.Dock> dock) {
    return dock.map(found -> found.waited().cardinality()).orElse(0);
  }

  private static Optional<FittedTool.Dock> withPorts(
      int ports, List<LoggedLot> lots, SortedTimes ends, BitSet heldByWafers, double tick) {
    IntToLongFunction sincePortWasFree = lot -> lots.get(lot).start() - ends.get(lot - ports);
    int[] free =
        IntStream.range(ports, lots.size()).filter(lot -> !heldByWafers.get(lot)).toArray();
    SortedTimes ofAll =
        SortedTimes.of(IntStream.range(ports, lots.size()).mapToLong(sincePortWasFree));
    SortedTimes ofFree = SortedTimes.of(Arrays.stream(free).mapToLong(sincePortWasFree));
    Optional<Band> band = fullestBand(ofFree, ofAll, tick);
    int[] waited =
        Arrays.stream(free)
            .filter(lot -> band.isPresent() && band.get().holds(sincePortWasFree.applyAsLong(lot)))
            .toArray();
    if (waited.length < Math.max(LEAST_LOTS, LEAST_SHARE * free.length)) {
      return Optional.empty();
    }
    double[] turnarounds =
        Arrays.stream(waited).mapToLong(sincePortWasFree).asDoubleStream().toArray();
    double[] intervals =
        Arrays.stream(waited)
            .mapToDouble(lot -> (double) (lots.get(lot).start() - lots.get(lot - 1).start()))
            .toArray();
    double turnaround = Robust.mean(turnarounds);
    // Lots that are supplied at a fixed pace keep to that pace more closely than to any port.
    if (turnaround < -tick / 2 || deviation(turnarounds) >= deviation(intervals)) {
      return Optional.empty();
    }
    BitSet marks = new BitSet();
    Arrays.stream(waited).forEach(marks::set);
    return Optional.of(new FittedTool.Dock(ports, Math.max(0, turnaround), marks));
  }

  /** Holds the turnarounds that count as equal, with both ends included. */
  private record Band(long from, long until) {
    /** Both times of a turnaround are rounded, so it can be off by a tick either way. */
    static Band startingAt(long from, double tick) {
      return new Band(from, from + Math.round(2 * tick + VARIATION * Math.abs(from)));
    }

    Band next() {
      return new Band(until + 1, until + 1 + (until - from));
    }

    boolean holds(long turnaround) {
      return from <= turnaround && turnaround <= until;
    }

    int countAmong(SortedTimes turnarounds) {
      return turnarounds.countUpTo((double) until) - turnarounds.countUpTo(from - 1.0);
    }
  }

  /** Returns the band with the most lots, among those that stand out at the short end. */
  private static Optional<Band> fullestBand(SortedTimes ofFree, SortedTimes ofAll, double tick) {
    return IntStream.range(0, ofFree.size())
        .mapToLong(ofFree::get)
        .distinct()
        .mapToObj(from -> Band.startingAt(from, tick))
        .filter(band -> standsOut(band, ofFree, ofAll))
        .max(Comparator.comparingInt(band -> band.countAmong(ofFree)));
  }

  private static boolean standsOut(Band band, SortedTimes ofFree, SortedTimes ofAll) {
    int sooner = ofAll.countUpTo(band.from() - 1.0);
    int later = band.next().countAmong(ofFree);
    return band.countAmong(ofFree) >= CONTRAST * Math.max(sooner, later);
  }

  private static double deviation(double[] values) {
    return StandardDeviation.of(values).getAsDouble();
  }
}
