package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.ClockStep;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.study.Verdict;

/**
 * Writes the sentences of a calibration's report: the verdict, the questions that the log can
 * answer, and what had to be assumed.
 */
final class CalibrateWords {
  /** The summary names this many disagreements, and leaves the rest to the CSV file. */
  private static final int MOST_NAMED = 3;

  /**
   * With fewer stops for each tool, the report warns that the failures are uncertain. A count of 20
   * random stops has a standard deviation of 4.5, so even then the rate can be off by nearly half.
   */
  private static final int ENOUGH_STOPS = 20;

  /** A clock is too coarse if fewer of its steps fit between two wafers. */
  private static final int LEAST_TICKS_PER_WAFER = 10;

  private final Calibration result;
  private final Log log;
  private final Score score;

  CalibrateWords(Calibration result) {
    this.result = result;
    log = result.log();
    score = result.score();
  }

  static String seconds(double millis) {
    return Figures.fixed(millis / Millis.SECOND, 1) + " s";
  }

  static String percent(double value) {
    return Figures.fixed(value, Math.abs(value) < 1 ? 2 : 1) + "%";
  }

  String verdict() {
    String noun = log.namesLots() ? "lot" : "wafer";
    String who = result.isFitted() ? "The model" : "The scenario";
    String lots =
        result.isFitted()
            ? Figures.count(score.lots(), "later " + noun) + " that it was not fitted to"
            : "log's " + Figures.count(score.lots(), noun);
    String lead =
        switch (result.verdict()) {
          case PASS -> who + " predicts the " + lots + " (pass).";
          case FAIL -> who + failure(lots) + " (fail).";
          case UNDECIDED ->
              "The log cannot tell whether "
                  + who.toLowerCase(Locale.ROOT)
                  + " has the throughput right (undecided).";
        };
    return String.join(" ", lead, throughput(), residency(), cause()).strip();
  }

  private String failure(String lots) {
    if (score.verdict() == Verdict.FAIL) {
      return " does not predict the " + lots;
    }
    return result.isFitted()
        ? " that would be saved does not fit the log"
        : " lacks chambers that the log uses";
  }

  Optional<String> disagreements() {
    if (result.isFitted() || log.shape() == LogShape.LOT_HISTORY) {
      return Optional.empty();
    }
    List<Disagreement> all = result.disagreements();
    if (all.isEmpty()) {
      return Optional.of("No stage that could be matched with the log's disagrees with it.");
    }
    String named =
        all.stream()
            .limit(MOST_NAMED)
            .map(one -> one.stage() + " " + one.words() + ".")
            .collect(Collectors.joining(" "));
    return Optional.of(
        named
            + (all.size() > MOST_NAMED
                ? " disagreements.csv has " + (all.size() - MOST_NAMED) + " more."
                : ""));
  }

