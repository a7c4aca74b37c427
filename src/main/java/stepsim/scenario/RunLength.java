package stepsim.scenario;

import java.util.List;
import java.util.Map;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;

/** Refuses work that would outlast the clock, which counts milliseconds exactly up to 2^53. */
final class RunLength {
  private static final String CHECK_UNITS = " Check the units: a bare number is minutes.";

  private RunLength() {}

  static void check(Scenario scenario, InputFile file) {
    List<Tool> tools = scenario.fleet().tools();
    double work;
    if (scenario.supply() instanceof Supply.Listed list) {
      work =
          list.lots().stream()
              .mapToDouble(lot -> longest(tools, lot.wafers(), lot.stageTimes()))
              .sum();
      if (scenario.shifts().count().isEmpty()) {
        checkShifts(scenario, list.lots(), file);
      }
    } else {
      Supply.Generated supply = (Supply.Generated) scenario.supply();
      work = lots(scenario) * longest(tools, supply.mix().roughWafersPerLot(), Map.of());
    }
    if (work / (1 - scenario.rework()) > Limits.WORK_YEARS * 365.0 * Millis.DAY) {
      throw file.error(
          Limits.passed("the work of these lots, one after another,", Limits.WORK_YEARS, "years")
              + CHECK_UNITS);
    }
  }

  /** A list runs until it is done, and every shift on the way costs time and memory. */
  private static void checkShifts(Scenario scenario, List<LotTicket> lots, InputFile file) {
    double most = (double) Limits.SHIFTS * scenario.shifts().length();
    double spread = 0;
    for (LotTicket lot : lots) {
      if (lot.release() >= most) {
        throw file.error(
            Limits.passed(
                    "the release of lot " + Spelling.quote(lot.name()),
                    Limits.SHIFTS,
                    "shifts from the start")
                + " Check it and shifts.length.");
      }
      spread +=
          longest(scenario.fleet().tools(), lot.wafers(), lot.stageTimes())
              / scenario.fleet().size();
    }
    if (spread > most) {
      throw file.error(
          Limits.passed("the work of these lots", Limits.SHIFTS, "shifts") + CHECK_UNITS);
    }
  }

  /** A saturated fleet gets only what it can do, but for a last lot or two on each stepper. */
  private static double lots(Scenario scenario) {
    double hours = Millis.toHours((double) scenario.shifts().measuredUntil());
    return scenario.lotsPerHour().map(rate -> rate * hours).orElse(2.0 * scenario.fleet().size());
  }

  /** About what one lot takes alone on the slowest tool. */
  private static double longest(List<Tool> tools, double wafers, Map<String, Long> given) {
    double longest = 0;
    for (Tool tool : tools) {
      double lead = (double) tool.load() + tool.unload() + tool.maskChange();
      double pace = 0;
      for (Stage stage : tool.stages()) {
        double time = (double) given.getOrDefault(stage.name(), stage.time().planned());
        lead += time;
        pace = Math.max(pace, time / stage.chambers());
      }
      longest = Math.max(longest, lead + (wafers - 1) * pace);
    }
    return longest;
  }
}
