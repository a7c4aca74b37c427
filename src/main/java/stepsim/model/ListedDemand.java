package stepsim.model;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The demand of a lot list, whose lots each come at their own release time. */
final class ListedDemand implements Demand {

  private final List<LotTicket> lots;
  private final Layers layers;
  private final long shiftLength;

  /** A list can have a million lots, so its releases are sorted only for a caller who asks. */
  private @Nullable NavigableSet<Long> releases;

  ListedDemand(Supply.Listed supply, long shiftLength) {
    lots = supply.lots();
    layers = supply.layers();
    this.shiftLength = shiftLength;
  }

  @Override
  public Mix mix() {
    return new ListedMix(lots);
  }

  @Override
  public Optional<Double> lotsPerHour() {
    return Optional.empty();
  }

  /**
   * Leaves out the lots of the first instant or of the last, whichever are more. So a stock at the
   * start, or one rush at the end, is not mistaken for a flow.
   */
  @Override
  public Optional<Double> arrivalRate() {
    LongSummaryStatistics times = lots.stream().mapToLong(LotTicket::release).summaryStatistics();
    if (lots.isEmpty() || times.getMax() - times.getMin() < shiftLength) {
      return Optional.empty();
    }
    long afterFirst = lots.stream().filter(lot -> lot.release() > times.getMin()).count();
    long beforeLast = lots.stream().filter(lot -> lot.release() < times.getMax()).count();
    double hours = Millis.toHours((double) (times.getMax() - times.getMin()));
    return Optional.of(Math.min(afterFirst, beforeLast) / hours);
  }

  @Override
  public int lotsPerBatch(Fleet fleet) {
    return lots.size();
  }

  @Override
  public synchronized OptionalLong nextArrivalAfter(long time) {
    if (releases == null) {
      releases =
          lots.stream().map(LotTicket::release).collect(Collectors.toCollection(TreeSet::new));
    }
    Long next = releases.higher(time);
    return next == null ? OptionalLong.empty() : OptionalLong.of(next);
  }

  @Override
  public boolean isSaturating() {
    return false;
  }

  @Override
  public boolean arrivesAtRandom() {
    return false;
  }

  @Override
  public Optional<List<LotTicket>> list() {
    return Optional.of(lots);
  }

  @Override
  public Optional<LotMix> generator() {
    return Optional.empty();
  }

  @Override
  public Supply saturated() {
    return new Supply.Listed(lots.stream().map(lot -> lot.releasedAt(0)).toList(), layers);
  }

  @Override
  public Supply with(LotMix mix, double level) {
    throw new UnsupportedOperationException("A lot list gives each of its lots itself.");
  }
}
