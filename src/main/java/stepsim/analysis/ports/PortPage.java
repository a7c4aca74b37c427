package stepsim.analysis.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.analysis.report.Chart;
import stepsim.analysis.report.Chart.Axis;
import stepsim.analysis.report.Chart.Form;
import stepsim.analysis.report.Chart.Mark;
import stepsim.analysis.report.Chart.Point;
import stepsim.analysis.report.Chart.Scale;
import stepsim.analysis.report.Chart.Series;
import stepsim.analysis.report.Page;
import stepsim.analysis.report.Page.KeyFigure;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.study.Estimate;

/** The page of a sizing of ports. */
final class PortPage {
  private static final String PORTS = "Ports per stepper";

  private static final Comparator<DockSize> BY_PLACES =
      Comparator.comparing(DockSize::isCarrierBuffer)
          .thenComparingInt(dock -> dock.sidePlaces().orElse(0));

  /** More lines than this cannot be told apart by their colours. */
  private static final int MOST_LINES = 8;

  private final PortSizing result;
  private final List<Integer> ports;
  private final List<Row> rows = new ArrayList<>();

  /** The designs of one yield that have the same side places: a line, or a row of the heat map. */
  private record Row(PortSizing.AtYield at, String name, List<PortSizing.Design> designs) {}

  private PortPage(PortSizing result) {
    this.result = result;
    ports =
        result.yields().get(0).designs().stream()
            .map(PortSizing.Design::ports)
            .distinct()
            .sorted()
            .toList();
    for (PortSizing.AtYield at : result.yields()) {
      at.designs().stream()
          .collect(
              Collectors.groupingBy(
                  PortSizing.Design::dock, () -> new TreeMap<>(BY_PLACES), Collectors.toList()))
          .forEach(
              (dock, designs) ->
                  rows.add(
                      new Row(
                          at,
                          name(at, dock),
                          designs.stream()
                              .sorted(Comparator.comparingInt(PortSizing.Design::ports))
                              .toList())));
    }
  }

  static Page of(List<PortSizing> sizings) {
    List<KeyFigure> figures = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    for (PortSizing sizing : sizings) {
      PortPage page = new PortPage(sizing);
      sizing.yields().forEach(at -> figures.add(page.figure(at)));
      charts.addAll(List.of(page.capacity(), page.loss()));
      sizing.scenario().costs().ifPresent(costs -> charts.add(page.profit()));
    }
    return new Page("How many ports does each stepper need?", figures, Optional.empty(), charts);
  }

  private String id(String chart) {
    return chart + result.question().kind().map(kind -> "-" + kind.index()).orElse("");
  }

  private String ofKind(String title) {
    return title + result.question().kind().map(kind -> ": " + kind.inWords()).orElse("");
  }

  private KeyFigure figure(PortSizing.AtYield at) {
    return at.recommended()
        .map(
            design ->
                new KeyFigure(
                    ofKind(name(at)),
                    design.dock().inWords(),
                    FormattedEstimate.number(design.capacity().wafersPerHour()).mean()
                        + " wafers an hour"))
        .orElseGet(
            () ->
                new KeyFigure(
                    ofKind(name(at)),
                    at.advice().inDoubt().isEmpty() ? "none enough" : "undecided",
                    "of those tried"));
  }

  private Chart capacity() {
    List<Mark> rings = new ArrayList<>();
    for (PortSizing.AtYield at : result.yields()) {
      at.recommended()
          .ifPresent(
              design ->
                  rings.add(
                      new Mark(
                          Mark.Kind.RING,
                          "",
                          design.ports(),
                          design.capacity().wafersPerHour().mean())));
    }
    return new Chart(
        id("capacity"),
        Form.LINES,
        ofKind("Capacity against ports"),
        "With lots always at hand. A ring marks any recommended count. Bands are 95% intervals,"
            + " often thinner than the line."
            + thinning(),
        Axis.of(PORTS, Scale.WHOLE),
        Axis.of("Wafers per hour", Scale.FROM_ZERO),
        lines(design -> design.capacity().wafersPerHour()),
        rings);
  }

