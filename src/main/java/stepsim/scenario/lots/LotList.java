package stepsim.scenario.lots;

import java.util.List;
import java.util.Optional;
import stepsim.model.LotTicket;

/**
 * A lot list as it was read.
 *
 * @param form as in: UTF-8 text, split at commas
 * @param dates how they were read, if there are any
 */
public record LotList(
    String file, String form, List<Column> columns, Optional<String> dates, List<LotTicket> lots) {
  /**
   * What a column was taken for.
   *
   * @param unit of its bare numbers, if it holds times
   */
  public record Column(String heading, String field, Optional<String> unit) {}
}
