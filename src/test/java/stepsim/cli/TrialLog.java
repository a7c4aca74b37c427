package stepsim.cli;

import java.util.List;
import java.util.Map;

/**
 * Holds what src/test/python/random_logs.py says about one of its logs.
 *
 * @param options those that calibrate needs to read the log's clock
 * @param shared whether some modules serve two steps
 * @param recipes the true recipe of each logged lot, by the lot's name
 */
record TrialLog(
    String words,
    List<String> options,
    boolean busy,
    boolean shared,
    Map<String, String> recipes,
    List<Design> designs) {
  /**
   * Describes a design that tests one claim, with its true throughput.
   *
   * @param warmUp how many lots at the start are left out of the throughput
   * @param step the step that is changed, or empty if none is
   * @param pool what the names of that step's modules begin with
   * @param fasterBy the seconds that the step saves
   */
  record Design(
      String claim,
      String words,
      int ports,
      int warmUp,
      List<DesignLot> lots,
      double wafersPerHour,
      String step,
      String pool,
      double fasterBy,
      int moreChambers) {}

  record DesignLot(int wafers, String recipe) {}
}
