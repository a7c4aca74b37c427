package stepsim.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The stretches of time in which something holds, such as a stop. Causes may overlap. */
public final class Spans {
  private long[] edges = new long[0];
  private int size;
  private int causes;

  void open(long time) {
    if (causes++ == 0) {
      if (size == edges.length) {
        edges = Arrays.copyOf(edges, 2 * size + 2);
      }
      edges[size++] = time;
      edges[size++] = Long.MAX_VALUE;
    }
  }

  void close(long time) {
    if (--causes == 0) {
      edges[size - 1] = time;
    }
  }

  public List<Window> all() {
    return IntStream.range(0, size / 2)
        .mapToObj(i -> new Window(edges[2 * i], edges[2 * i + 1]))
        .toList();
  }

  /** Searches from the end, since it is mostly asked about the recent past. */
  public long overlap(long from, long until) {
    long total = 0;
    for (int i = size - 2; i >= 0 && edges[i + 1] > from; i -= 2) {
      total += Math.max(0, Math.min(until, edges[i + 1]) - Math.max(from, edges[i]));
    }
    return total;
  }

  double shareOf(Window closed) {
    return (double) overlap(closed.from(), closed.until()) / Math.max(1, closed.length());
  }

  long overlap(Window window, long from, long until) {
    return overlap(Math.max(from, window.from()), Math.min(until, window.until()));
  }

  /** How much of a stretch lies outside the spans. */
  public long without(long from, long until) {
    return until > from ? until - from - overlap(from, until) : 0;
  }

  /** The time from which so much outside the spans passes until the given one. */
  long before(long until, long outside) {
    long from = until - outside;
    for (int i = size - 2; i >= 0 && edges[i + 1] > from; i -= 2) {
      from -= Math.max(0, Math.min(until, edges[i + 1]) - edges[i]);
    }
    return from;
  }

  /** How much of the part of a stretch that is in a window lies outside the spans. */
  public long without(Window window, long from, long until) {
    return without(Math.max(from, window.from()), Math.min(until, window.until()));
  }
}
