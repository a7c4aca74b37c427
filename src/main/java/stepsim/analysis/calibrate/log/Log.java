package stepsim.analysis.calibrate.log;

import java.util.List;

/**
 * A log, read and cleaned.
 *
 * @param namesLots if not, each wafer is a lot
 * @param flaws a fit may add to them
 */
public record Log(
    String file, LogShape shape, int rows, boolean namesLots, List<ToolLog> tools, Flaws flaws) {}
