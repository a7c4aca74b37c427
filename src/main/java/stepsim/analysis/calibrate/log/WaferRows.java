package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stores the rows of a wafer history or an event log, and gives each wafer's stays on demand. A log
 * can have millions of rows in any order, so rows are kept in arrays, and each row links to the
 * previous row of the same wafer.
 */
final class WaferRows {
  private static final int NONE = -1;

  private final Numbering<String> tools = new Numbering<>();
  private final Numbering<String> slots = new Numbering<>();
  private final Numbering<String> moduleNames = new Numbering<>();
  private final Numbering<LotName> lots = new Numbering<>();
  private final Numbering<WaferName> wafers = new Numbering<>();
  private final Numbering<Place> places = new Numbering<>();

  // These arrays are indexed by row.
  private final int[] place;
  private final long[] in;
  private final long[] out;
  private final int[] line;
  private final int[] earlierOfWafer;
  private int size;

  private int[] lastRowOfWafer = new int[0];

  private record LotName(int tool, String name) {}

  private record WaferName(int lot, int slot) {}

  /** Holds the values that many rows share, so that a row needs only one number for them. */
  private record Place(int module, LoggedLot.Needs needs) {}

  /** Identifies the wafer of a row. If the log names no lots, each wafer is a lot of its own. */
  record Name(String tool, Optional<String> lot, String wafer) {}

  WaferRows(int most) {
    place = new int[most];
    in = new long[most];
    out = new long[most];
    line = new int[most];
    earlierOfWafer = new int[most];
  }

  int module(String name) {
    return moduleNames.of(name);
  }

  void add(Name name, Stay stay) {
    int lot = lots.of(new LotName(tools.of(name.tool()), name.lot().orElse(name.wafer())));
    int wafer = name.lot().isEmpty() ? lot : wafers.of(new WaferName(lot, slots.of(name.wafer())));
    if (wafer >= lastRowOfWafer.length) {
      int old = lastRowOfWafer.length;
      lastRowOfWafer = Arrays.copyOf(lastRowOfWafer, 2 * wafer + 1);
      Arrays.fill(lastRowOfWafer, old, lastRowOfWafer.length, NONE);
    }
    place[size] = places.of(new Place(stay.module(), stay.needs()));
    in[size] = stay.in();
    out[size] = stay.out();
    line[size] = stay.line();
    earlierOfWafer[size] = lastRowOfWafer[wafer];
    lastRowOfWafer[wafer] = size++;
  }

  /** Frees the memory that is needed only for adding rows. No row may be added afterwards. */
  void close() {
    Stream.of(lots, wafers, slots).forEach(Numbering::close);
  }

  int tools() {
    return tools.size();
  }

  String toolName(int tool) {
    return tools.get(tool);
  }

  String moduleName(int module) {
    return moduleNames.get(module);
  }

  int lotOf(int wafer) {
    return wafers.size() == 0 ? wafer : wafers.get(wafer).lot();
  }

  String lotName(int lot) {
    return lots.get(lot).name();
  }

  int[] wafersOf(int tool) {
    int count = wafers.size() == 0 ? lots.size() : wafers.size();
    return IntStream.range(0, count)
        .filter(wafer -> lots.get(lotOf(wafer)).tool() == tool)
        .toArray();
  }

  /**
   * Returns a wafer's stays in order of time. Repeated rows count once, and the starts and ends of
   * an event log are joined into stays.
   */
  List<Stay> staysOf(int wafer, Flaws flaws) {
    List<Stay> rows = new ArrayList<>();
    for (int row = lastRowOfWafer[wafer]; row != NONE; row = earlierOfWafer[row]) {
      Place where = places.get(place[row]);
      rows.add(new Stay(where.module(), in[row], out[row], line[row], where.needs()));
    }
    rows.sort(
        Comparator.comparingInt(Stay::module)
            .thenComparingLong(WaferRows::timeOf)
            .thenComparingLong(Stay::out)
            .thenComparingInt(Stay::line));
    List<Stay> stays = joined(withoutRepeats(rows, flaws), flaws);
    stays.sort(
        Comparator.comparingLong(Stay::in)
            .thenComparingLong(Stay::out)
            .thenComparingInt(Stay::line));
    return stays;
  }

  private static long timeOf(Stay row) {
    return row.in() == Stay.UNKNOWN ? row.out() : row.in();
  }

  private static List<Stay> withoutRepeats(List<Stay> sorted, Flaws flaws) {
    List<Stay> once = new ArrayList<>();
    for (Stay row : sorted) {
      if (!once.isEmpty() && row.repeats(once.get(once.size() - 1))) {
        flaws.add(Flaws.Kind.REPEATED, row.line());
      } else {
        once.add(row);
      }
    }
    return once;
  }

  /**
   * Joins each start to the end that follows it in the same module. The rows must be sorted by
   * module and then by time.
   */
  private static List<Stay> joined(List<Stay> rows, Flaws flaws) {
    List<Stay> stays = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Stay row = rows.get(i);
      Stay next = rows.get(Math.min(i + 1, rows.size() - 1));
      if (row.in() == Stay.UNKNOWN) {
        flaws.add(Flaws.Kind.MISSING_START, row.line());
      } else if (row.out() != Stay.UNKNOWN) {
        stays.add(row);
      } else if (next.in() == Stay.UNKNOWN && next.module() == row.module()) {
        stays.add(new Stay(row.module(), row.in(), next.out(), row.line(), row.needs()));
        i++;
      } else {
        flaws.add(Flaws.Kind.MISSING_END, row.line());
      }
    }
    return stays;
  }
}
