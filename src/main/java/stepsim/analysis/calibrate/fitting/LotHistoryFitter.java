package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.input.Limits;
import stepsim.measure.Window;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/**
 * Fits a coarse line of three stages to a log that has only each lot's track-in and track-out. Such
 * a log shows three times: one wafer's transit through the empty tool, the pace per wafer, and the
 * loss between two lots.
 *
 * <p>Say the transit takes 600 s, the pace is 40 s and the loss is 60 s. A lot of 10 wafers that
 * nothing hinders is out 600 + 9 * 40 s after its track-in. If the lot follows another lot, it is
 * out 60 + 10 * 40 s after that lot. The later of the two times applies.
 *
 * <p>The log does not say which case holds for a lot. So the fit alternates between sorting the
 * lots into the two cases and fitting the three times by least squares.
 */
public final class LotHistoryFitter {
  private static final LotSearchParameters SEARCH = LotSearchParameters.DEFAULT;
  private static final LotHistoryParameters PARAMETERS = LotHistoryParameters.DEFAULT;

  /**
   * The two stages around the bottleneck must never hold it up. So each gets this many times the
   * chambers that the pace needs, plus one. The margin is a round figure set by judgement.
   */
  private static final double SPARE_CHAMBERS = 1.1;

  private final List<LoggedLot> byStart;
  private final List<TrackOut> trackOuts = new ArrayList<>();

  /**
   * Describes one lot's track-out in relation to the track-out before it.
   *
   * @param index the lot's index in the order of track-in
   * @param inTool the time from the lot's track-in to its track-out
   * @param sinceLast the time since the previous track-out, which is infinite for the first
   * @param changesMask whether the lot needs another mask than the lot before; only then does the
   *     loss apply
   */
  private record TrackOut(
      int index, LoggedLot lot, double inTool, double sinceLast, boolean changesMask) {
    int wafers() {
      return lot.wafers();
    }
  }

  /** Holds the three times that are fitted. */
  private record Timing(double transit, double pace, double loss) {
    /** Returns how much later the lot was out than predicted for a lot that nothing hinders. */
    double lateIfUnhindered(TrackOut trackOut) {
      return trackOut.inTool() - transit - (trackOut.wafers() - 1) * pace;
    }

    /** Returns how much later the lot was out than predicted for a lot that follows another. */
    double lateIfFollowing(TrackOut trackOut) {
      return trackOut.sinceLast() - trackOut.wafers() * pace - (trackOut.changesMask() ? loss : 0);
    }

    boolean follows(TrackOut trackOut) {
      return lateIfFollowing(trackOut) < lateIfUnhindered(trackOut);
    }

    /** Returns how much later the lot was out than the later of the two predictions. */
    double late(TrackOut trackOut) {
      return Math.min(lateIfUnhindered(trackOut), lateIfFollowing(trackOut));
    }
  }

