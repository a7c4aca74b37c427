package stepsim.model;

/**
 * Where a tool's controller departs from the emulator's rules.
 *
 * @param chambersByArrival a chamber goes to the wafer that arrives first, not the next in the plan
 * @param maskChangeOnArrival a mask change waits until the wafer that needs it is at the aligner
 */
public record ControlRules(boolean chambersByArrival, boolean maskChangeOnArrival) {
  public static final ControlRules AS_EMULATED = new ControlRules(false, false);
}
