package stepsim.scheduler;

import stepsim.model.Plan;

/**
 * A scheduler's answer.
 *
 * @param predictedMakespan from the time of the fab state until the plan's last lot is back
 * @param lowerBound a makespan that the scheduler has proved no plan can beat; 0 if it tried no
 *     proof
 * @param evaluations how many plans were tried
 */
public record Schedule(Plan plan, long predictedMakespan, long lowerBound, long evaluations) {}
