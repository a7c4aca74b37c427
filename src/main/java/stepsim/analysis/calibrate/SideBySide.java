package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.analysis.calibrate.log.LoggedLot;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.analysis.calibrate.log.ToolLog;
import stepsim.analysis.calibrate.log.WaferStays;
import stepsim.model.Stage;
import stepsim.model.Tool;

/**
 * Holds two Gantt charts of the same few lots, one from the log and one from the model. Each chart
 * counts time from its own first entry, so that the two can be compared by eye.
 */
record SideBySide(List<String> lots, Timeline logged, Timeline simulated) {
  /**
   * Lots are added to a chart until it has this many wafers: enough to show how lots follow each
   * other, and few enough to see each wafer.
   */
  private static final int WAFERS = 45;

  /** A lot history has one bar for each lot, so its chart is limited to this many lots instead. */
  private static final int LOTS_OF_HISTORY = 20;

  /**
   * Holds one chart. In its spans, {@code stage} is an index into the rows, and {@code lot} is an
   * index into the lots that are shown.
   */
  record Timeline(List<String> rows, List<Playback.Span> spans) {}

  /** Returns as many of the first lots of a busy stretch as a chart should show. */
  static Stretch shownOf(ToolLog log, Stretch busy) {
    int until = busy.first();
    for (int wafers = 0; wafers < WAFERS && until < busy.until(); until++) {
      wafers += log.lots().get(until).wafers();
    }
    int ofHistory = Math.min(busy.until(), busy.first() + LOTS_OF_HISTORY);
    return new Stretch(busy.first(), log.stays().isPresent() ? until : ofHistory);
  }

  /**
   * Builds both charts.
   *
   * @param clock removes the log's stops from a logged time
   * @param played the index of the first shown lot among the lots that the model played
   */
  static SideBySide of(
      ToolLog log,
      LongUnaryOperator clock,
      Stretch shown,
      Tool tool,
      Playback playback,
      int played) {
    int first = shown.first();
    List<LoggedLot> lots = log.lots().subList(first, shown.until());
    List<String> names = lots.stream().map(LoggedLot::name).toList();
    List<Playback.Span> real = new ArrayList<>();
    List<Playback.Span> model = new ArrayList<>();
    if (log.stays().isEmpty()) {
      for (int lot = 0; lot < lots.size(); lot++) {
        real.add(
            new Playback.Span(
                lot,
                lot,
                clock.applyAsLong(lots.get(lot).start()),
                clock.applyAsLong(lots.get(lot).end())));
        model.add(
            new Playback.Span(
                lot, lot, playback.entered(played + lot), playback.left(played + lot)));
      }
      return new SideBySide(names, laidOut(names, real), laidOut(names, model));
    }
    WaferStays stays = log.stays().get();
    for (int lot = 0; lot < lots.size(); lot++) {
      for (int wafer = stays.firstWafer(first + lot);
          wafer < stays.firstWafer(first + lot + 1);
          wafer++) {
        for (int index = 0; index < stays.stages().size(); index++) {
          StageStays stage = stays.stages().get(index);
          if (stage.isLogged(wafer)) {
            real.add(
                new Playback.Span(
                    index,
                    lot,
                    clock.applyAsLong(stage.in(wafer)),
                    clock.applyAsLong(stage.out(wafer))));
          }
        }
      }
    }
    playback
        .spans()
        .forEach(
            span ->
                model.add(
                    new Playback.Span(
                        span.stage(), span.lot() - played, span.from(), span.until())));
    return new SideBySide(
        names,
        laidOut(stays.stages().stream().map(StageStays::name).toList(), real),
        laidOut(tool.stages().stream().map(Stage::name).toList(), model));
  }

  /** Puts each stay into the first free row of its stage, so that no bars overlap. */
  private static Timeline laidOut(List<String> stages, List<Playback.Span> stays) {
    long origin = stays.stream().mapToLong(Playback.Span::from).min().orElse(0);
    Map<Integer, List<Playback.Span>> byStage =
        stays.stream()
            .sorted(Comparator.comparingLong(Playback.Span::from))
            .collect(
                Collectors.groupingBy(Playback.Span::stage, TreeMap::new, Collectors.toList()));
    List<String> rows = new ArrayList<>();
    List<Playback.Span> spans = new ArrayList<>();
    byStage.forEach(
        (stage, own) -> {
          List<Long> freeAt = new ArrayList<>();
          for (Playback.Span stay : own) {
            int row =
                IntStream.range(0, freeAt.size())
                    .filter(one -> freeAt.get(one) <= stay.from())
                    .findFirst()
                    .orElse(freeAt.size());
            if (row == freeAt.size()) {
              freeAt.add(0L);
            }
            freeAt.set(row, stay.until());
            spans.add(
                new Playback.Span(
                    rows.size() + row, stay.lot(), stay.from() - origin, stay.until() - origin));
          }
          IntStream.range(0, freeAt.size())
              .forEach(row -> rows.add(row == 0 ? stages.get(stage) : ""));
        });
    return new Timeline(rows, spans);
  }
}
