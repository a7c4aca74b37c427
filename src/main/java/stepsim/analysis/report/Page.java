package stepsim.analysis.report;

import java.util.List;
import java.util.Optional;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.Summary;

/**
 * What a kind of study adds to the words of its {@link Summary} in {@code report.html}.
 *
 * @param question that the study answers
 */
public record Page(
    String question,
    List<KeyFigure> figures,
    Optional<GanttView> gantt,
    List<Chart> charts,
    Optional<ShareTable> shares) {

  /** One of the few numbers behind the answer. */
  public record KeyFigure(String label, String value, String note) {
    public static KeyFigure of(String label, FormattedEstimate figure) {
      return new KeyFigure(label, figure.mean(), figure.intervalInWords());
    }

    public static KeyFigure minutes(String label, double millis, String note) {
      return new KeyFigure(label, Figures.fixed(Millis.toMinutes(millis), 1) + " min", note);
    }
  }

  public Page(
      String question, List<KeyFigure> figures, Optional<GanttView> gantt, List<Chart> charts) {
    this(question, figures, gantt, charts, Optional.empty());
  }

  public Page {
    charts =
        charts.stream()
            .filter(chart -> chart.series().stream().anyMatch(one -> !one.points().isEmpty()))
            .toList();
  }
}
