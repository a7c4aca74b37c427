package stepsim.testing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a short log of a random tool in a random shape, and damages it in several random ways. */
public final class DamagedLog {
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
  private static final List<String> STARTS =
      List.of("2026-05-04T06:00", "2026-03-29T01:30", "2026-10-25T01:45", "2026-12-31T23:30");
  private static final List<String> ODD_CELLS =
      List.of(
          "",
          "NA",
          "0",
          "-1",
          "1e9",
          "1000",
          "99999999999999",
          "2,5",
          "#REF!",
          "=A1",
          "a: {b} #c",
          "*",
          "null",
          "Total",
          "ä\u001B[2J",
          "'",
          "skip",
          "lot",
          "wafers",
          "1900-01-01 00:00:00",
          "2026-02-30 06:00:00",
          "2031-05-04 06:00:00",
          "2026-05-04 06:00:00Z",
          "06:00:00",
          "x".repeat(499),
          "x".repeat(501));
  private static final List<String> ODD_NAMES =
      List.of(
          "A",
          "a",
          "A ",
          "a-",
          "-",
          "+",
          "1",
          "01",
          "1.0",
          "true",
          "no",
          "~",
          "a/b",
          "a.b",
          "a,b",
          "lot",
          "mask",
          "due",
          "name",
          "share",
          "*",
          "[x]",
          "&a",
          "甲",
          "y".repeat(499));

  private final Random random;
  private final LocalDateTime start;
  private final boolean hasDates;
  private final LongUnaryOperator clock;
  private final List<String> header = new ArrayList<>(List.of("Lot", "Tool", "Recipe", "Mask"));
  private final List<List<String>> rows = new ArrayList<>();

  private DamagedLog(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    start = LocalDateTime.parse(oneOf(STARTS));
    hasDates = random.nextBoolean();
    clock = random.nextInt(3) > 0 ? time -> time : faultyClock();
  }

  /** Returns the log of this seed. The seeds take turns at the three shapes. */
  public static String of(int seed) {
    DamagedLog log = new DamagedLog(seed);
    log.write(seed % 3);
    for (int times = 1 + log.random.nextInt(4); times > 0; times--) {
      log.oneOf(log.kindsOfDamage()).run();
    }
    String text =
        Stream.concat(Stream.of(log.header), log.rows.stream())
            .map(DamagedLog::line)
            .collect(Collectors.joining("\n"));
    return log.random.nextInt(20) > 0 ? text : text.substring(0, log.random.nextInt(text.length()));
  }

  private void write(int shape) {
    String unit = hasDates ? "" : " (s)";
    header.addAll(
        switch (shape) {
          case 0 -> List.of("Wafer", "Module", "In" + unit, "Out" + unit);
          case 1 -> List.of("Wafer", "Activity", "Event", "Time" + unit);
          default -> List.of("Qty", "In" + unit, "Out" + unit);
        });
    for (int tool = random.nextInt(5) == 0 ? 2 : 1; tool > 0; tool--) {
      writeTool("T" + tool, shape);
    }
    for (int column = 3; column >= (shape == 2 ? 1 : 0); column--) {
      if (random.nextInt(column == 0 ? 6 : 2) == 0
          && !(column == 1 && rows.get(0).get(1).equals("T2"))) {
        removeColumn(column);
      }
    }
  }

