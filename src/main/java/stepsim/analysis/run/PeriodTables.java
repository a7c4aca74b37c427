package stepsim.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.report.Chart;
import stepsim.analysis.shared.LoadFields;
import stepsim.analysis.shared.PeriodRows;
import stepsim.measure.Metric;
import stepsim.model.Millis;
import stepsim.output.DataTable;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Names;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;
import stepsim.study.Limit;
import stepsim.study.Period;
import stepsim.study.RunResult;
import stepsim.study.SupplyLoad;

/** Shows a run period by period: as data, in the terminal and as charts. */
final class PeriodTables {
  private final RunResult result;
  private final List<Period> periods;

  PeriodTables(RunResult result) {
    this.result = result;
    periods = result.periods();
  }

  DataTable<Period> table() {
    DataTable<Period> table =
        new DataTable<>(periods)
            .minutes("from_min", period -> (double) period.from())
            .minutes("to_min", period -> (double) period.until())
            .optionalEstimate(Metric.LOAD.key(), PeriodTables::share)
            .text(
                "demand",
                period -> period.load().map(load -> Names.key(load.standing())).orElse(""))
            .optionalEstimate(Metric.CYCLE_TIME_MIN.key(), Period::cycleTime)
            .optionalEstimate(Metric.STOCKER_LOTS.key(), Period::stockerLots)
            .optionalEstimate(Metric.WAFERS_PER_HOUR.key(), Period::wafersPerHour);
    LoadFields.addColumns(table, Period::load, period -> result.scenario());
    return table;
  }

  void addTo(Summary summary) {
    if (periods.size() < 2) {
      return;
    }
    List<Period> needed = new ArrayList<>();
    periods.stream().filter(Period::isOverloaded).findFirst().ifPresent(needed::add);
    if (periods.get(0).load().isPresent()) {
      needed.add(new PeriodWords(result).highest());
    }
    List<Period> shown = PeriodRows.shown(periods, needed);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Days", "Load", "The fleet", "Wafers/h", "Cycle (min)", "Lots in stocker"));
    for (Period period : shown) {
      rows.add(
          List.of(
              PeriodRows.days(period.from(), period.until()),
              period.load().map(PeriodTables::shareInCell).orElse(""),
              period.load().map(PeriodTables::standing).orElse(""),
              mean(period.wafersPerHour()),
              mean(period.cycleTime()),
              mean(period.stockerLots())));
    }
    summary.blankLine().table(rows);
    if (shown.size() < periods.size()) {
      summary.paragraph(
          Chart.thinning(shown.size(), periods.size(), "period", "periods.csv").strip());
    }
  }

  /** Returns charts of the load, the stocker and the cycle time, which share their axis of days. */
  List<Chart> charts() {
    if (periods.size() < 2) {
      return List.of();
    }
    Chart load =
        chart(
            "period-load",
            "Load",
            "Above the line at 100%, the backlog grows.",
            "Load (%)",
            period ->
                share(period)
                    .filter(unused -> !Limit.lacksStepper(period.load().orElseThrow().limits()))
                    .map(FormattedEstimate::load),
            List.of(new Chart.Mark(Chart.Mark.Kind.LEVEL, "capacity", 100, 0)));
    Chart stocker =
        chart(
            "period-stocker",
            "Stocker level",
            "The warm-up is left out.",
            "Lots waiting, on average",
            period -> period.stockerLots().map(FormattedEstimate::number),
            List.of());
    Chart cycleTime =
        chart(
            "period-cycle-time",
            "Cycle time",
            "A lot counts in the period in which it arrived.",
            "Cycle time (min)",
            period -> period.cycleTime().map(FormattedEstimate::number),
            List.of());
    return Stream.of(load, stocker, cycleTime)
        .filter(chart -> !chart.series().get(0).points().isEmpty())
        .toList();
  }

  /** Each period is drawn from its start to its end, so that a step looks like one. */
  private Chart chart(
      String id,
      String subject,
      String hint,
      String unit,
      Function<Period, Optional<FormattedEstimate>> figure,
      List<Chart.Mark> levels) {
    List<Period> shown = Chart.thinned(periods, Chart.MOST_POINTS / 2);
    List<Chart.Point> points = new ArrayList<>();
    for (Period period : shown) {
      String days = "Days " + PeriodRows.days(period.from(), period.until());
      figure
          .apply(period)
          .ifPresent(
              value -> {
                points.add(Chart.Point.of(inDays(period.from()), value, days));
                points.add(Chart.Point.of(inDays(period.until()), value, days));
              });
    }
    List<Chart.Mark> marks = new ArrayList<>(levels);
    result
        .fallsBehindAt()
        .ifPresent(
            time ->
                marks.add(
                    new Chart.Mark(Chart.Mark.Kind.UPRIGHT, "falls behind", inDays(time), 0)));
    String band = result.scenario().replications() > 1 ? " The band is the 95% interval." : "";
    return new Chart(
        id,
        Chart.Form.LINES,
        subject + " by period",
        hint + band + Chart.thinning(shown.size(), periods.size(), "period", "periods.csv"),
        Chart.Axis.of("Day", Chart.Scale.FROM_ZERO),
        Chart.Axis.of(unit, Chart.Scale.FROM_ZERO),
        List.of(new Chart.Series("", "", points)),
        marks);
  }

  private static double inDays(long millis) {
    return (double) millis / Millis.DAY;
  }

  private static Optional<Estimate> share(Period period) {
    return period.load().map(SupplyLoad::share);
  }

  private static String shareInCell(SupplyLoad load) {
    return PeriodRows.load(FormattedEstimate.load(load.share()).mean(), load.limits());
  }

  private static String standing(SupplyLoad load) {
    return switch (load.standing()) {
      case KEEPS_UP -> "keeps up";
      case AT_LIMIT -> "may not keep up";
      case OVERLOADED -> "falls behind";
    };
  }

  private static String mean(Optional<Estimate> figure) {
    return figure.map(one -> FormattedEstimate.number(one).mean()).orElse("");
  }
}
