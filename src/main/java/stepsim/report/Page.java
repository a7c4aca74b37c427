package stepsim.report;

import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;

/**
 * What a kind of study adds to the words of its {@link Screen} in {@code report.html}.
 *
 * @param question that the study answers
 */
record Page(
    String question, List<KeyFigure> figures, Optional<GanttView> gantt, List<Chart> charts) {

  /** One of the few numbers behind the answer. */
  record KeyFigure(String label, String value, String note) {
    static KeyFigure of(String label, Shown figure) {
      return new KeyFigure(label, figure.mean(), figure.intervalInWords());
    }

    static KeyFigure minutes(String label, double millis, String note) {
      return new KeyFigure(label, Figures.fixed(Millis.toMinutes(millis), 1) + " min", note);
    }
  }

  Page {
    charts =
        charts.stream()
            .filter(chart -> chart.series().stream().anyMatch(one -> !one.points().isEmpty()))
            .toList();
  }
}
