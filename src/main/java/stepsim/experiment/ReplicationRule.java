package stepsim.experiment;

import java.util.List;
import stepsim.model.Scenario;

/**
 * Says which designs of an {@link Experiment} need more replications.
 *
 * @param <T> what is kept of one replication
 */
public interface ReplicationRule<T> {

  /** Gives each design the replications that its scenario names, and no more. */
  static <T> ReplicationRule<T> oneRound() {
    return designs -> {};
  }

  /**
   * Returns how many replications a design starts with. It is not asked about a design for which
   * {@link Design#wantAtLeast} has already set a number.
   */
  default int firstRound(Scenario design) {
    return design.replications();
  }

  /**
   * Inspects the designs after a round, and calls {@link Design#wantAtLeast} on each design that
   * needs more replications.
   */
  void look(List<Design<T>> designs);
}
