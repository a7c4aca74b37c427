package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import stepsim.measure.statistics.Robust;

/**
 * Estimates the time from one wafer's leaving a chamber to the next wafer's entering, if the next
 * wafer is waiting. Say the shortest empty times cluster at 3 s. A reload then takes 3 s, and a
 * wafer with an empty time of 40 s came too late to have waited for the chamber.
 */
final class Reload {
  private static final ReloadParameters PARAMETERS = ReloadParameters.DEFAULT;

  /** A first stage has no gaps that show how much its reload varies, so this share is assumed. */
  static final double VARIATION_AT_FIRST_STAGE = 0.5;

  /**
   * One time is clearly steadier than another if it varies by less than this share of the other's
   * variation.
   */
  private static final double CLEARLY_STEADIER = 0.5;

  private final WaferHistory history;
  private final Occupancy stage;
  private final double tolerance;
  private final int[] wafers;
  private final double[] emptyTimes;

  /**
   * The shortest empty times.
   *
   * @param doubt how far wafers that came only just too late may have moved the mean
   */
  record Cluster(double mean, double doubt) {}

  /** A lot's first wafer is left out, because it may also wait for its mask or its carrier. */
  Reload(WaferHistory history, Occupancy stage, double tolerance) {
    this.history = history;
    this.stage = stage;
    this.tolerance = tolerance;
    wafers =
        history
            .someVisitors(stage.stage)
            .filter(wafer -> history.stage(stage.stage).isLogged(wafer) && !history.opensLot(wafer))
            .filter(wafer -> stage.emptyTime(wafer) >= 0 && Double.isFinite(stage.emptyTime(wafer)))
            .toArray();
    emptyTimes = Arrays.stream(wafers).mapToDouble(stage::emptyTime).toArray();
  }

  /**
   * Returns the reload time of the first stage, or 0 if the log does not show it. No row says
   * whether a wafer was waiting in its carrier. Many wafers with the same empty time suggest that
   * they were, unless they simply came at a fixed pace.
   *
   * @param laterTransfer the transfer into the next stage
   */
  double atFirstStage(double laterTransfer) {
    double least = Robust.quantile(emptyTimes, PARAMETERS.shortQuantile());
    double reach = Math.max(2 * tolerance, VARIATION_AT_FIRST_STAGE * least);
    int[] cluster =
        Arrays.stream(wafers)
            .filter(wafer -> Math.abs(stage.emptyTime(wafer) - least) <= reach)
            .toArray();
    if (cluster.length == 0 || cluster.length < PARAMETERS.leastShare() * wafers.length) {
      return 0;
    }
    double[] empty = Arrays.stream(cluster).mapToDouble(stage::emptyTime).toArray();
    double[] intervals = Arrays.stream(cluster).mapToDouble(stage::sinceLastUse).toArray();
    boolean keepsToPace = deviation(intervals) < CLEARLY_STEADIER * deviation(empty);
    boolean keepsToExits = deviation(empty) < deviation(intervals);
    boolean isMostlyStay = 2 * Robust.mean(empty) < Robust.mean(intervals) - Robust.mean(empty);
    boolean isReload =
        least <= laterTransfer + tolerance
            || (isMostlyStay ? !keepsToPace : keepsToExits && 2 * cluster.length > wafers.length);
    return isReload ? Robust.mean(empty) : 0;
  }

  /**
   * Returns the reload time of a stage after the first. Behind a slower stage, wafers also arrive
   * with a steady empty time, although none of them has waited. So a cluster that is longer than
   * the transfer counts only if its wafers did wait.
   */
  double after(double transfer) {
    Optional<Cluster> cluster = cluster();
    if (cluster.isEmpty()) {
      return emptyTimes.length == 0
          ? transfer
          : Math.min(transfer, Robust.quantile(emptyTimes, PARAMETERS.shortQuantile()) + tolerance);
    }
    double empty = cluster.get().mean();
    if (Math.abs(empty - transfer) < cluster.get().doubt()) {
      return transfer;
    }
    return empty <= transfer + history.tick || hadWaited(empty + tolerance) ? empty : transfer;
  }

  /**
   * Returns the cluster of shortest empty times, or nothing if too few wafers are in it. Wafers
   * that came only just too late fall into the cluster too. Their number is extrapolated from those
   * that came later still, and so many of the cluster's longest times are left out.
   */
  Optional<Cluster> cluster() {
    double centre =
        Robust.quantile(emptyTimes, PARAMETERS.shortQuantile())
            + tolerance / PARAMETERS.centreDivisor();
    double[] cluster = Robust.near(emptyTimes, centre, tolerance);
    if (cluster.length
        < Math.max(PARAMETERS.leastWafers(), PARAMETERS.leastShare() * emptyTimes.length)) {
      return Optional.empty();
    }
    double end = centre + tolerance;
    double width = Math.ceil(tolerance / history.tick) * history.tick;
    long later = countBetween(end, end + width);
    long late = later + Math.max(0, later - countBetween(end + width, end + 2 * width));
    double[] prompt =
        Arrays.stream(cluster)
            .sorted()
            .limit(cluster.length - Math.min(late, cluster.length / 2))
            .toArray();
    return Optional.of(
        new Cluster(Robust.mean(prompt), tolerance * Math.min(1, (double) late / cluster.length)));
  }

  /**
   * Returns whether the wafers with short empty times had waited. If they had, they took clearly
   * longer from entering the stage before to entering this one than the quicker of the other wafers
   * did. Recipes differ in that time too, so only the commonest layer is looked at.
   */
  private boolean hadWaited(double mostEmptyTime) {
    int index = stage.stage;
    Map<Boolean, List<Double>> byWaiting =
        history.layersAt(index).stream()
            .limit(1)
            .flatMap(layer -> layer.lots().stream())
            .flatMapToInt(history::wafersOf)
            .filter(wafer -> history.showsWayInto(index, wafer))
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    wafer -> stage.emptyTime(wafer) <= mostEmptyTime,
                    Collectors.mapping(
                        wafer ->
                            history.stage(history.before(index, wafer)).length(wafer)
                                + history.gap(index, wafer),
                        Collectors.toList())));
    double[] cluster =
        byWaiting.getOrDefault(true, List.of()).stream().mapToDouble(Double::doubleValue).toArray();
    double[] others =
        byWaiting.getOrDefault(false, List.of()).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double quick = Robust.quantile(others, PARAMETERS.othersQuantile());
    double[] quickest = Robust.near(others, quick, Robust.median(others) - quick);
    return others.length >= PARAMETERS.leastWafers()
        && Robust.quantile(cluster, PARAMETERS.clusterQuantile())
            > quick + PARAMETERS.waitMargin() * (tolerance + Robust.spread(quickest));
  }

  private long countBetween(double from, double until) {
    return Arrays.stream(emptyTimes).filter(empty -> from < empty && empty <= until).count();
  }

  private static double deviation(double[] values) {
    double mean = Robust.mean(values);
    return Robust.rootMeanSquare(Arrays.stream(values).map(value -> value - mean).toArray());
  }
}
