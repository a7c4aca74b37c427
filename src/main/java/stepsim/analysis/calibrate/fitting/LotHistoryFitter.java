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
 * Fits a coarse line to the track-ins and track-outs of lots. A lot that finds the tool clear takes
 * the way through it, and the pace for each further wafer. One that follows another is out after it
 * by the loss per lot, and the pace for each wafer. It is out at whichever of the two is later.
 */
public final class LotHistoryFitter {
  private static final int ROUNDS = 12;

  /** Of a usual lot's time at the bottleneck: a longer delay is a stop. */
  private static final double STOP = 0.5;

  private static final int SURE = 3;

  /** Known less well than this, the pace cannot be told from the loss per lot. */
  private static final double SURE_PACE = 0.005;

  private final List<LoggedLot> byStart;
  private final List<Step> steps = new ArrayList<>();

  /**
   * A lot, and the one that was out before it.
   *
   * @param sinceLast infinite for the first
   */
  private record Step(
      int index, LoggedLot lot, double inTool, double sinceLast, boolean changesMask) {
    int wafers() {
      return lot.wafers();
    }
  }

  /** The way is that of one wafer through the empty tool. */
  private record Line(double way, double pace, double loss) {
    /** How much later the lot was out than if it had found the tool clear. */
    double lateIfClear(Step step) {
      return step.inTool() - way - (step.wafers() - 1) * pace;
    }

    double lateIfFollowing(Step step) {
      return step.sinceLast() - step.wafers() * pace - (step.changesMask() ? loss : 0);
    }

    boolean follows(Step step) {
      return lateIfFollowing(step) < lateIfClear(step);
    }

    double late(Step step) {
      return Math.min(lateIfClear(step), lateIfFollowing(step));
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
      steps.add(
          new Step(
              byEnd[i],
              lot,
              (double) (lot.end() - lot.start()),
              sinceLast,
              lot.changesMaskAfter(before)));
    }
  }

  /** The flaws hear of the lots whose times are left out. */
  public static FittedTool fit(ToolLog log, Flaws flaws) {
    LotHistoryFitter fitter = new LotHistoryFitter(log.lots());
    Line line =
        fitter.guesses().stream()
            .map(fitter::refine)
            .min(Comparator.comparingDouble(fitter::misfit))
            .orElseThrow();
    return fitter.toolOf(log.name(), line, flaws);
  }

  /** The fit can settle on a wrong sorting of the lots, so it starts from several. */
  private List<Line> guesses() {
    double[] paces =
        steps.stream()
            .mapToDouble(step -> Math.min(step.sinceLast(), step.inTool()) / step.wafers())
            .toArray();
    List<Line> guesses = new ArrayList<>();
    for (double share : List.of(0.05, 0.3)) {
      for (double part : List.of(1.0, 0.7)) {
        double pace = part * Robust.quantile(paces, share);
        double[] losses =
            steps.stream()
                .mapToDouble(step -> step.sinceLast() - step.wafers() * pace)
                .filter(Double::isFinite)
                .toArray();
        guesses.add(
            new Line(
                Robust.quantile(ways(pace), 0.05),
                pace,
                Math.max(0, Robust.quantile(losses, 0.2))));
      }
    }
    return guesses;
  }

  private double[] ways(double pace) {
    return steps.stream().mapToDouble(step -> step.inTool() - (step.wafers() - 1) * pace).toArray();
  }

  private double misfit(Line line) {
    double[] errors =
        steps.stream().mapToDouble(step -> Math.abs(line.late(step))).sorted().toArray();
    return Robust.mean(Arrays.copyOf(errors, (int) Math.ceil(0.9 * errors.length)));
  }

  private Line refine(Line guess) {
    Line line = guess;
    for (int round = 0; round < ROUNDS; round++) {
      line = leastSquares(line);
    }
    return line;
  }

  private double fence(Line line) {
    double[] errors = steps.stream().mapToDouble(step -> Math.abs(line.late(step))).toArray();
    return Math.max(2 * Millis.SECOND, 5 * Robust.quantile(errors, 0.75));
  }

