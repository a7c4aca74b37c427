package stepsim.analysis.calibrate.log;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.model.Millis;
import stepsim.output.words.Figures;

/** Refuses a log whose rows, taken together, describe no tools that could be simulated. */
public final class ImpossibleLogs {
  private ImpossibleLogs() {}

  /** Returns the refusal of a log whose fitted times are too short or too long to be simulated. */
  public static InputException beyondLimits(Log log, InputException cause) {
    LongSummaryStatistics lengths =
        log.tools().stream()
            .flatMap(tool -> tool.lots().stream())
            .mapToLong(lot -> lot.end() - lot.start())
            .summaryStatistics();
    InputException refusal =
        new InputException(
            log.file(),
            "the times of this log describe no tool that stepsim can simulate. Its lots take from %s to %s s. Check the unit of time, and that the clock shows seconds."
                .formatted(
                    Figures.fixed((double) lengths.getMin() / Millis.SECOND, 1),
                    Figures.fixed((double) lengths.getMax() / Millis.SECOND, 1)));
    refusal.initCause(cause);
    return refusal;
  }

  static void refuse(InputFile file, List<ToolLog> tools) {
    if (tools.size() > Limits.STEPPERS) {
      throw file.error(Limits.passed("this log", Limits.STEPPERS, "tools"));
    }
    List<LoggedLot> lots = tools.stream().flatMap(tool -> tool.lots().stream()).toList();
    if (lots.stream().map(lot -> lot.needs().layer()).distinct().count() > Limits.LAYERS) {
      throw file.error(Limits.passed("this log", Limits.LAYERS, "recipes"));
    }
    LoggedLot largest = Collections.max(lots, Comparator.comparingInt(LoggedLot::wafers));
    if (largest.wafers() > Limits.WAFERS_PER_LOT) {
      throw new InputException(
          file.origin(largest.line()),
          Limits.passed(
                  "the lot " + Spelling.quote(largest.name()), Limits.WAFERS_PER_LOT, "wafers")
              + " If another column names the lots, add --column \"lot=HEADING\".");
    }
    tools.forEach(tool -> checkTimes(file, tool));
  }

  private static void checkTimes(InputFile file, ToolLog tool) {
    List<LoggedLot> lots = tool.lots();
    String onTool = tool.name().isEmpty() ? "" : " on the tool " + Spelling.quote(tool.name());
    List<LoggedLot> instant = lots.stream().filter(lot -> lot.end() <= lot.start()).toList();
    if (2 * instant.size() > lots.size()) {
      throw new InputException(
          file.origin(instant.get(0).line()),
          "%d of the %d lots%s come out at the very time that they go in, so the log does not show how long they take. Export its times to the second."
              .formatted(instant.size(), lots.size(), onTool));
    }
    LoggedLot last = Collections.max(lots, Comparator.comparingLong(LoggedLot::end));
    if (last.end() - lots.get(0).start() > Limits.DURATION) {
      throw new InputException(
          file.origin(last.line()),
          "the lot %s ends more than %d days after the lot %s of line %d starts%s. Check their times, and the unit of time."
              .formatted(
                  Spelling.quote(last.name()),
                  Limits.DURATION / Millis.DAY,
                  Spelling.quote(lots.get(0).name()),
                  lots.get(0).line(),
                  onTool));
    }
  }
}
