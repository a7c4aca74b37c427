package stepsim.model;

import static stepsim.model.Control.Concern.DUE_TIMES;
import static stepsim.model.Control.Concern.MASKS;
import static stepsim.model.Control.Concern.OBJECTIVE;
import static stepsim.model.Control.Concern.SETUPS;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stepsim.support.Internal;

/** The dispatch rules that a scenario can name, each with what it heeds when it chooses a lot. */
@Internal
public enum BuiltInRule {
  FIFO,
  EDD(DUE_TIMES),
  SHORTEST,
  SAME_MASK(MASKS),
  SAME_SETUP(SETUPS),
  AUTO(MASKS, SETUPS, OBJECTIVE);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of makes an immutable set.
  private final Set<Control.Concern> concerns;

  BuiltInRule(Control.Concern... concerns) {
    this.concerns = Set.of(concerns);
  }

  /** Finds the rule with this name. There is none for a rule that a program has supplied. */
  public static Optional<BuiltInRule> named(String name) {
    return Stream.of(values()).filter(rule -> rule.key().equals(name)).findAny();
  }

  /** Returns the rule's name as a scenario spells it, such as same-mask. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Set<Control.Concern> concerns() {
    return concerns;
  }
}
