package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.simulation.event.Trip;

/**
 * Stores the rows of a wafer history or an event log, and gives each wafer's stays on demand. A log
 * can have millions of rows in any order, so rows are kept in arrays, and each row links to another
 * row of the same wafer.
 */
final class WaferRows implements Trips {
  private static final int NONE = -1;

  private final Numbering<String> tools = new Numbering<>();
  private final Numbering<String> slots = new Numbering<>();
  private final Numbering<String> moduleNames = new Numbering<>();
  private final Map<LoggedModule, Integer> moduleNumbers = new HashMap<>();
  private final List<LoggedModule> modules = new ArrayList<>();
  private final Numbering<LotName> lots = new Numbering<>();
  private final Numbering<WaferName> wafers = new Numbering<>();
  private final Numbering<Place> places = new Numbering<>();

  // These arrays are indexed by row.
  private final int[] place;
  private final long[] in;
  private final long[] out;
  private final int[] line;
  private final int[] nextOfWafer;
  private int size;

  private int[] firstRowOfWafer = new int[0];
  private int[] lastPlaceOfModule = new int[0];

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
    nextOfWafer = new int[most];
  }

  /** Returns the module's number. Rows that spell one name in two ways get the same number. */
  int module(LoggedModule module) {
    return moduleNumbers.computeIfAbsent(
        module,
        unused -> {
          int number = moduleNames.of(module.name());
          if (number == modules.size()) {
            modules.add(module);
            lastPlaceOfModule = withRoomFor(number, lastPlaceOfModule);
          }
          return number;
        });
  }

  LoggedModule moduleNumbered(int module) {
    return modules.get(module);
  }

  LoggedModule moduleOf(Stay stay) {
    return modules.get(stay.module());
  }

  void add(Name name, Stay stay) {
    int lot = lots.of(new LotName(tools.of(name.tool()), name.lot().orElse(name.wafer())));
    int wafer = name.lot().isEmpty() ? lot : wafers.of(new WaferName(lot, slots.of(name.wafer())));
    firstRowOfWafer = withRoomFor(wafer, firstRowOfWafer);
    put(size, stay);
    nextOfWafer[size] = firstRowOfWafer[wafer];
    firstRowOfWafer[wafer] = size++;
  }

  /** Turns each wafer's rows into its stays, and records their flaws. No row may be added later. */
  void close(Flaws flaws) {
    Stream.of(lots, wafers, slots).forEach(Numbering::close);
    for (int wafer = 0; wafer < wafers(); wafer++) {
      store(wafer, StayJoiner.staysIn(staysOf(wafer), flaws));
    }
  }

  int lots() {
    return lots.size();
  }

  int wafers() {
    return wafers.size() == 0 ? lots.size() : wafers.size();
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
    return IntStream.range(0, wafers()).filter(wafer -> toolOf(wafer) == tool).toArray();
  }

  /** Returns a wafer's stays in order of time. Before {@link #close}, these are its rows. */
  List<Stay> staysOf(int wafer) {
    List<Stay> stays = new ArrayList<>();
    for (int row = firstRowOfWafer[wafer]; row != NONE; row = nextOfWafer[row]) {
      stays.add(stayIn(row));
    }
    return stays;
  }

  /** Returns up to this many wafers of the tool that has the most, from its earliest wafer on. */
  int[] earliestOfBusiestTool(int most) {
    int[] counts = new int[tools()];
    IntStream.range(0, wafers()).forEach(wafer -> counts[toolOf(wafer)]++);
    int busiest =
        IntStream.range(0, tools())
            .boxed()
            .max(Comparator.comparingInt(tool -> counts[tool]))
            .orElse(0);
    return IntStream.of(wafersOf(busiest))
        .filter(wafer -> firstRowOfWafer[wafer] != NONE)
        .boxed()
        .sorted(Comparator.comparingLong(wafer -> in[firstRowOfWafer[wafer]]))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public List<Trip> between(long from, long until) {
    List<Trip> trips = new ArrayList<>();
    for (int wafer = 0; wafer < wafers(); wafer++) {
      List<Stay> rows = staysOf(wafer);
      rows.removeIf(row -> !row.hasTimeIn(from, until));
      if (!rows.isEmpty()) {
        trips.add(new Trip(wafer, toolOf(wafer), lotOf(wafer), rows));
      }
    }
    return trips;
  }

  @Override
  public void shift(long from, long amount) {
    for (int row = 0; row < size; row++) {
      in[row] += in[row] >= from ? amount : 0;
      out[row] += out[row] >= from ? amount : 0;
    }
  }

  @Override
  public void replace(Trip trip) {
    // The trip's rows are in the order of the links, and may leave some out.
    int row = firstRowOfWafer[trip.number()];
    for (Stay stay : trip.rows()) {
      while (line[row] != stay.line()) {
        row = nextOfWafer[row];
      }
      put(row, stay);
    }
  }

  private static int[] withRoomFor(int index, int[] values) {
    if (index < values.length) {
      return values;
    }
    int[] longer = Arrays.copyOf(values, 2 * index + 1);
    Arrays.fill(longer, values.length, longer.length, NONE);
    return longer;
  }

  private int toolOf(int wafer) {
    return lots.get(lotOf(wafer)).tool();
  }

  private Stay stayIn(int row) {
    Place where = places.get(place[row]);
    return new Stay(where.module(), in[row], out[row], line[row], where.needs());
  }

  private void put(int row, Stay stay) {
    // A module's rows mostly have the same needs as its last one, which saves a look-up.
    int last = lastPlaceOfModule[stay.module()];
    boolean isSame = last != NONE && places.get(last).needs().equals(stay.needs());
    place[row] = isSame ? last : places.of(new Place(stay.module(), stay.needs()));
    lastPlaceOfModule[stay.module()] = place[row];
    in[row] = stay.in();
    out[row] = stay.out();
    line[row] = stay.line();
  }

  /** Stores the stays in the wafer's own rows, of which there are at least as many. */
  private void store(int wafer, List<Stay> stays) {
    int row = firstRowOfWafer[wafer];
    int last = NONE;
    for (Stay stay : stays) {
      put(row, stay);
      last = row;
      row = nextOfWafer[row];
    }
    if (last == NONE) {
      firstRowOfWafer[wafer] = NONE;
    } else {
      nextOfWafer[last] = NONE;
    }
  }
}
