package stepsim.scheduler;

import stepsim.model.Plan;

/**
 * A scheduler's answer.
 *
 * @param predictedMakespan from the time of the fab state until the plan's last lot is back
 * @param evaluations how many whole plans were tried
 */
public record Schedule(Plan plan, long predictedMakespan, long evaluations) {}
