/**
 * Internal. A result as a summary, tables and a page. It knows no analysis, and runs no simulation.
 */
@NullMarked
package stepsim.analysis.report;

import org.jspecify.annotations.NullMarked;
