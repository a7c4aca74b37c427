package stepsim.experiment.load;

/**
 * The sizes of a capacity trial. They were set by judgement, and are checked by the laws on random
 * fabs, which compare each verdict with a run twenty times as long.
 *
 * @param leastLots the lots of the smallest trial. With so many, the start and the end of the trial
 *     shift one stepper's speed by less than a percent
 * @param lotsPerStepper the same for each stepper of a large fleet, where the errors partly cancel
 * @param shareOfRun a trial has at least this share of the run's lots, so that a longer run gives a
 *     more precise load
 * @param mostPerStepper more lots than this would add time and no precision that matters
 * @param mostBatches the share of the run never takes a trial beyond so many shift plans, since
 *     each plan is timed behind all the plans before it
 * @param waitingPerStepper the least number of lots for each stepper that a dispatch rule can
 *     choose from
 * @param mostSpeedUp a light supply is sped up to the fleet's capacity, but at most by this factor,
 *     or else the trial's plans would cost far more than the run's
 * @param nearLimit above this load, the verdict may hang on the length of the queue
 * @param longQueue how many times longer than the usual queue a long queue is
 */
record TrialParameters(
    int leastLots,
    int lotsPerStepper,
    double shareOfRun,
    int mostPerStepper,
    int mostBatches,
    int waitingPerStepper,
    double mostSpeedUp,
    double nearLimit,
    int longQueue) {

  static final TrialParameters DEFAULT =
      new TrialParameters(144, 36, 0.1, 1000, 200, 20, 4, 0.9, 16);
}
