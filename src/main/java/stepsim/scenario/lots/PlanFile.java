package stepsim.scenario.lots;

import java.util.Map;
import stepsim.model.Plan;

/**
 * A plan as it was read.
 *
 * @param claims the times in its column {@code returned_min}, by lot; empty if it gives none
 */
public record PlanFile(Plan plan, Map<String, Long> claims) {}
