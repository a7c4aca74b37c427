package stepsim.model;

import java.util.List;
import java.util.OptionalDouble;
import stepsim.support.Internal;

/** How lots arrive in the stocker. */
public sealed interface Supply {
  /**
   * Says whether replications can differ in their lots, such as in number, arrival, size or mask.
   */
  boolean isRandom();

  /** Returns the scenario's layers, which may be none. */
  Layers layers();

  /** Says whether some lots may not run on every stepper of the fleet. */
  default boolean tiesLotsIn(Fleet fleet) {
    return Mix.of(this).tiesLotsIn(fleet);
  }

  default boolean hasDueTimes() {
    return Mix.of(this).hasDueTimes();
  }

  /** Says whether some lot has another weight than 1. */
  default boolean hasWeights() {
    return Mix.of(this).hasWeights();
  }

  /** A supply that takes its lots from one endless numbered sequence. */
  sealed interface Generated extends Supply {
    LotMix mix();

    @Override
    default Layers layers() {
      return mix().layers();
    }

    @Override
    default boolean isRandom() {
      return mix().isRandom();
    }
  }

  /** A supply in which all of a shift's lots arrive at the shift's opening boundary. */
  record PerShift(int lots, LotMix mix) implements Generated {}

  /**
   * A supply in which lots arrive at random, as a Poisson stream with a mean of {@code lots} per
   * hour.
   *
   * @param lotsPerWeek the same rate as the user gave it, if that was by the week
   */
  record PerHour(double lots, LotMix mix, OptionalDouble lotsPerWeek) implements Generated {
    private static final double HOURS_PER_WEEK = 168;

    public PerHour(double lots, LotMix mix) {
      this(lots, mix, OptionalDouble.empty());
    }

    @Internal
    public static PerHour weekly(double lots, LotMix mix) {
      return new PerHour(lots / HOURS_PER_WEEK, mix, OptionalDouble.of(lots));
    }

    @Override
    public boolean isRandom() {
      return true;
    }
  }

  /**
   * A supply that releases enough lots to keep the steppers in work, which shows their capacity.
   */
  record Saturate(LotMix mix) implements Generated {}

  /**
   * The lots of a lot list, each at its release time.
   *
   * @param layers the scenario's layers, which the lots may belong to
   */
  record Listed(List<LotTicket> lots, Layers layers) implements Supply {
    public Listed {
      lots = List.copyOf(lots);
    }

    public Listed(List<LotTicket> lots) {
      this(lots, Layers.NONE);
    }

    @Override
    public boolean isRandom() {
      return lots.stream().anyMatch(LotTicket::isDedicated);
    }
  }
}
