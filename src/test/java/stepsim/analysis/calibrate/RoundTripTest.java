package stepsim.analysis.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.testing.Fabs;
import stepsim.testing.LogWriter;
import stepsim.testing.Logs;
import stepsim.testing.QuickSample;
import stepsim.testing.Slow;

/**
 * A random tool is simulated, its log is written to the second, and that log alone must give the
 * tool back.
 */
class RoundTripTest {
  private static final int TOOLS = Integer.getInteger("trip.tools", QuickSample.IN_FULL ? 200 : 2);

  private record Outcome(long seed, boolean hasItsChambers, double capacityError) {}

  @ParameterizedTest
  @CsvSource({"0, 1", "0.02, 2"})
  @Slow
  void chambersAreRecoveredAndCapacityIsRightInNineteenToolsOfTwenty(
      double damage, double percent) {
    List<Outcome> outcomes =
        LongStream.range(0, TOOLS).parallel().mapToObj(seed -> roundTrip(seed, damage)).toList();

    List<Outcome> off =
        outcomes.stream().filter(one -> Math.abs(one.capacityError()) > percent).toList();
    System.out.println(
        "With "
            + damage
            + " of the rows damaged, "
            + off.size()
            + " of "
            + TOOLS
            + " tools are off: "
            + off);
    assertThat(outcomes).filteredOn(one -> !one.hasItsChambers()).isEmpty();
    assertThat(off).hasSizeLessThanOrEqualTo(TOOLS / 20);
  }

  /** The capacity is that of a design that the log never ran. */
  private static Outcome roundTrip(long seed, double damage) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Scenario truth = randomTool(random, seed);
    boolean namesChambers = random.nextInt(3) > 0;
    LogWriter log = LogWriter.of(truth, Millis.SECOND * random.nextInt(5));

    Scenario fitted = Logs.fit(Logs.damaged(log.rows(), namesChambers, damage, random)).scenario();

    int wafers = List.of(3, 8, 25).get(random.nextInt(3));
    int ports = 2 + random.nextInt(4);
    double error =
        100
            * (Logs.capacity(fitted, wafers, ports, Millis.MINUTE)
                    / Logs.capacity(truth, wafers, ports, Millis.MINUTE)
                - 1);
    List<Integer> found = fitted.fleet().stages().stream().map(Stage::chambers).toList();
    List<Integer> used =
        truth.fleet().stages().stream()
            .map(stage -> chambersUsed(log, stage, namesChambers))
            .toList();
    List<Integer> all = truth.fleet().stages().stream().map(Stage::chambers).toList();
    boolean recovered =
        found.size() == all.size()
            && IntStream.range(0, all.size())
                .allMatch(i -> used.get(i) < all.get(i) || found.get(i).equals(all.get(i)));
    return new Outcome(seed, recovered, error);
  }

  /**
   * Without names, a chamber shows only while all the others are full too, for longer than a tick.
   */
  private static int chambersUsed(LogWriter log, Stage stage, boolean namesChambers) {
    List<LogWriter.Row> rows =
        log.rows().stream().filter(row -> row.stage().equals(stage.name())).toList();
    if (namesChambers) {
      return (int) rows.stream().map(LogWriter.Row::chamber).distinct().count();
    }
    SortedTimes outs = SortedTimes.of(rows.stream().mapToLong(LogWriter.Row::out));
    int[] levels =
        IntStream.range(0, rows.size())
            .map(i -> i + 1 - outs.countUpTo(rows.get(i).in() + 1_000.0))
            .sorted()
            .toArray();
    return levels[(int) (0.98 * levels.length)];
  }

  /** Three to ten stages, each at 50 to 110% of the aligner's pace, under 60 to 95% load. */
  static Scenario randomTool(Random random, long seed) {
    int count = 3 + random.nextInt(8);
    int aligner = 1 + random.nextInt(count - 2);
    double pace = 20 + 40 * random.nextDouble();
    List<String> stages = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int chambers = index == aligner ? 1 : 1 + random.nextInt(4);
      double mean = index == aligner ? pace : chambers * pace * (0.5 + 0.6 * random.nextDouble());
      String time =
          switch (random.nextInt(6)) {
            case 0 ->
                String.format(Locale.ROOT, "{uniform: [%.1f s, %.1f s]}", 0.9 * mean, 1.1 * mean);
            case 1 ->
                String.format(
                    Locale.ROOT,
                    "{lognormal: {mean: %.1f s, sd: %.1f s}}, per: wafer",
                    mean,
                    0.1 * mean);
            default -> String.format(Locale.ROOT, "%.1f s", mean);
          };
      String buffer = List.of("0", "0", "0", "2", "5", "unlimited").get(random.nextInt(6));
      stages.add(
          "{name: %s, chambers: %d, time: %s, buffer: %s, mask: %s}"
              .formatted("S" + (char) ('A' + index), chambers, time, buffer, index == aligner));
    }
    int change = random.nextInt(120);
    String text =
        """
        steppers: [{ports: %d, load: 1, unload: 1, mask-change: %d s, stages: [%s]}]
        noise: %d%%
        lots: {per-hour: %.3f, yield: %d%%}
        shifts: {count: 8, length: %d s}
        dispatch: fifo
        seed: %d
        """;
    int yield = 40 + random.nextInt(61);
    double lotTime = 1.1 * pace * yield / 4 + change;
    double lotsPerHour = (0.6 + 0.35 * random.nextDouble()) * 3600 / lotTime;
    return Fabs.scenario(
        String.format(
            Locale.ROOT,
            text,
            3 + random.nextInt(3),
            change,
            String.join(", ", stages),
            random.nextInt(5),
            lotsPerHour,
            yield,
            Math.round(25 * 3600 / lotsPerHour),
            seed));
  }
}
