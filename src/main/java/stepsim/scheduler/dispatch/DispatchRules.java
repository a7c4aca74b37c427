package stepsim.scheduler.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Offer;

/** The built-in dispatch rules, by the names that scenarios use. */
public final class DispatchRules {
  public static final List<String> NAMES = List.of("fifo", "edd", "shortest", "same-mask", "auto");

  private DispatchRules() {}

  /** Whether the rule pays no heed to what a stepper has mounted, set up or in hand. */
  public static boolean isBlind(String name) {
    return List.of("fifo", "edd", "shortest").contains(name);
  }

  /** The scenario's, for one replication. Only auto heeds the objective. */
  public static DispatchRule create(Scenario scenario, Objective objective) {
    String name = scenario.dispatch().orElseThrow();
    return switch (name) {
      case "fifo" -> Offer::first;
      case "edd" -> new Ranking((lot, stepper) -> lot.ticket().due().orElse(Long.MAX_VALUE));
      case "shortest" ->
          new Ranking((lot, stepper) -> lot.workAt(stepper, stepper.tool().aligner()));
      case "same-mask" -> offer -> withLastMask(offer).orElseGet(offer::first);
      case "auto" -> new LookAhead(scenario.emulator(), objective);
      default -> throw new IllegalArgumentException("There is no dispatch rule " + name + ".");
    };
  }

  static Optional<Lot> withLastMask(Offer offer) {
    return offer.lastSent().map(Lot::mask).flatMap(offer::firstWith);
  }

  private record Ranking(ToLongBiFunction<Lot, Stepper> ranks) implements DispatchRule {
    @Override
    public Lot choose(Offer offer) {
      return offer.first();
    }

    @Override
    public long rank(Lot lot, Stepper stepper) {
      return ranks.applyAsLong(lot, stepper);
    }
  }
}
