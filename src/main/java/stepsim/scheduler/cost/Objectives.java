package stepsim.scheduler.cost;

import java.util.List;
import java.util.Optional;
import stepsim.model.Lot;
import stepsim.model.Mix;
import stepsim.model.SchedulerChoice;
import stepsim.model.Stepper;
import stepsim.scheduler.Objective;

/** The built-in objectives, by the names that scenarios use. Costs are weighted milliseconds. */
public final class Objectives {

  public static final String TARDINESS = "tardiness";
  public static final String CYCLE_TIME = "cycle-time";
  public static final List<String> NAMES = List.of(SchedulerChoice.MAKESPAN, TARDINESS, CYCLE_TIME);

  /** No lot costs anything, so the makespan decides. */
  public static final Objective MAKESPAN = (lot, returned) -> 0;

  private Objectives() {}

  public static Objective of(SchedulerChoice choice) {
    return switch (choice.objective()) {
      case SchedulerChoice.MAKESPAN -> MAKESPAN;
      case TARDINESS -> WeightedDelay.TARDINESS;
      case CYCLE_TIME -> WeightedDelay.CYCLE_TIME;
      default ->
          throw new IllegalArgumentException("There is no objective " + choice.objective() + ".");
    };
  }

  /**
   * Returns the reason why every plan for these lots would cost nothing under the named objective,
   * in words for an error message. The result is empty if the objective can be used.
   */
  public static Optional<String> objection(String name, Mix mix) {
    boolean isTardiness = name.equals(TARDINESS);
    if (isTardiness && !mix.hasDueTimes()) {
      return Optional.of("no lot has a due time. Give lots.due, or a due column in a lot list");
    }
    if (name.equals(SchedulerChoice.MAKESPAN) || mix.someLotCounts(isTardiness)) {
      return Optional.empty();
    }
    return Optional.of(
        isTardiness
            ? "every lot that has a due time has the weight 0"
            : "every lot has the weight 0");
  }

  /**
   * Wraps a program's own objective so that a negative, infinite or NaN cost is refused, since
   * plans could not be compared by such costs.
   */
  public static Objective checked(String name, Objective custom) {
    return new Objective() {
      @Override
      public double cost(Lot lot, long returned) {
        double cost = custom.cost(lot, returned);
        if (!Double.isFinite(cost) || cost < 0) {
          throw new IllegalArgumentException(
              "The objective \""
                  + name
                  + "\" gives lot \""
                  + lot.name()
                  + "\" the cost "
                  + cost
                  + ", but a cost must be a finite number, 0 or more.");
        }
        return cost;
      }

      @Override
      public long rank(Lot lot, Stepper stepper) {
        return custom.rank(lot, stepper);
      }
    };
  }
}