  /** One slope for all lots, and an intercept for those that were clear and those that followed. */
  private Line leastSquares(Line line) {
    double fence = fence(line);
    Sums clear = new Sums();
    Sums following = new Sums();
    Sums sameMask = new Sums();
    for (Step step : steps) {
      if (Math.abs(line.late(step)) <= fence) {
        Sums group = line.follows(step) ? (step.changesMask() ? following : sameMask) : clear;
        group.add(step.wafers(), line.follows(step) ? step.sinceLast() : step.inTool());
      }
    }
    double spread = clear.centredXx() + following.centredXx() + sameMask.xx;
    double pace = (clear.centredXy() + following.centredXy() + sameMask.xy) / spread;
    if (spread < 1 || pace <= 0 || following.intercept(pace) < 0) {
      pace =
          following.count + sameMask.count == 0
              ? line.pace()
              : (following.xy + sameMask.xy) / (following.xx + sameMask.xx);
    }
    double way = clear.count == 0 ? Robust.quantile(ways(pace), 0) : clear.intercept(pace) + pace;
    return new Line(Math.max(pace, way), pace, Math.max(0, following.intercept(pace)));
  }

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

  private FittedTool toolOf(String name, Line line, Flaws flaws) {
    double fence = fence(line);
    double usualLot =
        line.loss()
            + line.pace() * Robust.median(steps.stream().mapToDouble(Step::wafers).toArray());
    List<Window> stops = new ArrayList<>();
    BitSet inTime = new BitSet();
    DoubleStream.Builder noise = DoubleStream.builder();
    for (Step step : steps) {
      double late = line.late(step);
      inTime.set(step.index(), line.follows(step));
      if (late > Math.max(2 * fence, STOP * usualLot)) {
        stops.add(new Window(step.lot().end() - Math.round(late), step.lot().end()));
      } else if (Math.abs(late) > fence) {
        flaws.add(Flaws.Kind.ODD_TIME, step.lot().line());
      } else {
        noise.add(late / Math.sqrt(step.wafers()) / line.pace());
      }
    }
    int following = inTime.cardinality();
    double variation = Robust.rootMeanSquare(noise.build().toArray());
    Sums sizes = new Sums();
    steps.forEach(step -> sizes.add(step.wafers(), 0));
    boolean sizesVary = sizes.centredXx() >= SURE;
    // The standard error of the pace, as a share of it.
    double doubt = variation * Math.sqrt(sizes.x / sizes.count / sizes.centredXx());
    return new FittedTool(
        name,
        stages(line, variation, following),
        Optional.of(
            new FittedTool.Aligner(
                1, line.loss(), false, following < SURE || !sizesVary ? 0 : following)),
        0,
        LotsAtOnce.of(byStart),
        Halts.among(byStart, stops),
        0,
        inTime,
        sizesVary && doubt <= SURE_PACE && following >= SURE && steps.size() - following >= SURE);
  }

  /** Two mere delays make up the way through the tool. How they share it, no lot history shows. */
  private List<FittedStage> stages(Line line, double noise, int following) {
    double half = (line.way() - line.pace()) / 2;
    int chambers = (int) Math.min(Limits.CHAMBERS, Math.ceil(1.1 * half / line.pace()) + 1);
    FittedStage.Places open = FittedStage.Places.OPEN;
    FittedStage.Evidence ofDelay =
        new FittedStage.Evidence(steps.size(), steps.size() - following, 0);
    FittedStage.Evidence ofPace = new FittedStage.Evidence(steps.size(), steps.size(), 0);
    return List.of(
        new FittedStage("way-in", chambers, FittedTime.fixed(half), false, 0, open, false, ofDelay),
        new FittedStage(
            "bottleneck",
            1,
            FittedTime.fixed(line.pace()),
            false,
            Math.min(1, noise),
            open,
            false,
            ofPace),
        new FittedStage(
            "way-out", chambers, FittedTime.fixed(half), false, 0, open, false, ofDelay));
  }
}
