package stepsim.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepsim.support.Internal;

/**
 * How many values fall in each of some equal bins. Widths are 1 or 5 times a power of ten, so that
 * finer bins always add up to coarser ones.
 *
 * @param level the step of that ladder
 * @param counts by the number of the bin, which starts at that many widths
 */
public record Histogram(int level, NavigableMap<Long, Long> counts) {
  private static final int MOST_BINS = 80;
  private static final int BINS_FOR_FEW = 20;
  private static final int FINEST_LEVEL = -8;

  @Internal
  public static Histogram of(double... values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    int level = FINEST_LEVEL;
    while (range.getMax() - range.getMin() > MOST_BINS * width(level)) {
      level++;
    }
    NavigableMap<Long, Long> counts = new TreeMap<>();
    double width = width(level);
    for (double value : values) {
      counts.merge((long) Math.floor(value / width), 1L, Long::sum);
    }
    return new Histogram(level, counts);
  }

  @Internal
  public static Histogram pool(List<Histogram> parts) {
    return pool(parts, MOST_BINS);
  }

  /** A few values in many bins would look like a comb rather than show their spread. */
  @Internal
  public Histogram legible() {
    double bins = Math.max(BINS_FOR_FEW, 3 * Math.sqrt((double) total()));
    return pool(List.of(this), (int) Math.min(MOST_BINS, bins));
  }

  private static Histogram pool(List<Histogram> parts, int mostBins) {
    int level = parts.stream().mapToInt(Histogram::level).max().orElse(FINEST_LEVEL);
    NavigableMap<Long, Long> counts = countsAt(level, parts);
    while (!counts.isEmpty() && counts.lastKey() - counts.firstKey() > mostBins) {
      level++;
      counts = countsAt(level, parts);
    }
    return new Histogram(level, counts);
  }

  public double binWidth() {
    return width(level);
  }

  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static NavigableMap<Long, Long> countsAt(int level, List<Histogram> parts) {
    NavigableMap<Long, Long> counts = new TreeMap<>();
    for (Histogram part : parts) {
      long finePerCoarse = Math.round(width(level) / part.binWidth());
      part.counts.forEach(
          (bin, count) -> counts.merge(Math.floorDiv(bin, finePerCoarse), count, Long::sum));
    }
    return counts;
  }

  private static double width(int level) {
    return (Math.floorMod(level, 2) == 0 ? 1 : 5) * StrictMath.pow(10, Math.floorDiv(level, 2));
  }
}
