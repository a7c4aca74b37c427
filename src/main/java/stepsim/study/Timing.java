package stepsim.study;

/** The clock time that a replication took. Unlike every other result, it differs between runs. */
public record Timing(
    int replication, long schedulerCalls, long evaluations, long schedulerNanos, long totalNanos) {}
