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

  /** Says how many replications a design starts with, unless it has asked for some itself. */
  default int firstRound(Scenario design) {
    return design.replications();
  }

  /** Looks at the designs after a round, and calls {@link Design#wantAtLeast} on those in need. */
  void look(List<Design<T>> designs);
}
