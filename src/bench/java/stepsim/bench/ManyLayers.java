package stepsim.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The whole command {@code run}, with a table of 10 layers and with one of 10,000. Both bring as
 * many lots and as much work, and no two layers of a table have the same time.
 */
final class ManyLayers {
  private static final int ROUNDS = 5;

  private static final String CELL =
      """
      x-track: &track
        mask-change: 20 s
        track-setup: 2
        stages:
          - {name: barc, chambers: 4, time: 50 s}
          - {name: coat, chambers: 4, time: 60 s}
          - {name: scanner, time: 30 s, mask: true}
          - {name: develop, chambers: 4, time: 60 s}
      steppers: [{name: old, count: 2, <<: *track}, {name: new, count: 3, <<: *track}]
      layers: %s
      lots: {per-hour: 30, yield: 70%%}
      dispatch: fifo
      """;

  private ManyLayers() {}

  static List<String> measure() {
    Path few = cell(10);
    Path many = cell(10_000);
    List<String> lines = new ArrayList<>();
    for (int weeks : List.of(1, 4)) {
      String shifts = "shifts.count=" + 14 * weeks;
      String ratio =
          Turns.ratio(
              1,
              ROUNDS,
              () -> Launcher.call("run", many, "--set", shifts),
              () -> Launcher.call("run", few, "--set", shifts));
      lines.add("10,000 layers against 10, over " + 7 * weeks + " days: " + ratio);
    }
    return lines;
  }

  private static Path cell(int layers) {
    StringBuilder table =
        new StringBuilder("layer,product,scanner (ms),steppers,dedicated,setup,skips\n");
    for (int index = 0; index < layers; index++) {
      int sort = index % 10;
      table.append(
          String.join(
              ",",
              "L" + index,
              "P" + sort,
              String.valueOf(20_000 + 1_000 * sort + index / 10),
              List.of("", "old", "new", "new").get(sort % 4),
              sort == 3 ? "yes" : "no",
              "S" + sort % 3,
              sort == 5 ? "barc\n" : "\n"));
    }
    String name = "layers-" + layers;
    Launcher.write(name + ".csv", table.toString());
    return Launcher.write(name + ".yaml", CELL.formatted(name + ".csv"));
  }
}
