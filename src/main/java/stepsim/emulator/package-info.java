/**
 * Internal. Chiou and Wu's equations 1-4: a plan's times by recursion, wafer by wafer, with no
 * events. Times here count from the instant of the fab state that the emulation starts from.
 */
@NullMarked
package stepsim.emulator;

import org.jspecify.annotations.NullMarked;
