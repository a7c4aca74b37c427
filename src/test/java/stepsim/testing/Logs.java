package stepsim.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import stepsim.analysis.calibrate.CalibrateStudy;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogReader;
import stepsim.input.InputFile;
import stepsim.input.table.header.TableOptions;
import stepsim.model.Distribution;
import stepsim.model.Handling;
import stepsim.model.LotMix;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stops;
import stepsim.model.Supply;

/** Calibrates logs that are given as text, and damages them. */
public final class Logs {

  private Logs() {}

  public static Log read(String text) {
    return LogReader.read(
        InputFile.ofText("log.csv", text),
        TableOptions.NONE,
        OptionalLong.empty(),
        notice -> {},
        share -> {});
  }

  public static Calibration fit(String text) {
    return new CalibrateStudy(read(text), Optional.empty()).fitAndScore("fitted", List.of());
  }

  /** Of one stepper without stops, in wafers an hour, with lots of this size always at hand. */
  public static double capacity(Scenario scenario, int wafers, int ports, long move) {
    Distribution way = new Distribution.Fixed(move);
    Scenario full =
        scenario
            .copy()
            .eachTool(
                tool -> {
                  Handling times = tool.handling();
                  return tool.withPorts(ports)
                      .withStops(Stops.NONE)
                      .withHandling(
                          new Handling(
                              way,
                              way,
                              Distribution.zero(),
                              times.maskChange(),
                              times.trackSetup()));
                })
            .supply(new Supply.Saturate(new LotMix(new LotMix.Wafers(wafers), OptionalInt.empty())))
            .shifts(new Shifts(OptionalInt.of(13), 12 * Millis.HOUR, 1))
            .dispatch(Optional.of("fifo"))
            .replications(2)
            .build();
    return Fabs.run(full).fleet().wafersPerHour().mean();
  }

  /**
   * Each row suffers one of nine kinds of damage with the given chance. The rows are then shuffled.
   */
  public static String damaged(
      List<LogWriter.Row> rows, boolean namesChambers, double share, Random random) {
    List<String> lines = new ArrayList<>();
    for (LogWriter.Row row : rows) {
      String line = LogWriter.line(row, namesChambers);
      Function<LogWriter.Row, String> text = changed -> LogWriter.line(changed, namesChambers);
      switch (random.nextDouble() < share ? random.nextInt(9) : -1) {
        case 0 -> {}
        case 1 -> lines.addAll(List.of(line, line));
        case 2 -> lines.add(text.apply(row.over(row.out() + Millis.SECOND, row.in())));
        case 3 -> lines.add(line.substring(0, line.lastIndexOf(',') + 1));
        case 4 -> lines.add(line.substring(0, line.lastIndexOf(',')) + ",soon");
        case 5 -> lines.add(text.apply(row.over(row.in(), row.out() + Millis.HOUR)));
        case 6 ->
            lines.addAll(
                List.of(line, text.apply(row.over(row.in() + 7 * Millis.SECOND, row.out()))));
        case 7 -> lines.add(text.apply(row.over(row.in() - Millis.DAY, row.out() - Millis.DAY)));
        case 8 ->
            lines.addAll(
                List.of(
                    line,
                    text.apply(
                        new LogWriter.Row(
                            "MON" + lines.size(),
                            1,
                            row.stage(),
                            row.chamber(),
                            row.in(),
                            row.out()))));
        default -> lines.add(line);
      }
    }
    Collections.shuffle(lines, random);
    return LogWriter.waferHistory(lines.stream());
  }
}
