package stepsim.scheduler.auto;

/**
 * The parameters of {@link AutoScheduler} and of each search that it may run.
 *
 * <p>docs/performance.md measures the plans that the defaults give together. No measurement of a
 * single parameter is on record, so each default is a round figure set by judgement unless its
 * description gives a reason. Changing a default changes the plans that a seed gives.
 *
 * @param mostLotsForExhaustive A batch of up to this many lots is solved exactly. Seven lots take
 *     at most 13,699 evaluations a stepper, which is near the default budget of 20,000, and eight
 *     would take up to 109,600.
 * @param annealing These steer the search for a short makespan.
 * @param iteratedGreedy These steer the search for a short makespan in a flow shop.
 * @param firstPlans These steer the rules that give the search for a low cost its starting plan.
 * @param costAnnealing These steer the search for a low cost, such as tardiness.
 */
record AutoParameters(
    int mostLotsForExhaustive,
    AnnealingParameters annealing,
    IteratedGreedy.Parameters iteratedGreedy,
    FirstPlans.Parameters firstPlans,
    CostAnnealingParameters costAnnealing) {
  static final AutoParameters DEFAULT =
      new AutoParameters(
          /* mostLotsForExhaustive= */ 7,
          AnnealingParameters.DEFAULT,
          IteratedGreedy.Parameters.DEFAULT,
          FirstPlans.Parameters.DEFAULT,
          CostAnnealingParameters.DEFAULT);
}
