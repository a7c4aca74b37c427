package stepsim.simulation.supply;

import java.util.List;
import stepsim.model.Lot;

/** A supply of lots at work. */
public interface Feed {
  /** Hands over the lots that have arrived and have no plan yet, in order of arrival. */
  List<Lot> collectAtBoundary();

  /** Whether a later boundary could still find lots. */
  default boolean hasMore() {
    return true;
  }
}
