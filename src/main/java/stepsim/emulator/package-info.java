/**
 * Internal. The emulator computes a plan's times wafer by wafer with Chiou and Wu's equations 1 to
 * 4, without simulating events. docs/methods.md gives the equations. Start reading at {@code
 * Frontier}, {@code Recursion} and {@code Track}.
 *
 * <p>Times are in milliseconds, and count from the instant of the fab state that the emulation
 * starts from. {@code UpTime} explains how known stops are allowed for. The package also holds the
 * lower bounds on a plan's makespan.
 */
@NullMarked
package stepsim.emulator;

import org.jspecify.annotations.NullMarked;
