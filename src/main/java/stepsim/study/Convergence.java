package stepsim.study;

/** How close a scheduler's best plan is to the lower bound after so many evaluations. */
public record Convergence(long evaluations, double percentAboveBound) {}
