package stepsim.analysis.calibrate.fitting;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.model.Tool;

/**
 * Finds the lots that had to wait for the tool, and so would have gained nothing by coming sooner.
 */
final class WaitingLots {
  private final WaferHistory history;
  private final List<Entrance> entrances;
  private final List<FittedStage.Places> places;
  private final Blocking blocking;

  /**
   * The wafers in the first buffer can be counted only if every lot visits the stages on both sides
   * of it.
   */
  private final boolean showsFirstBuffer;

  WaitingLots(
      WaferHistory history,
      List<Entrance> entrances,
      List<FittedStage.Places> places,
      Blocking blocking) {
    this.history = history;
    this.entrances = entrances;
    this.places = places;
    this.blocking = blocking;
    showsFirstBuffer =
        history.stages() > 1
            && places.get(1).count() != Tool.UNLIMITED
            && IntStream.of(0, 1)
                .allMatch(stage -> history.layersAt(stage).size() == history.layers().size());
  }

  /** Returns the lots whose first wafer went into the tool as soon as there was room. */
  BitSet atEntry() {
    BitSet lots = new BitSet();
    for (int lot = 1; lot < history.lots.size(); lot++) {
      int wafer = history.stays.firstWafer(lot);
      lots.set(
          lot,
          follows(wafer, history.after(WaferHistory.NONE, wafer)) || entersAsBufferGetsRoom(wafer));
    }
    return lots;
  }

  /** Marks those of the lots whose first wafer went into this stage as soon as there was room. */
  void mark(List<Integer> lots, int stage, BitSet marks) {
    lots.stream()
        .filter(lot -> lot > 0 && follows(history.stays.firstWafer(lot), stage))
        .forEach(marks::set);
  }

  private boolean follows(int wafer, int stage) {
    Entrance entrance = entrances.get(stage);
    // A chamber that seems not to have been free yet has a wrong time, which proves no wait.
    return entrance.emptyTime(wafer) >= -entrance.tolerance
        && entrance.followsAtOnce(wafer, blocking.pauseBefore(stage, wafer));
  }

  /**
   * Returns whether the wafer entered the tool just as the full buffer after the first stage got
   * room. Some logs have a blocked wafer out of its chamber already. The chamber then seems to have
   * been free for long, although the next wafer could not enter.
   */
  private boolean entersAsBufferGetsRoom(int wafer) {
    if (!showsFirstBuffer) {
      return false;
    }
    double start = history.stage(0).in(wafer) - entrances.get(0).reload;
    Entrance next = entrances.get(1);
    return next.makesRoomAt(start)
        && next.waitingAfter(start, entrances.get(0)) >= places.get(1).count();
  }
}
