package stepsim.model;

/**
 * Which scheduler plans each shift.
 *
 * @param evaluations how many plans a search may try per call
 */
public record SchedulerChoice(String name, long evaluations) {}
