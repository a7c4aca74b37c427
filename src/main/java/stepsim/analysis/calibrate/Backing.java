package stepsim.analysis.calibrate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.kinds.ToolKind;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.study.Verdict;

/**
 * Says how far a log backs the scenario that is saved.
 *
 * @param score the saved model's score on the later lots, after the earlier ones have warmed it up
 * @param contradiction a sentence on a fact of the log that the model cannot explain
 * @param change a sentence on how the fits to the earlier lots and to all lots differ in structure
 * @param doubts for each claim that the log does not back, the reason
 */
record Backing(
    Score score,
    Optional<String> contradiction,
    Optional<String> change,
    Map<Claim, String> doubts) {
  /**
   * A claim is made only if what the log leaves open can move its answers by at most this share.
   */
  private static final double MOST_REACH = Score.THROUGHPUT_TOLERANCE / 100;

  /** So many lots must have followed another to show a throughput by themselves. */
  private static final int LEAST_FOLLOWING = 20;

  /**
   * Judges the saved scenario.
   *
   * @param plays the saved scenario's play of each tool's log
   * @param earlier each tool's fit to its earlier lots
   */
  static Backing of(
      Log log, Scenario saved, List<PlayedLog> plays, List<FittedTool> earlier, Score score) {
    List<FittedTool> fits = plays.stream().map(played -> played.seen).toList();
    Map<Claim, String> doubts = new EnumMap<>(Claim.class);
    if (!log.namesLots()) {
      doubts.put(Claim.PORTS, "it names no lots");
    }
    Optional<String> contradiction = Optional.empty();
    Optional<String> change = Optional.empty();
    for (int index = 0; index < plays.size(); index++) {
      Evidence evidence = new Evidence(plays.get(index));
      for (Claim claim : Claim.values()) {
        evidence.against(claim).ifPresent(reason -> doubts.putIfAbsent(claim, reason));
      }
      contradiction = contradiction.or(() -> evidence.tooFastLot(saved).map(Backing::tooFast));
      // The stages of a lot history are only a means to its pace and its way through the tool.
      Optional<String> own =
          log.shape() == LogShape.LOT_HISTORY
              ? Optional.empty()
              : StructureChange.between(earlier.get(index), fits.get(index));
      change = change.or(() -> own);
    }
    for (ToolKind kind : ToolKind.of(log, fits)) {
      PlayedLog first = plays.get(kind.members().get(0));
      int wafers =
          (int) Math.round((double) first.wafers(first.covered) / first.covered.lots().count());
      OpenTimes open =
          new OpenTimes(
              saved,
              first.tool.withPorts(ScenarioWriter.ports(log, kind.pooled())),
              kind.pooled(),
              wafers);
      for (Claim claim : Claim.values()) {
        boolean isSeen = claim == Claim.THROUGHPUT && showsOwnThroughput(first);
        double reach = isSeen || doubts.containsKey(claim) ? 0 : open.reach(claim);
        if (reach > MOST_REACH) {
          doubts.put(claim, "what it leaves open could move that by " + inWords(reach));
        }
      }
    }
    return new Backing(score, contradiction, change, doubts);
  }

  Verdict verdict() {
    if (contradiction.isPresent() || score.verdict() == Verdict.FAIL) {
      return Verdict.FAIL;
    }
    return change.isPresent() || doubts.containsKey(Claim.THROUGHPUT)
        ? Verdict.UNDECIDED
        : score.verdict();
  }

  /**
   * A lot history of equal lots cannot tell the pace from the loss between lots, so each has a wide
   * range. But lots that follow each other show the sum of the two, which is all that throughput
   * needs.
   */
  private static boolean showsOwnThroughput(PlayedLog played) {
    return played.log.stays().isEmpty()
        && played.seen.cameInTime().cardinality() >= LEAST_FOLLOWING;
  }

  private static String inWords(double reach) {
    return reach > 0.5 ? "more than half" : Figures.fixed(100 * reach, reach < 0.1 ? 1 : 0) + "%";
  }

  private static String tooFast(LoggedLot lot) {
    return "Some lots are faster than the model allows, such as "
        + lot.name()
        + " on line "
        + lot.line()
        + ".";
  }
}