  /** Says which questions the fitted scenario can answer, and why it cannot answer the others. */
  String uses() {
    if (result.verdict() != Verdict.PASS) {
      return "Do not size anything from this scenario until "
          + (result.verdict() == Verdict.FAIL ? "you know why." : "a log has settled that.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "This log can answer: "
            + String.join("; ", result.canAnswer().stream().map(Claim::words).toList())
            + ".");
    result
        .backing()
        .orElseThrow()
        .doubts()
        .forEach(
            (claim, reason) ->
                sentences.add("It cannot tell " + claim.words() + ", since " + reason + "."));
    return String.join(" ", sentences);
  }

  List<ResultWarning> warnings() {
    List<ResultWarning> warnings = new ArrayList<>();
    if (result.isFitted()) {
      warnings.add(
          new ResultWarning(
              "assumed",
              "The log cannot show these, so they are assumed: "
                  + String.join("; ", assumptions())
                  + "."));
    }
    coarseClock().ifPresent(warnings::add);
    int stops = result.tools().stream().mapToInt(tool -> tool.halts().stops().size()).sum();
    if (result.isFitted() && stops < ENOUGH_STOPS * result.tools().size()) {
      warnings.add(
          new ResultWarning(
              "few_stops",
              stops == 0
                  ? "The log shows no stop, so the scenario has no failures. A real tool has some,"
                      + " and delivers less."
                  : "The failures are fitted to only "
                      + Figures.count(stops, "stop")
                      + ", so their rate and length may be far off. A stop of an empty tool leaves"
                      + " no trace."));
    }
    return warnings;
  }

  private Optional<ResultWarning> coarseClock() {
    for (int index = 0; index < log.tools().size(); index++) {
      double tick = log.tools().get(index).stays().map(ClockStep::of).orElse(0.0);
      if (tick > Millis.SECOND
          && tick * LEAST_TICKS_PER_WAFER > result.tools().get(index).bottleneck().pace()) {
        return ResultWarning.one(
            "coarse_clock",
            "The log's clock counts in steps of "
                + seconds(tick)
                + ", which is too coarse to tell a process from a wait. The stages' times may be"
                + " far off. Export the times with their seconds.");
      }
    }
    return Optional.empty();
  }

  List<String> assumptions() {
    Set<String> assumed = new LinkedHashSet<>();
    if (result.tools().stream().anyMatch(tool -> tool.dock().isEmpty())) {
      assumed.add("load and unload are 0");
    }
    assumed.add("lots start as they come");
    if (log.namesLots()) {
      assumed.add("a lot holds its port until its last wafer is back, with no carrier buffer");
    }
    for (FittedTool tool : result.tools()) {
      if (log.namesLots() && tool.dock().isEmpty()) {
        assumed.add(
            Figures.count(ScenarioWriter.ports(log, tool), "port")
                + ", where the log shows at least "
                + tool.lotsAtOnce());
      }
      tool.aligner()
          .filter(one -> one.changesSeen() == 0)
          .ifPresent(one -> assumed.add("the mask change is " + seconds(one.maskChange())));
      stagesThat(tool, stage -> !stage.places().isShown())
          .ifPresent(names -> assumed.add("the buffers, never full, in front of " + names));
      stagesThat(tool, stage -> stage.evidence().unblocked() == 0)
          .ifPresent(names -> assumed.add("the times, which the log only limits, of " + names));
    }
    return List.copyOf(assumed);
  }

  private static Optional<String> stagesThat(FittedTool tool, Predicate<FittedStage> test) {
    List<String> names = tool.stages().stream().filter(test).map(FittedStage::name).toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Names.series(names));
  }

  private String throughput() {
    return score
        .throughput()
        .map(
            rate ->
                "Its throughput is "
                    + percent(Math.abs(rate.error()))
                    + (rate.error() < 0 ? " too low" : " too high")
                    + ", where "
                    + Figures.plain(Score.THROUGHPUT_TOLERANCE)
                    + "% is allowed"
                    + (rate.byChance() > Score.THROUGHPUT_TOLERANCE / 4
                        ? " and chance alone could make " + percent(rate.byChance())
                        : "")
                    + ".")
        .orElse("No wafer in it had to wait for another.");
  }

  private String residency() {
    boolean chanceMatters = score.residencyByChance() > Score.RESIDENCY_TOLERANCE / 4;
    return "A "
        + (log.namesLots() ? "lot" : "wafer")
        + "'s time in the tool is off by "
        + percent(score.residencyError())
        + " on average"
        + (chanceMatters
            ? ", of which chance explains about "
                + percent(Math.min(score.residencyError(), score.residencyByChance()))
            : "")
        + "; a naive model is off by "
        + percent(score.naiveResidencyError())
        + ".";
  }

  private String cause() {
    if (!result.isFitted() || result.verdict() == Verdict.PASS) {
      return "";
    }
    Backing backing = result.backing().orElseThrow();
    Optional<String> open =
        Optional.ofNullable(backing.doubts().get(Claim.THROUGHPUT))
            .filter(unused -> result.verdict() == Verdict.UNDECIDED)
            .map(
                reason ->
                    "The log cannot tell " + Claim.THROUGHPUT.words() + ", since " + reason + ".");
    if (coarseClock().isPresent()) {
      return "The log's clock is too coarse for these stages.";
    }
    String advice =
        result.verdict() == Verdict.FAIL || backing.change().isPresent()
            ? "The tool or its recipes may have changed during the log, or it does something that"
                + " the model lacks."
            : "A longer log, with the tool kept busy, may settle it.";
    return Stream.of(backing.contradiction(), backing.change(), open, Optional.of(advice))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }
}
