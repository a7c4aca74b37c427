package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import stepsim.measure.Metric;
import stepsim.output.DataTable;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;
import stepsim.study.LotFigures;
import stepsim.study.RunResult;

/** The two ways in which a run's figures are broken down, with the tables that show them. */
enum Breakdown {
  LAYER,
  PRODUCT;

  private static final int ROWS_IN_TERMINAL = 5;

  /** A longer name would push the figures off an 80-column terminal. */
  private static final int LONGEST_NAME = 28;

  String noun() {
    return Names.key(this);
  }

  /** Returns the name of its field in JSON, and of its CSV file. */
  String plural() {
    return noun() + "s";
  }

  List<LotFigures> in(RunResult result) {
    return this == LAYER ? result.layers() : result.products();
  }

  DataTable<LotFigures> table(RunResult result) {
    return new DataTable<>(in(result))
        .text(noun(), LotFigures::name)
        .estimate(Metric.LOTS_PER_HOUR.key(), LotFigures::lotsPerHour)
        .optionalEstimate(Metric.CYCLE_TIME_MIN.key(), LotFigures::cycleTime)
        .optionalEstimate(Metric.RAW_PROCESS_TIME_MIN.key(), LotFigures::rawProcessTime)
        .optionalEstimate(Metric.QUEUE_TIME_MIN.key(), LotFigures::queueTime)
        .optionalEstimate(Metric.X_FACTOR.key(), LotFigures::xFactor);
  }

  /** Returns those with the longest cycle times, longest first. Any without lots are left out. */
  List<LotFigures> slowest(RunResult result, int most) {
    return in(result).stream()
        .filter(one -> one.cycleTime().isPresent())
        .sorted(Comparator.comparingDouble(one -> -one.cycleTime().orElseThrow().mean()))
        .limit(most)
        .toList();
  }

  /** Returns a sentence that says where the others are, unless all are shown. */
  Optional<String> leftOut(RunResult result, int shown) {
    int all = in(result).size();
    long withoutLots = in(result).stream().filter(one -> one.cycleTime().isEmpty()).count();
    List<String> sentences = new ArrayList<>();
    if (shown < all - withoutLots) {
      sentences.add(
          "The slowest "
              + shown
              + " of "
              + Figures.count(all, noun())
              + " are shown; "
              + plural()
              + ".csv has them all.");
    }
    if (withoutLots > 0) {
      sentences.add("No lot was run of " + Figures.count(withoutLots, "other " + noun()) + ".");
    }
    return sentences.stream().reduce((first, second) -> first + " " + second);
  }

  /** Adds a table of the slowest few. One alone would only repeat the figures of all lots. */
  void addTo(Summary summary, RunResult result) {
    List<LotFigures> slowest = slowest(result, ROWS_IN_TERMINAL);
    if (in(result).size() < 2 || slowest.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            StringUtils.capitalize(noun()), "Lots/h", "Cycle (min)", "Queue (min)", "X-factor"));
    for (LotFigures one : slowest) {
      rows.add(
          List.of(
              StringUtils.abbreviateMiddle(one.name(), "...", LONGEST_NAME),
              mean(Optional.of(one.lotsPerHour())),
              mean(one.cycleTime()),
              mean(one.queueTime()),
              mean(one.xFactor())));
    }
    summary.blankLine().table(rows);
    leftOut(result, slowest.size()).ifPresent(summary::paragraph);
  }

  private static String mean(Optional<Estimate> figure) {
    return figure
        .filter(Estimate::isKnown)
        .map(one -> FormattedEstimate.number(one).mean())
        .orElse("");
  }
}