  private Chart loss() {
    List<Point> cells = new ArrayList<>();
    List<Mark> rings = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      PortSizing.AtYield at = rows.get(row).at();
      for (PortSizing.Design design : rows.get(row).designs()) {
        Estimate loss = design.capacity().lossPercent();
        int column = ports.indexOf(design.ports());
        String tip =
            subject(at, design) + "\nLoss: " + FormattedEstimate.percent(loss).withInterval();
        cells.add(
            Point.of(column, row, Figures.fixed(loss.mean(), loss.mean() < 10 ? 1 : 0), tip)
                .withZ(loss.mean()));
        if (at.recommended().equals(Optional.of(design))) {
          rings.add(new Mark(Mark.Kind.RING, "", column, row));
        }
      }
    }
    return new Chart(
        id("loss"),
        Form.HEAT_MAP,
        ofKind(
            result.yields().stream().anyMatch(at -> at.bestDock().isPresent())
                ? "Capacity lost against the best dock (%)"
                : "Capacity lost against unlimited ports (%)"),
        "Darker is worse, up to "
            + Figures.fixed(
                cells.stream().mapToDouble(cell -> requireNonNull(cell.z())).max().orElse(0), 1)
            + (result.question().weighsSidePlaces()
                ? "%. A frame marks any recommended dock, which surely loses at most "
                : "%. A frame marks the fewest ports, if any, that surely lose at most ")
            + PortWords.percent(result.question().maxLoss())
            + ". A loss below 0 is chance.",
        Axis.of(PORTS, ports.stream().map(String::valueOf).toList()),
        Axis.of("", rows.stream().map(Row::name).toList()),
        List.of(new Series("", "", cells)),
        rings);
  }

  private Chart profit() {
    return new Chart(
        id("profit"),
        Form.LINES,
        ofKind("Profit against ports"),
        "If every wafer that the steppers can make is wanted." + thinning(),
        Axis.of(PORTS, Scale.WHOLE),
        Axis.of("Profit a year (in the currency of the costs)", Scale.FITTED),
        lines(design -> design.earnings().orElseThrow().profitPerYear()),
        List.of());
  }

  private List<Series> lines(Function<PortSizing.Design, Estimate> figure) {
    List<Series> series = new ArrayList<>();
    for (Row row :
        rows.size() > MOST_LINES ? rows.stream().filter(PortPage::matters).toList() : rows) {
      List<Point> points =
          row.designs().stream()
              .map(
                  design ->
                      Point.of(
                          design.ports(),
                          FormattedEstimate.number(figure.apply(design)),
                          subject(row.at(), design)))
              .toList();
      series.add(new Series(row.name(), "", points));
    }
    return series;
  }

  /** Says whether a row has plain ports, the advised dock or the most profitable one. */
  private static boolean matters(Row row) {
    List<DockSize> docks = row.designs().stream().map(PortSizing.Design::dock).toList();
    return docks.get(0).sidePlaces().orElse(0) == 0
        || row.at().advice().enough().filter(docks::contains).isPresent()
        || row.at().bestBuy().map(PortSizing.BestBuy::dock).filter(docks::contains).isPresent();
  }

  private String thinning() {
    return rows.size() > MOST_LINES && !rows.stream().allMatch(PortPage::matters)
        ? " Only the lines of plain ports and of the best docks are drawn."
        : "";
  }

  private static String subject(PortSizing.AtYield at, PortSizing.Design design) {
    return name(at) + ", " + design.dock().inWords();
  }

  private String name(PortSizing.AtYield at, DockSize dock) {
    if (!result.question().weighsSidePlaces()) {
      return name(at);
    }
    String places =
        dock.isCarrierBuffer()
            ? "buffer of " + dock.sidePlaces().orElseThrow()
            : Figures.count(dock.sidePlaces().orElseThrow(), "side place");
    return result.yields().size() > 1
        ? PortWords.percent(at.share().orElseThrow()) + ", " + places
        : places;
  }

  private static String name(PortSizing.AtYield at) {
    return at.share().map(share -> PortWords.percent(share) + " yield").orElse("These lots");
  }
}
