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

/** The same few lots in the log and in the model, each from its own first entry. */
record SideBySide(List<String> lots, Timeline logged, Timeline simulated) {
  /** Enough to show how lots follow each other, and few enough to see each wafer. */
  private static final int WAFERS = 45;

  private static final int LOTS_OF_HISTORY = 20;

  /** Each span's stage is a row, and its lot is a place among those shown. */
  record Timeline(List<String> rows, List<Playback.Span> spans) {}

  /** The first lots of a stretch. */
  static Stretch shownOf(ToolLog log, Stretch busy) {
    int until = busy.first();
    for (int wafers = 0; wafers < WAFERS && until < busy.until(); until++) {
      wafers += log.lots().get(until).wafers();
    }
    int ofHistory = Math.min(busy.until(), busy.first() + LOTS_OF_HISTORY);
    return new Stretch(busy.first(), log.stays().isPresent() ? until : ofHistory);
  }

  /**
   * Lays both out.
   *
   * @param played the place of the first lot that is shown, among those that were played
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

  /** Each stay takes the first row of its stage that is free. */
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
