package stepsim.study;

/** The mean cost of a scheduler's call. The processor time differs between runs. */
public record Effort(double evaluations, double seconds) {}
