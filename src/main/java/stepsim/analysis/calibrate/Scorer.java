package stepsim.analysis.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.measure.statistics.Robust;

/** Scores how well a model that was played on one tool's log predicts some of its lots. */
final class Scorer {
  private final PlayedLog played;
  private final long origin;

  Scorer(PlayedLog played) {
    this.played = played;
    origin = played.log.start();
  }

  /**
   * Scores the model, and a naive prediction for comparison. The naive prediction multiplies wafers
   * by a mean time per wafer.
   *
   * @param firstScored the index of the first lot that counts. The lots before it only warm the
   *     tool up
   * @param learnt the lots from which the naive prediction takes its mean times
   */
  ToolScore score(int firstScored, Stretch learnt) {
    Stretch scored = played.from(firstScored);
    List<Stretch> busy = played.busyParts(scored);
    double inToolPerWafer =
        learnt.lots().mapToDouble(played::realTimeInTool).sum() / played.wafers(learnt);
    long busyWafers = busy.stream().mapToLong(played::wafers).sum();
    return new ToolScore(
        played.log.name(),
        scored.lots().mapToObj(lot -> lotScore(lot, inToolPerWafer)).toList(),
        busyWafers,
        busy.stream().mapToDouble(played::realTime).sum(),
        played.asRoomComes.stream()
            .map(one -> busy.stream().mapToDouble(part -> played.playedTime(one, part)).sum())
            .toList(),
        busyWafers * busyTimePerWafer(learnt).orElse(inToolPerWafer),
        SideBySide.of(
            played.log,
            played.clock,
            played.shown,
            played.tool,
            played.atRealStarts.get(0),
            played.shown.first() - played.covered.first()));
  }

  private Optional<Double> busyTimePerWafer(Stretch lots) {
    List<Stretch> busy = played.busyParts(lots);
    long wafers = busy.stream().mapToLong(played::wafers).sum();
    return wafers == 0
        ? Optional.empty()
        : Optional.of(busy.stream().mapToDouble(played::realTime).sum() / wafers);
  }

  private ToolScore.LotScore lotScore(int lot, double naivePerWafer) {
    double[] times = played.playedTimesInTool(lot);
    double mean = Robust.mean(times);
    double scatter = Robust.mean(Arrays.stream(times).map(time -> Math.abs(time - mean)).toArray());
    LoggedLot logged = played.log.lots().get(lot);
    return new ToolScore.LotScore(
        logged,
        logged.start() - origin,
        played.realTimeInTool(lot),
        mean,
        naivePerWafer * logged.wafers(),
        // Each replication helped to make the mean, and so lies closer to the mean than a real lot
        // would. The factor corrects for that.
        scatter * Math.sqrt((times.length + 1.0) / (times.length - 1)));
  }
}
