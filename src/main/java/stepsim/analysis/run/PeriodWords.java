package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stepsim.measure.period.Periods;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Limit;
import stepsim.study.Period;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;
import stepsim.study.SupplyLoad.Standing;

/** Says when a fleet keeps up and when it does not, in a run with several periods. */
final class PeriodWords {
  private final List<Period> periods;

  PeriodWords(RunResult result) {
    periods = result.periods().stream().filter(period -> period.load().isPresent()).toList();
  }

  /** Says whether the run's load is that of one of several periods. */
  static boolean applyTo(RunResult result) {
    return result.load().isPresent() && Periods.loadChangesIn(result.scenario());
  }

  /** Tells the course of a run whose demand or fleet changes. */
  String course() {
    Optional<Period> behind = first(Standing.OVERLOADED, 0);
    Optional<Period> atLimit =
        first(Standing.AT_LIMIT, 0)
            .filter(one -> behind.isEmpty() || one.from() < behind.get().from());
    List<String> sentences = new ArrayList<>();
    atLimit.ifPresent(
        period -> sentences.add("The fleet may not keep up from " + startAndLoad(period) + "."));
    behind.ifPresent(
        period ->
            sentences.add(
                (atLimit.isPresent() ? "It" : "The fleet")
                    + " falls behind from "
                    + startAndLoad(period)
                    + "."));
    if (sentences.isEmpty()) {
      sentences.add("The fleet keeps up in every period.");
    }
    Period highest = highest();
    if (!Optional.of(highest).equals(behind) && !Optional.of(highest).equals(atLimit)) {
      sentences.add("The load is highest from " + startAndLoad(highest) + ".");
    }
    recovery()
        .ifPresent(
            period ->
                sentences.add("It can work off its backlog from " + startAndLoad(period) + "."));
    return String.join(" ", sentences);
  }

  /** Tells of the weeks in which a list's lots arrive too fast, if there are any. */
  Optional<String> weeksOfList() {
    long count = periods.stream().filter(Period::isOverloaded).count();
    return first(Standing.OVERLOADED, 0)
        .filter(unused -> periods.size() > 1)
        .map(
            period ->
                "Lots arrive faster than they can be served in "
                    + count
                    + " of the list's "
                    + periods.size()
                    + " weeks, "
                    + (count == 1 ? "from " : "first from ")
                    + startAndLoad(period)
                    + ".");
  }

  /** Returns the period with the highest load. Of several, it is the first. */
  Period highest() {
    return Collections.max(periods, Comparator.comparingDouble(one -> loadOf(one).share().mean()));
  }

  /** Returns the first period that keeps up after the last one that is overloaded. */
  private Optional<Period> recovery() {
    return periods.stream()
        .filter(Period::isOverloaded)
        .reduce((earlier, later) -> later)
        .flatMap(last -> first(Standing.KEEPS_UP, last.until()));
  }

  private Optional<Period> first(Standing standing, long from) {
    return periods.stream()
        .filter(period -> period.from() >= from && loadOf(period).standing() == standing)
        .findFirst();
  }

  private static String startAndLoad(Period period) {
    SupplyLoad load = loadOf(period);
    return Figures.instant(period.from())
        + (Limit.lacksStepper(load.limits())
            ? ", while some lots have no stepper"
            : ", at " + FormattedEstimate.load(load.share()).mean() + " load");
  }

  private static SupplyLoad loadOf(Period period) {
    return period.load().orElseThrow();
  }
}
