package stepsim.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepsim.support.Internal;

/**
 * How many values fall in each of some equal bins. A bin's width is 1 or 5 times a power of ten, so
 * that finer bins always add up to coarser bins when histograms are pooled.
 *
 * @param level which width the bins have: levels -1, 0, 1 and 2 give the widths 0.5, 1, 5 and 10,
 *     in the unit of the values
 * @param counts the count in each bin that has values, by the bin's number. With a width of 5, bin
 *     3 holds the values from 15 to just below 20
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

  /**
   * Returns a copy with wider bins if there are few values. A few values in many bins would look
   * like a comb rather than show their spread.
   */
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