  private LotHistoryFitter(List<LoggedLot> lots) {
    byStart = lots;
    int[] byEnd =
        IntStream.range(0, lots.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> lots.get(i).end()))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i = 0; i < byEnd.length; i++) {
      LoggedLot lot = lots.get(byEnd[i]);
      LoggedLot before = lots.get(byEnd[Math.max(0, i - 1)]);
      double sinceLast = i == 0 ? Double.POSITIVE_INFINITY : (double) (lot.end() - before.end());
      trackOuts.add(
          new TrackOut(
              byEnd[i],
              lot,
              (double) (lot.end() - lot.start()),
              sinceLast,
              lot.changesMaskAfter(before)));
    }
  }

  /**
   * Fits one tool.
   *
   * @param flaws receives the lots whose times are left out as outliers
   */
  public static FittedTool fit(ToolLog log, Flaws flaws) {
    LotHistoryFitter fitter = new LotHistoryFitter(log.lots());
    Timing timing =
        fitter.guesses().stream()
            .map(fitter::refine)
            .min(Comparator.comparingDouble(fitter::trimmedMeanError))
            .orElseThrow();
    return fitter.toolOf(log.name(), timing, flaws);
  }

  /**
   * Returns several starting points, because a single start can settle on a wrong sorting of the
   * lots.
   */
  private List<Timing> guesses() {
    double[] paces =
        trackOuts.stream()
            .mapToDouble(
                trackOut -> Math.min(trackOut.sinceLast(), trackOut.inTool()) / trackOut.wafers())
            .toArray();
    List<Timing> guesses = new ArrayList<>();
    for (double share : SEARCH.paceQuantiles()) {
      for (double factor : SEARCH.paceFactors()) {
        double pace = factor * Robust.quantile(paces, share);
        double[] losses =
            trackOuts.stream()
                .mapToDouble(trackOut -> trackOut.sinceLast() - trackOut.wafers() * pace)
                .filter(Double::isFinite)
                .toArray();
        guesses.add(
            new Timing(
                Robust.quantile(transitTimes(pace), SEARCH.transitQuantile()),
                pace,
                Math.max(0, Robust.quantile(losses, SEARCH.lossQuantile()))));
      }
    }
    return guesses;
  }

  /** Returns the transit time that each lot would show if nothing had hindered it. */
  private double[] transitTimes(double pace) {
    return trackOuts.stream()
        .mapToDouble(trackOut -> trackOut.inTool() - (trackOut.wafers() - 1) * pace)
        .toArray();
  }

  private double trimmedMeanError(Timing timing) {
    double[] errors =
        trackOuts.stream()
            .mapToDouble(trackOut -> Math.abs(timing.late(trackOut)))
            .sorted()
            .toArray();
    return Robust.mean(
        Arrays.copyOf(errors, (int) Math.ceil(SEARCH.comparedShare() * errors.length)));
  }

  private Timing refine(Timing guess) {
    Timing timing = guess;
    for (int round = 0; round < SEARCH.rounds(); round++) {
      timing = leastSquares(timing);
    }
    return timing;
  }

  private double outlierLimit(Timing timing) {
    double[] errors =
        trackOuts.stream().mapToDouble(trackOut -> Math.abs(timing.late(trackOut))).toArray();
    return Math.max(
        (double) PARAMETERS.leastOutlier(),
        PARAMETERS.outlierFactor() * Robust.quantile(errors, PARAMETERS.errorQuantile()));
  }

  /**
   * Sorts the lots by the given timing and fits a new timing, without the outliers. Time is
   * regressed on lot size with one slope, which is the pace. Unhindered lots have an intercept that
   * gives the transit time, and following lots have an intercept that is the loss. Following lots
   * that keep the mask have no intercept.
   */
  private Timing leastSquares(Timing timing) {
    double outlierLimit = outlierLimit(timing);
    Sums unhindered = new Sums();
    Sums following = new Sums();
    Sums sameMask = new Sums();
    for (TrackOut trackOut : trackOuts) {
      if (Math.abs(timing.late(trackOut)) <= outlierLimit) {
        Sums group =
            timing.follows(trackOut) ? (trackOut.changesMask() ? following : sameMask) : unhindered;
        group.add(
            trackOut.wafers(), timing.follows(trackOut) ? trackOut.sinceLast() : trackOut.inTool());
      }
    }
    double spread = unhindered.centredXx() + following.centredXx() + sameMask.xx;
    double pace = (unhindered.centredXy() + following.centredXy() + sameMask.xy) / spread;
    // If lot sizes hardly vary, or the pace or the loss comes out negative, the pace is fitted to
    // the following lots alone and without an intercept.
    if (spread < 1 || pace <= 0 || following.intercept(pace) < 0) {
      pace =
          following.count + sameMask.count == 0
              ? timing.pace()
              : (following.xy + sameMask.xy) / (following.xx + sameMask.xx);
    }
    double transit =
        unhindered.count == 0
            ? Robust.quantile(transitTimes(pace), 0)
            : unhindered.intercept(pace) + pace;
    return new Timing(Math.max(pace, transit), pace, Math.max(0, following.intercept(pace)));
  }

  /** Accumulates the sums for a regression of time (y) on lot size (x). */
  private static final class Sums {
    double count;
    double x;
    double y;
    double xx;
    double xy;

    void add(double wafers, double time) {
      count++;
      x += wafers;
      y += time;
      xx += wafers * wafers;
      xy += wafers * time;
    }

    double centredXx() {
      return count == 0 ? 0 : xx - x * x / count;
    }

    double centredXy() {
      return count == 0 ? 0 : xy - x * y / count;
    }

    double intercept(double slope) {
      return count == 0 ? 0 : (y - slope * x) / count;
    }
  }

  /**
   * Builds the tool from the best timing. A lot that is far too late marks a stop, any other
   * outlier is a flaw, and the errors of the remaining lots give the noise.
   */
  private FittedTool toolOf(String name, Timing timing, Flaws flaws) {
    double outlierLimit = outlierLimit(timing);
    double usualLot =
        timing.loss()
            + timing.pace()
                * Robust.median(trackOuts.stream().mapToDouble(TrackOut::wafers).toArray());
    List<Window> stops = new ArrayList<>();
    BitSet inTime = new BitSet();
    DoubleStream.Builder noise = DoubleStream.builder();
    for (TrackOut trackOut : trackOuts) {
      double late = timing.late(trackOut);
      inTime.set(trackOut.index(), timing.follows(trackOut));
      if (late
          > Math.max(
              PARAMETERS.stopFactor() * outlierLimit, PARAMETERS.stopShareOfLot() * usualLot)) {
        stops.add(new Window(trackOut.lot().end() - Math.round(late), trackOut.lot().end()));
      } else if (Math.abs(late) > outlierLimit) {
        flaws.add(Flaws.Kind.ODD_TIME, trackOut.lot().line());
      } else {
        noise.add(late / Math.sqrt(trackOut.wafers()) / timing.pace());
      }
    }
    int following = inTime.cardinality();
    double variation = Robust.rootMeanSquare(noise.build().toArray());
    Sums sizes = new Sums();
    trackOuts.forEach(trackOut -> sizes.add(trackOut.wafers(), 0));
    int leastLots = PARAMETERS.leastLots();
    boolean sizesVary = sizes.centredXx() >= leastLots;
    // This is the standard error of the pace, as a share of the pace.
    double paceError = variation * Math.sqrt(sizes.x / sizes.count / sizes.centredXx());
    return new FittedTool(
        name,
        stages(timing, variation, following),
        List.of(),
        Optional.of(
            new FittedTool.Aligner(
                1,
                timing.loss(),
                Range.around(timing.loss(), 0),
                false,
                following < leastLots || !sizesVary ? 0 : following)),
        0,
        LotsAtOnce.of(byStart),
        PortFinder.find(byStart, new BitSet(), Millis.SECOND),
        Halts.among(byStart, stops),
        0,
        inTime,
        sizesVary
            && paceError <= PARAMETERS.mostPaceError()
            && following >= leastLots
            && trackOuts.size() - following >= leastLots);
  }

  /**
   * Returns a bottleneck with the fitted pace, between two stages that only delay the wafers. A lot
   * history cannot show where in the tool the bottleneck is, so each delay gets half of the
   * remaining transit time.
   */
  private List<FittedStage> stages(Timing timing, double noise, int following) {
    double half = (timing.transit() - timing.pace()) / 2;
    int chambers =
        (int) Math.min(Limits.CHAMBERS, Math.ceil(SPARE_CHAMBERS * half / timing.pace()) + 1);
    FittedStage.Places open = FittedStage.Places.OPEN;
    FittedStage.Evidence ofDelay =
        new FittedStage.Evidence(trackOuts.size(), trackOuts.size() - following, 0);
    FittedStage.Evidence ofPace = new FittedStage.Evidence(trackOuts.size(), trackOuts.size(), 0);
    return List.of(
        new FittedStage(
            "way-in",
            chambers,
            FittedTime.fixed(half, Range.around(half, 0)),
            false,
            0,
            open,
            false,
            List.of(),
            ofDelay),
        new FittedStage(
            "bottleneck",
            1,
            FittedTime.fixed(timing.pace(), Range.around(timing.pace(), 0)),
            false,
            Math.min(1, noise),
            open,
            false,
            List.of(),
            ofPace),
        new FittedStage(
            "way-out",
            chambers,
            FittedTime.fixed(half, Range.around(half, 0)),
            false,
            0,
            open,
            false,
            List.of(),
            ofDelay));
  }
}
