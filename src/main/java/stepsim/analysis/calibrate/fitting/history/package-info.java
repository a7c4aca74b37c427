/**
 * Internal. Fits a line of three stages to a log that has only each lot's track-in and track-out.
 * Start at {@link LotHistoryFitter}. Times are in milliseconds.
 *
 * <p>Each recipe has a <i>way in</i> to the bottleneck, a <i>pace</i> per wafer there, and a <i>way
 * out</i>. Both ways together are its <i>delay</i>. The tool has one <i>loss</i> between two lots.
 *
 * <p>Say that both ways take 280 s, the pace is 40 s and the loss is 60 s. A lot of 10 wafers that
 * nothing hinders is out 560 + 10 * 40 s after its track-in. A lot that <i>follows</i> another is
 * out 60 + 10 * 40 s after that lot, and 30 s later still if its way out is 30 s longer than that
 * lot's. The later of the two times applies.
 */
@NullMarked
package stepsim.analysis.calibrate.fitting.history;

import org.jspecify.annotations.NullMarked;
