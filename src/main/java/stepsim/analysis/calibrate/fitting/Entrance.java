package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.input.Limits;
import stepsim.measure.statistics.Robust;
import stepsim.model.Tool;

/**
 * How wafers get into one stage: its chambers, the transfer, and the buffer in front of it. A
 * wafer's <i>slack</i> is the time for which its chamber had been empty. One with no more slack
 * than a transfer takes went in as soon as it could, so it had been waiting.
 */
final class Entrance {
  /** Fewer cases are chance, or a slip. */
  private static final int SURE = 3;

  /** Waits that are rarer than this, and rare among close followers, are slips. */
  private static final double RARE = 0.01;

  /** A buffer that is often full may seem overfilled this often, for wrong times in the log. */
  private static final double FEW_ABOVE = 0.15;

  /** So many ticks of the clock are mere rounding. */
  private static final double ROUNDING = 1.5;

  /** Of the wafers, so many must follow closely for that to show how soon one can. */
  private static final double CLOSE_SHARE = 0.1;

  private final Traffic traffic;
  private final int index;
  private final StageStays stage;
  private final SortedTimes ins;
  private final SortedTimes outs;

  final int chambers;

  /** From the last stage's out to this one's in, for a wafer that does not wait. */
  final double transfer;

  /** Within which two times count as the same. */
  final double tolerance;

  /** From one wafer's out to the next one's in, at the soonest. */
  final double reload;

  Entrance(Traffic traffic, int index) {
    this.traffic = traffic;
    this.index = index;
    stage = traffic.stage(index);
    ins = SortedTimes.of(traffic.wafers().mapToLong(stage::in));
    outs = SortedTimes.of(traffic.wafers().mapToLong(stage::out));
    chambers = Chambers.of(traffic, stage);
    double[] free = index == 0 ? new double[0] : freeGaps();
    double[] gaps = index == 0 || free.length > 0 ? free : shortestGaps();
    tolerance = ROUNDING * traffic.tick + 3 * Robust.spread(gaps);
    double[] slacks =
        traffic
            .wafers()
            .filter(this::showsReload)
            .mapToDouble(this::slack)
            .filter(slack -> slack >= 0 && Double.isFinite(slack))
            .toArray();
    if (index == 0) {
      reload = firstReload(slacks);
      transfer = reload;
    } else {
      double usual = Math.max(0, Robust.mean(Robust.core(gaps, 2 * tolerance)));
      // If every wafer has waited, the time for which a chamber stands empty is the better guess.
      transfer = free.length > 0 ? usual : Math.min(usual, soonest(slacks).orElse(usual));
      reload = laterReload(slacks);
    }
  }

  double slack(int wafer) {
    int before = ins.countUpTo((double) stage.in(wafer)) - 1 - chambers;
    return before < 0 ? Double.POSITIVE_INFINITY : (double) (stage.in(wafer) - outs.get(before));
  }

  /** Whether it went in as soon as there was a chamber, and a pause of so long was over. */
  boolean followsAtOnce(int wafer, double pause) {
    double allowed = index == 0 ? Math.max(tolerance, reload / 2) : tolerance;
    return slack(wafer) <= reload + pause + allowed;
  }

  /** From the last stage's out. */
  double gap(int wafer) {
    return (double) (stage.in(wafer) - traffic.stage(index - 1).out(wafer));
  }

  boolean waitsBetween(int wafer) {
    return gap(wafer) > transfer + tolerance;
  }

  /** Whether a wafer set out for this stage just then, and so left room in front of it. */
  boolean makesRoomAt(double time) {
    double lag = Math.max(0, reload - transfer);
    return ins.countUpTo(time + transfer + tolerance)
        > ins.countUpTo(time + transfer - tolerance - lag);
  }

  /**
   * The most wafers that were ever in the last stage and in front of this one, less that stage's
   * chambers. This holds whether a blocked wafer is logged as in its chamber or as out of it.
   */
  FittedStage.Places places(Entrance before) {
    int[] logged =
        traffic.wafers().filter(wafer -> traffic.isClear(wafer, index - 1, index)).toArray();
    long following = Arrays.stream(logged).filter(wafer -> followsAtOnce(wafer, 0)).count();
    if (Arrays.stream(logged)
            .filter(wafer -> followsAtOnce(wafer, 0) && waitsBetween(wafer))
            .count()
        < Math.max(SURE, Math.min(RARE * logged.length, following / 4.0))) {
      return new FittedStage.Places(0, following >= SURE, 0);
    }
    SortedTimes came = SortedTimes.of(Arrays.stream(logged).mapToLong(before.stage::in));
    SortedTimes went = SortedTimes.of(Arrays.stream(logged).mapToLong(stage::in));
    NavigableMap<Integer, Level> levels = new TreeMap<>();
    for (int i = 0; i < came.size(); i++) {
      double start = came.get(i) - Math.min(before.transfer, before.reload);
      Level level =
          levels.computeIfAbsent(
              i + 1 - went.countUpTo(start + transfer + tolerance + before.tolerance),
              unused -> new Level());
      level.reached++;
      level.whenRoomCame += makesRoomAt(came.get(i) - before.reload) ? 1 : 0;
    }
    // The share of the wafers that would set out just as room came by mere chance.
    double byChance =
        (2 * tolerance + Math.max(0, reload - transfer)) / Math.max(1, usualInterval());
    int above = 0;
    int most = 0;
    for (Map.Entry<Integer, Level> entry : levels.descendingMap().entrySet()) {
      Level level = entry.getValue();
      int count = Math.min(Limits.BUFFER_PLACES, Math.max(0, entry.getKey() - before.chambers));
      most = level.reached >= SURE ? Math.max(most, count) : most;
      boolean isFull =
          level.whenRoomCame >= Math.max(SURE, level.reached * Math.min(0.7, SURE * byChance));
      if (isFull && above < Math.max(SURE, FEW_ABOVE * level.whenRoomCame)) {
        return new FittedStage.Places(count, true, count);
      }
      above += level.reached;
    }
    return most == 0
        ? new FittedStage.Places(0, true, 0)
        : new FittedStage.Places(Tool.UNLIMITED, false, most);
  }

