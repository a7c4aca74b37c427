/**
 * The fab played out event by event. Nothing here looks ahead, and nothing here sees the emulator:
 * their agreement is evidence only because they are independent.
 */
@NullMarked
package stepsim.simulation;

import org.jspecify.annotations.NullMarked;
