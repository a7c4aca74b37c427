package stepsim.experiment.replication;

/**
 * How much a replication measures. Measuring takes time, so a study asks only for what it reads.
 */
enum Detail {
  EVERYTHING,

  /** Output, cycle times, the aligners' time, stops, and the load by a trial. */
  OUTPUT_AND_LOAD,

  /** The same without the trial, so that the load is only the one by mean times. */
  OUTPUT
}