  private double usualInterval() {
    return Robust.median(
        IntStream.range(1, ins.size())
            .mapToDouble(i -> (double) (ins.get(i) - ins.get(i - 1)))
            .toArray());
  }

  private static final class Level {
    int reached;
    int whenRoomCame;
  }

  /** How many wafers stand between the two stages, just after that moment. */
  int waitingAfter(double time, Entrance before) {
    return before.outs.countUpTo(time) - ins.countUpTo(time + transfer + tolerance);
  }

  /** A lot's first wafer may wait for its mask, or for its carrier. */
  private boolean showsReload(int wafer) {
    return stage.isLogged(wafer) && !traffic.opensLot(wafer);
  }

  /**
   * The gaps of the wafers that left the last stage with a chamber here free for them, if any did.
   */
  private double[] freeGaps() {
    StageStays before = traffic.stage(index - 1);
    SortedTimes left = SortedTimes.of(traffic.wafers().mapToLong(before::out));
    IntPredicate isClear = wafer -> traffic.isClear(wafer, index - 1, index);
    IntPredicate isFree =
        wafer ->
            left.countUpTo((double) before.out(wafer)) - outs.countUpTo((double) before.out(wafer))
                <= chambers;
    double[] free =
        traffic
            .wafers()
            .filter(isClear.and(isFree).and(wafer -> !traffic.opensLot(wafer)))
            .mapToDouble(this::gap)
            .toArray();
    double least = Robust.median(shortestGaps());
    // Those that seem free may all have waited for a mask, or for their turn.
    boolean areFree =
        free.length >= Math.max(10, traffic.stays.wafers() / 100)
            && Robust.median(free) <= 2 * least + SURE * traffic.tick;
    return areFree ? free : new double[0];
  }

  private double[] shortestGaps() {
    double[] all =
        traffic
            .wafers()
            .filter(wafer -> traffic.isClear(wafer, index - 1, index))
            .mapToDouble(this::gap)
            .toArray();
    return Robust.near(all, Robust.quantile(all, 0.005), ROUNDING * traffic.tick);
  }

  /** Nothing shows whether a wafer was waiting in its carrier, but many close followers do. */
  private double firstReload(double[] slacks) {
    double least = Robust.quantile(slacks, 0.03);
    double[] close = Robust.near(slacks, least, Math.max(2 * tolerance, least / 2));
    double stay = Robust.median(traffic.wafers().mapToDouble(stage::length).toArray());
    boolean isShown =
        close.length >= CLOSE_SHARE * slacks.length
            && (least < stay / 2 || 2 * close.length > slacks.length);
    return isShown ? Robust.mean(close) : 0;
  }

  /** Behind a slower stage, wafers also come at a steady slack, but they have not waited. */
  private double laterReload(double[] slacks) {
    OptionalDouble soonest = soonest(slacks);
    if (soonest.isEmpty()) {
      return slacks.length == 0
          ? transfer
          : Math.min(transfer, Robust.quantile(slacks, 0.03) + tolerance);
    }
    double slack = soonest.getAsDouble();
    return slack <= transfer + traffic.tick || closeOnesWaited(slack + tolerance)
        ? slack
        : transfer;
  }

  /** The least slack, if many wafers share it. */
  private OptionalDouble soonest(double[] slacks) {
    double[] close = Robust.near(slacks, Robust.quantile(slacks, 0.03) + tolerance / 3, tolerance);
    return close.length < Math.max(SURE, CLOSE_SHARE * slacks.length)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Robust.mean(close));
  }

  private boolean closeOnesWaited(double mostSlack) {
    StageStays before = traffic.stage(index - 1);
    IntToDoubleFunction sinceLastIn = wafer -> (double) (stage.in(wafer) - before.in(wafer));
    IntPredicate isClear = wafer -> traffic.isClear(wafer, index - 1, index);
    double[] close =
        traffic
            .wafers()
            .filter(isClear.and(wafer -> slack(wafer) <= mostSlack))
            .mapToDouble(sinceLastIn)
            .toArray();
    double[] others =
        traffic
            .wafers()
            .filter(isClear.and(wafer -> slack(wafer) > mostSlack))
            .mapToDouble(sinceLastIn)
            .toArray();
    double[] quickest =
        Robust.near(
            others,
            Robust.quantile(others, 0.1),
            Robust.quantile(others, 0.5) - Robust.quantile(others, 0.1));
    return others.length >= SURE
        && Robust.quantile(close, 0.25)
            > Robust.quantile(others, 0.1) + 2 * tolerance + 2 * Robust.spread(quickest);
  }
}
