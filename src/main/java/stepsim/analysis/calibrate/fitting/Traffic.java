package stepsim.analysis.calibrate.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.measure.statistics.Robust;
import stepsim.model.Millis;

/** A tool's wafers, with what every part of a fit asks of them. */
final class Traffic {
  final WaferStays stays;
  final List<LoggedLot> lots;
  final Halts halts;

  /** The step of the log's clock, in milliseconds. */
  final double tick;

  private final BitSet opensLot = new BitSet();

  Traffic(ToolLog log, boolean namesLots) {
    stays = log.stays().orElseThrow();
    lots = log.lots();
    halts = Halts.of(stays, lots);
    tick = tickOf(stays.stages().get(stays.stages().size() - 1));
    for (int lot = 0; namesLots && lot < lots.size(); lot++) {
      opensLot.set(stays.firstWafer(lot));
    }
  }

  int stages() {
    return stays.stages().size();
  }

  StageStays stage(int index) {
    return stays.stages().get(index);
  }

  IntStream wafers() {
    return IntStream.range(0, stays.wafers());
  }

  /** No wafer does in a log without lots. */
  boolean opensLot(int wafer) {
    return opensLot.get(wafer);
  }

  /** Whether the log has the wafer at both stages, with no stop from the one to the other. */
  boolean isClear(int wafer, int from, int until) {
    return stage(from).isLogged(wafer)
        && stage(until).isLogged(wafer)
        && !halts.touch(stage(from).in(wafer), stage(until).out(wafer));
  }

  /** The coarsest usual step that nearly all times keep to. */
  private double tickOf(StageStays stage) {
    int[] logged = wafers().filter(stage::isLogged).toArray();
    long phase = logged.length == 0 ? 0 : stage.out(logged[logged.length / 2]);
    double coarsest = Math.max(Millis.SECOND, shortStay() / 10);
    for (long step :
        List.of(60_000L, 36_000L, 10_000L, 6_000L, 3_600L, 1_000L, 600L, 100L, 60L, 10L)) {
      long kept =
          Arrays.stream(logged).filter(wafer -> (stage.out(wafer) - phase) % step == 0).count();
      if (kept >= 0.95 * logged.length && step <= coarsest) {
        return (double) step;
      }
    }
    return 1;
  }

  /** Fixed times on a coarse grid are no coarse clock. */
  private double shortStay() {
    return stays.stages().stream()
        .mapToDouble(stage -> Robust.median(wafers().mapToDouble(stage::length).toArray()))
        .filter(stay -> stay > 0)
        .min()
        .orElse(0);
  }
}
