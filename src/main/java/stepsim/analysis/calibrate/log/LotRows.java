package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stores the rows of a lot history, and gathers them by tool. */
final class LotRows implements Trips {
  private final Numbering<String> tools = new Numbering<>();
  private final List<Row> rows = new ArrayList<>();

  private record Row(int tool, LoggedLot lot) {
    Row at(long start, long end, OptionalLong release) {
      return new Row(
          tool,
          new LoggedLot(lot.name(), lot.wafers(), lot.needs(), start, end, release, lot.line()));
    }

    Stay stay() {
      return new Stay(0, lot.start(), lot.end(), lot.line(), lot.needs());
    }
  }

  private record TrackIn(int tool, String lot, long time) {}

  void add(String tool, LoggedLot lot) {
    rows.add(new Row(tools.of(tool), lot));
  }

  /** Returns each tool's lots in the order of their start, without repeated and backward rows. */
  List<ToolLog> byTool(Flaws flaws) {
    List<List<LoggedLot>> lots =
        Stream.<List<LoggedLot>>generate(ArrayList::new).limit(tools.size()).toList();
    Set<TrackIn> seen = new HashSet<>();
    for (Row row : rows) {
      LoggedLot lot = row.lot();
      if (lot.end() < lot.start()) {
        flaws.add(Flaws.Kind.OUT_BEFORE_IN, lot.line());
      } else if (seen.add(new TrackIn(row.tool(), lot.name(), lot.start()))) {
        lots.get(row.tool()).add(lot);
      } else {
        flaws.add(Flaws.Kind.REPEATED, lot.line());
      }
    }
    lots.forEach(
        some ->
            some.sort(
                Comparator.comparingLong(LoggedLot::start).thenComparingLong(LoggedLot::end)));
    return IntStream.range(0, tools.size())
        .filter(tool -> !lots.get(tool).isEmpty())
        .mapToObj(tool -> new ToolLog(tools.get(tool), lots.get(tool), Optional.empty()))
        .toList();
  }

  @Override
  public List<Trip> between(long from, long until) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).stay().hasTimeIn(from, until))
        .mapToObj(row -> new Trip(row, rows.get(row).tool(), row, List.of(rows.get(row).stay())))
        .toList();
  }

  @Override
  public void shift(long from, long amount) {
    LongUnaryOperator moved = time -> time >= from ? time + amount : time;
    rows.replaceAll(
        row ->
            row.at(
                moved.applyAsLong(row.lot().start()),
                moved.applyAsLong(row.lot().end()),
                row.lot().release().stream().map(moved).findFirst()));
  }

  @Override
  public void replace(Trip trip) {
    Row row = rows.get(trip.number());
    Stay stay = trip.rows().get(0);
    rows.set(trip.number(), row.at(stay.in(), stay.out(), row.lot().release()));
  }
}
