package stepsim.scheduler.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import stepsim.model.BuiltInRule;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Offer;

/** The built-in dispatch rules, by the names that scenarios use. */
public final class DispatchRules {
  public static final List<String> NAMES =
      Stream.of(BuiltInRule.values()).map(BuiltInRule::key).toList();

  private DispatchRules() {}

  /** Makes the scenario's rule for one replication, since a rule may remember what it has seen. */
  public static DispatchRule create(Scenario scenario, Objective objective) {
    String name = scenario.control().name();
    BuiltInRule rule =
        BuiltInRule.named(name)
            .orElseThrow(
                () -> new IllegalArgumentException("There is no dispatch rule " + name + "."));
    return switch (rule) {
      case FIFO -> Offer::first;
      case EDD -> new Ranking((lot, stepper) -> lot.ticket().due().orElse(Long.MAX_VALUE));
      case SHORTEST -> new Ranking((lot, stepper) -> lot.workAt(stepper, stepper.tool().aligner()));
      case SAME_MASK -> offer -> withLastMask(offer).orElseGet(offer::first);
      case SAME_SETUP -> new SameSetup();
      case AUTO -> new LookAhead(scenario.emulator(), objective);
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