  /** Each wafer takes its stage's chambers in turn, and waits in front of a busy one. */
  private void writeTool(String tool, int shape) {
    int stages = 1 + random.nextInt(4);
    int[] seconds = random.ints(stages, 5, 120).toArray();
    long[][] freeAt =
        IntStream.range(0, stages)
            .mapToObj(stage -> new long[1 + random.nextInt(3)])
            .toArray(long[][]::new);
    int gap = oneOf(List.of(1, 200, 1_000));
    int mostWafers = 1 + random.nextInt(4);
    long arrival = 0;
    int wafer = 0;
    for (int lot = 13 + random.nextInt(10); lot > 0; lot--) {
      int recipe = random.nextInt(3);
      List<String> ofLot = List.of(tool + "L" + lot, tool, "R" + recipe, "M" + recipe);
      int wafers = 1 + random.nextInt(mostWafers);
      arrival += random.nextInt(gap);
      long time = arrival;
      for (int slot = 1; slot <= wafers; slot++, wafer++) {
        time = arrival;
        for (int stage = 0; stage < stages; stage++) {
          int chamber = wafer % freeAt[stage].length;
          long in = Math.max(time, freeAt[stage][chamber]) + 2;
          time = in + seconds[stage] + (stage == 1 ? 10 * recipe : 0) + random.nextInt(3);
          freeAt[stage][chamber] = time;
          writeStay(shape, ofLot, tool + "W" + wafer, "S" + stage + "-" + chamber, in, time);
        }
      }
      if (shape == 2) {
        add(ofLot, wafers + "", time(arrival), time(time));
      }
    }
  }

  private void writeStay(
      int shape, List<String> ofLot, String wafer, String module, long in, long out) {
    if (shape == 0) {
      add(ofLot, wafer, module, time(in), time(out));
    } else if (shape == 1) {
      add(ofLot, wafer, module, "start", time(in));
      add(ofLot, wafer, module, "complete", time(out));
    }
  }

  private LongUnaryOperator faultyClock() {
    long jump = oneOf(List.of(-3_600L, 3_600L, -86_400L, 86_400L * 400, 86_400L * 5_000));
    long from = random.nextInt(3_000);
    return oneOf(
        List.<LongUnaryOperator>of(
            time -> time > from ? time + jump : time,
            time -> time - time % 60,
            time -> time - time % 3_600,
            time -> Math.min(time, from),
            time -> time * 1_000,
            time -> time * 100_000,
            time -> time + random.nextInt(100),
            time -> 0));
  }

  private List<Runnable> kindsOfDamage() {
    int column = random.nextInt(header.size());
    int other = random.nextInt(header.size());
    String cell = oneOf(ODD_CELLS);
    return List.of(
        () -> someRows(row -> row.set(column, cell)),
        () -> someRows(row -> row.set(random.nextInt(row.size()), oneOf(ODD_CELLS))),
        () -> someRows(row -> row.set(column, oneOf(rows).get(column))),
        () -> someRows(row -> row.set(column, row.get(column) + random.nextInt(10))),
        () -> someRows(row -> Collections.swap(row, column, other)),
        () -> someRows(row -> rows.add(new ArrayList<>(row))),
        () -> someRows(rows::remove),
        () -> rows.subList(0, random.nextInt(1 + rows.size() / 2)).clear(),
        () -> Collections.shuffle(rows, random),
        () -> Collections.swap(header, column, other),
        () -> rename(column),
        () -> rename(header.size() > 3 ? header.size() - 3 : column));
  }

  /** Gives a few of a column's values odd names, in all their rows. */
  private void rename(int column) {
    for (int times = 0; times < 3 && !rows.isEmpty(); times++) {
      String old = oneOf(rows).get(column).split("-", -1)[0];
      String name = oneOf(ODD_NAMES);
      rows.stream()
          .filter(row -> !old.isEmpty() && row.get(column).startsWith(old))
          .forEach(row -> row.set(column, name + row.get(column).substring(old.length())));
    }
  }

  private void someRows(Consumer<List<String>> damage) {
    double share = oneOf(List.of(0.01, 0.01, 0.03, 0.03, 0.1, 0.1, 0.2, 0.4, 1.0));
    List.copyOf(rows).stream().filter(row -> random.nextDouble() < share).forEach(damage);
  }

  private void removeColumn(int column) {
    header.remove(column);
    rows.forEach(row -> row.remove(column));
  }

  private void add(List<String> ofLot, String... cells) {
    rows.add(
        Stream.concat(ofLot.stream(), Stream.of(cells))
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  private String time(long seconds) {
    long shown = clock.applyAsLong(seconds);
    return hasDates ? CLOCK.format(start.plusSeconds(shown)) : String.valueOf(shown);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
        .collect(Collectors.joining(","));
  }
}
