package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.model.Tool;

/**
 * Tells which stays show a process time, and which only limit it. A wafer that left just as it got
 * room was blocked, so its process may have ended sooner.
 */
final class Blocking {
  /**
   * In front of the aligner, first wafers are left out only if so many other exact stays remain.
   */
  private static final int LEAST_OTHER_STAYS = 10;

  private final WaferHistory history;
  private final List<Entrance> entrances;
  private final List<FittedStage.Places> places;
  private final Chambers chambers;
  private final Optional<AlignerFinder.Change> change;

  Blocking(
      WaferHistory history,
      List<Entrance> entrances,
      List<FittedStage.Places> places,
      Chambers chambers,
      Optional<AlignerFinder.Change> change) {
    this.history = history;
    this.entrances = entrances;
    this.places = places;
    this.chambers = chambers;
    this.change = change;
  }

  /**
   * Sorts the stays of a stage, and leaves out those that a stop or a mask change may have
   * lengthened.
   */
  JudgedStays at(int stage) {
    JudgedStays stays = new JudgedStays(history.stage(stage), history.stays.wafers());
    List<List<Integer>> sharing =
        IntStream.range(0, history.stages()).mapToObj(chambers::sharingWith).toList();
    int[] latestAt = new int[history.stages()];
    Arrays.fill(latestAt, WaferHistory.NONE);
    for (int wafer = 0; wafer < history.stays.wafers(); wafer++) {
      int next = history.after(stage, wafer);
      if (history.isLoggedWithoutStop(wafer, stage, next == WaferHistory.NONE ? stage : next)) {
        stays.add(
            wafer,
            next == WaferHistory.NONE
                ? -1
                : slack(stage, wafer, next, latestAt[next], sharing.get(next)));
      }
      for (int later = stage + 1; later < latestAt.length; later++) {
        latestAt[later] = history.stage(later).isSkipped(wafer) ? latestAt[later] : wafer;
      }
    }
    change
        .filter(one -> lengthensFirstWafers(one, stage, stays))
        .ifPresent(one -> stays.leaveOut(history::opensLot));
    return stays;
  }

  /** Returns the longest mask change that the wafer may have waited for in front of the stage. */
  double pauseBefore(int stage, int wafer) {
    return change.isPresent() && change.get().stage() == stage && history.opensLot(wafer)
        ? change.get().longest()
        : 0;
  }

  /**
   * Returns how much longer the stay could have been, and still have seemed blocked. Below 0, it
   * was not. A wafer can wait for a chamber, for a place in the buffer, for its turn behind the
   * wafer ahead, or for a module that another stage is using.
   */
  private double slack(int stage, int wafer, int next, int ahead, List<Integer> sharing) {
    Entrance entrance = entrances.get(next);
    int buffer = places.get(next).count();
    if (entrance.waitsBetween(wafer)) {
      // The buffer need not look full, because it may hold wafers that the log lacks.
      boolean gotPlace =
          buffer > 0
              && buffer != Tool.UNLIMITED
              && entrance.makesRoomAt((double) history.stage(stage).out(wafer));
      return gotPlace ? entrance.tolerance : -1;
    }
    if (buffer > 0) {
      return -1;
    }
    long entry = history.stage(next).in(wafer);
    double slack = entrance.slack(wafer, pauseBefore(next, wafer));
    if (ahead != WaferHistory.NONE && history.before(next, ahead) != stage) {
      slack = Math.max(slack, entrance.tolerance - Math.abs(entry - history.stage(next).in(ahead)));
    }
    for (int other : sharing) {
      SortedTimes exits = entrances.get(other).occupancy.outs;
      double claimed = entry - entrance.reload;
      if (exits.countUpTo(claimed + entrance.tolerance)
          > exits.countUpTo(claimed - entrance.tolerance)) {
        slack = Math.max(slack, entrance.tolerance);
      }
    }
    return slack;
  }

  /**
   * The change may be part of a first wafer's stay in the aligner. And if it starts only on
   * arrival, that wafer waits in front of the aligner even though it does not seem to be blocked.
   */
  private boolean lengthensFirstWafers(AlignerFinder.Change found, int stage, JudgedStays stays) {
    return found.stage() == stage
        ? found.within() > 0
        : found.stage() == stage + 1
            && found.before() > 0
            && history
                    .visitors(stage)
                    .filter(wafer -> stays.isExact(wafer) && !history.opensLot(wafer))
                    .count()
                >= LEAST_OTHER_STAYS;
  }
}
