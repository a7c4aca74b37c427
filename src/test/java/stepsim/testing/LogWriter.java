package stepsim.testing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/**
 * Simulates a scenario with one stepper, and writes the logs that its tool and an MES would keep.
 */
public final class LogWriter implements Listener {
  private static final LocalDateTime START = LocalDateTime.of(2026, 5, 4, 6, 0);
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

  private final List<Row> rows = new ArrayList<>();
  private final List<Journey> lots = new ArrayList<>();
  private final Map<String, Long> finished = new HashMap<>();
  private final long transfer;

  /** One stay. The chamber counts from 1. */
  public record Row(String lot, int slot, String stage, int chamber, long in, long out) {
    public Row over(long from, long until) {
      return new Row(lot, slot, stage, chamber, from, until);
    }
  }

  private LogWriter(long transfer) {
    this.transfer = transfer;
  }

  /**
   * The first part of each stage's time is the transfer, which the log leaves between two stays.
   */
  public static LogWriter of(Scenario scenario, long transfer) {
    LogWriter log = new LogWriter(transfer);
    Streams streams = new Streams(scenario.seed(), 1);
    Simulation.runShifts(
        scenario, streams, Schedulers.of(scenario), WaferTimes.drawn(scenario, streams), log);
    log.rows.sort(Comparator.comparingLong(Row::in));
    return log;
  }

  public List<Row> rows() {
    return rows;
  }

  /** To the second. */
  public static String line(Row row, boolean namesChambers) {
    String module = namesChambers ? row.stage() + "-" + row.chamber() : row.stage();
    return String.join(
        ",", row.lot(), String.valueOf(row.slot()), module, date(row.in()), date(row.out()));
  }

  public static String waferHistory(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n", "Lot,Slot,Module,Time in,Time out\n", "\n"));
  }

  public String waferHistory() {
    return waferHistory(rows.stream().map(row -> line(row, true)));
  }

  public String eventLog() {
    return rows.stream()
        .flatMap(row -> Stream.of(event(row, row.in(), "start"), event(row, row.out(), "complete")))
        .collect(Collectors.joining("\n", "lot,case id,activity,lifecycle,time (s)\n", "\n"));
  }

  public String lotHistory() {
    return lots.stream()
        .map(
            lot ->
                String.join(
                    ",",
                    lot.lot().name(),
                    String.valueOf(lot.lot().wafers()),
                    date(lot.dockedAt()),
                    date(finished.get(lot.lot().name()))))
        .collect(Collectors.joining("\n", "Lot,Qty,Track in,Track out\n", "\n"));
  }

  @Override
  public void visited(Visit visit) {
    if (!visit.isBufferPlace()) {
      String stage = visit.journey().stepper().tool().stages().get(visit.stage()).name();
      long in = Math.min(visit.leftAt(), visit.startedAt() + transfer);
      rows.add(
          new Row(
              visit.journey().lot().name(),
              visit.wafer() + 1,
              stage,
              visit.chamber() + 1,
              in,
              visit.leftAt()));
    }
  }

  @Override
  public void finished(long time, Journey journey) {
    lots.add(journey);
    finished.put(journey.lot().name(), time);
  }

  private static String event(Row row, long time, String event) {
    return String.join(
        ",",
        row.lot(),
        String.valueOf(row.slot()),
        row.stage(),
        event,
        String.valueOf(time / 1000.0));
  }

  private static String date(long time) {
    return CLOCK.format(START.plusSeconds(Math.round(time / 1000.0)));
  }
}
