package stepsim.scenario;

import java.util.List;
import java.util.function.UnaryOperator;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.model.LotTicket;
import stepsim.model.MeanWork;
import stepsim.model.Millis;
import stepsim.model.Scenario;

/** Refuses work that would outlast the clock, which counts milliseconds exactly up to 2^53. */
final class RunLength {

  private static final String CHECK_UNITS = " Check the units: a bare number is minutes.";

  private final Scenario scenario;
  private final InputFile file;
  private final List<MeanWork> tools;

  /** Creates a check whose errors name the given file, which is the lot list if there is one. */
  RunLength(Scenario scenario, InputFile file) {
    this.scenario = scenario;
    this.file = file;
    tools = scenario.fleet().tools().stream().map(MeanWork::byStageTimes).toList();
  }

  void check() {
    double work = scenario.demand().list().map(this::checkList).orElseGet(this::generatedWork);
    if (work / (1 - scenario.rework()) > Limits.WORK_YEARS * 365.0 * Millis.DAY) {
      throw file.error(
          Limits.passed("the work of these lots, one after another,", Limits.WORK_YEARS, "years")
              + CHECK_UNITS);
    }
  }

  /** Checks a lot list, and returns the time that its lots would take one after another. */
  private double checkList(List<LotTicket> lots) {
    double work =
        lots.stream()
            .mapToDouble(
                lot ->
                    longestStay(
                        lot.wafers(),
                        usual -> lot.hasUsualTimes() ? usual : MeanWork.of(usual.tool(), lot)))
            .sum();
    if (scenario.shifts().count().isEmpty()) {
      checkShifts(lots, work);
    }
    return work;
  }

  /**
   * Refuses a lot list that would need too many shifts. The list runs until it is done, and every
   * shift on the way costs time and memory.
   */
  private void checkShifts(List<LotTicket> lots, double work) {
    double most = (double) Limits.SHIFTS * scenario.shifts().length();
    for (LotTicket lot : lots) {
      if (lot.release() >= most) {
        throw file.error(
            Limits.passed(
                    "the release of lot " + Spelling.quote(lot.name()),
                    Limits.SHIFTS,
                    "shifts from the start")
                + " Check it and shifts.length.");
      }
    }
    if (work / scenario.fleet().size() > most) {
      throw file.error(
          Limits.passed("the work of these lots", Limits.SHIFTS, "shifts") + CHECK_UNITS);
    }
  }

  /**
   * Returns about how long the generated lots would take one after another. A saturated fleet gets
   * only the lots that it can finish, so just the last two lots of each stepper are counted.
   */
  private double generatedWork() {
    double hours = Millis.toHours((double) scenario.shifts().measuredUntil());
    double lots =
        scenario
            .demand()
            .lotsPerHour()
            .map(rate -> rate * hours)
            .orElse(2.0 * scenario.fleet().size());
    return lots
        * longestStay(scenario.mix().wafersPerLot(), usual -> scenario.meanWork(usual.tool()));
  }

  /** Returns about what one lot takes alone on the slowest tool. */
  private double longestStay(double wafers, UnaryOperator<MeanWork> ofLot) {
    return tools.stream()
        .mapToDouble(usual -> usual.tool().maskChange() + ofLot.apply(usual).stay(wafers))
        .max()
        .orElse(0);
  }
}
