package stepsim.analysis.calibrate.log;

import java.util.List;

/**
 * Holds a log after it has been read and cleaned.
 *
 * @param namesLots whether the log has a column for the lot; without one, each wafer counts as a
 *     lot
 * @param tools the tools that have enough lots to be fitted, in the order of their names
 * @param flaws what was wrong in the log; the fit adds the unusual times that it leaves out
 */
public record Log(
    String file, LogShape shape, int rows, boolean namesLots, List<ToolLog> tools, Flaws flaws) {}
