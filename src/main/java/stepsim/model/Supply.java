package stepsim.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How lots arrive in the stocker. */
public sealed interface Supply {
  /** Whether replications can differ in their lots' number, arrival, size or mask. */
  boolean isRandom();

  /** Whether some lots may not run on every stepper of the fleet. */
  default boolean tiesLotsIn(Fleet fleet) {
    Stream<Set<Integer>> qualified =
        this instanceof Listed list
            ? list.lots().stream().map(LotTicket::steppers)
            : ((Generated) this)
                .mix().terms().qualified().stream().map(LotTerms.Qualified::steppers);
    return qualified.anyMatch(steppers -> !steppers.isEmpty() && steppers.size() < fleet.size());
  }

  default boolean hasDueTimes() {
    return this instanceof Listed list
        ? list.lots().stream().anyMatch(lot -> lot.due().isPresent())
        : ((Generated) this).mix().terms().dueAfter().isPresent();
  }

  /** Whether some lot has another weight than 1. */
  default boolean hasWeights() {
    if (this instanceof Listed list) {
      return list.lots().stream().anyMatch(lot -> lot.weight() != 1);
    }
    LotTerms terms = ((Generated) this).mix().terms();
    return terms.hotShare() > 0 && terms.hotWeight() != 1;
  }

  /** A supply that takes its lots from one endless numbered sequence. */
  sealed interface Generated extends Supply {
    LotMix mix();

    @Override
    default boolean isRandom() {
      return mix().isRandom();
    }
  }

  /** All of a shift's lots arrive at its opening boundary. */
  record PerShift(int lots, LotMix mix) implements Generated {}

  /** Poisson arrivals. */
  record PerHour(double lots, LotMix mix) implements Generated {
    @Override
    public boolean isRandom() {
      return true;
    }
  }

  /** Enough lots that no stepper runs out of work. */
  record Saturate(LotMix mix) implements Generated {}

  /** The lots of a lot list, each at its release time. */
  record Listed(List<LotTicket> lots) implements Supply {
    public Listed {
      lots = List.copyOf(lots);
    }

    @Override
    public boolean isRandom() {
      return false;
    }
  }
}
