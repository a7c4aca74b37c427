package stepsim.analysis.calibrate.fitting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Says how wafers get into one stage, and whether one of them had to wait for that. */
final class Entrance {
  final Occupancy occupancy;

  /**
   * This is the gap in front of the stage for a wafer that does not wait. At the first stage, it is
   * the reload time.
   */
  final double transfer;

  /** This is the time for which a chamber stands empty although the next wafer is waiting. */
  final double reload;

  /** Two times count as equal if they differ by no more than this. */
  final double tolerance;

  private final WaferHistory history;

  private Entrance(WaferHistory history, Occupancy occupancy, double laterTransfer) {
    this.history = history;
    this.occupancy = occupancy;
    Transfer way = Transfer.into(occupancy, history);
    tolerance = way.tolerance();
    Reload reloads = new Reload(history, occupancy, tolerance);
    if (occupancy.stage == 0) {
      reload = reloads.atFirstStage(laterTransfer);
      transfer = reload;
    } else {
      // Gaps that may include a wait are held to the shortest empty times, which include none.
      transfer =
          way.isPure()
              ? way.time()
              : Math.min(
                  way.time(), reloads.cluster().map(Reload.Cluster::mean).orElse(way.time()));
      reload = reloads.after(transfer);
    }
  }

  /** Measures the entrance of each stage, given the most wafers that each can hold. */
  static List<Entrance> ofAll(WaferHistory history, int[] chambers) {
    Deque<Entrance> entrances = new ArrayDeque<>();
    for (int stage = history.stages() - 1; stage >= 0; stage--) {
      double laterTransfer = entrances.isEmpty() ? 0 : entrances.getFirst().transfer;
      entrances.addFirst(
          new Entrance(history, new Occupancy(history, stage, chambers[stage]), laterTransfer));
    }
    return List.copyOf(entrances);
  }

  double emptyTime(int wafer) {
    return occupancy.emptyTime(wafer);
  }

  /**
   * Returns whether the wafer went in as soon as a chamber was free and the pause, such as a mask
   * change, was over.
   */
  boolean followsAtOnce(int wafer, double pause) {
    return slack(wafer, pause) >= 0;
  }

  /**
   * Returns how much later the wafer could have gone in, and still have seemed to follow at once.
   */
  double slack(int wafer, double pause) {
    double allowed =
        occupancy.stage == 0
            ? Math.max(tolerance, Reload.VARIATION_AT_FIRST_STAGE * reload)
            : tolerance;
    return reload + pause + allowed - emptyTime(wafer);
  }

  double gap(int wafer) {
    return history.gap(occupancy.stage, wafer);
  }

  /** Returns whether the wafer spent longer between the two stages than a transfer takes. */
  boolean waitsBetween(int wafer) {
    return gap(wafer) > transfer + tolerance;
  }

  /**
   * Returns whether some wafer began its transfer into this stage at about the given time, and so
   * freed a place in front of the stage.
   */
  boolean makesRoomAt(double time) {
    double lag = Math.max(0, reload - transfer);
    return occupancy.ins.countUpTo(time + transfer + tolerance)
        > occupancy.ins.countUpTo(time + transfer - tolerance - lag);
  }

  /**
   * Returns roughly how often {@link #makesRoomAt} holds by chance: the width of its window of
   * time, divided by the usual interval between two entries.
   */
  double chanceOfMakingRoom() {
    return (2 * tolerance + Math.max(0, reload - transfer))
        / Math.max(1, occupancy.usualInterval());
  }

  /** Returns how many wafers are between the two stages just after the given time. */
  int waitingAfter(double time, Entrance before) {
    return before.occupancy.outs.countUpTo(time)
        - occupancy.ins.countUpTo(time + transfer + tolerance);
  }
}
