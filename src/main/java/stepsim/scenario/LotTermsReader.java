package stepsim.scenario;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.input.Limits;
import stepsim.model.LotTerms;

/** Reads what generated lots ask for: {@code hot}, {@code due} and {@code qualified}. */
final class LotTermsReader {
  private static final double ROUNDING = 1e-9;

  private LotTermsReader() {}

  static LotTerms read(Section lots, int steppers) {
    List<LotTerms.Qualified> qualified =
        lots.read(
                "qualified",
                given ->
                    given.each(
                        given.oneOrList(Limits.STEPPERS), entry -> qualified(entry, steppers)))
            .orElse(List.of());
    if (qualified.stream().mapToDouble(LotTerms.Qualified::share).sum() > 1 + ROUNDING) {
      throw lots.require("qualified")
          .error("the shares of lots.qualified add up to more than 100%.");
    }
    return new LotTerms(
        lots.value("hot", v -> v.share(1)).orElse(0.0),
        lots.value("due", v -> OptionalLong.of(v.duration())).orElse(OptionalLong.empty()),
        qualified);
  }

  private static LotTerms.Qualified qualified(Setting entry, int fleetSize) {
    Section keys = entry.section("share", "steppers");
    Setting steppers = keys.require("steppers");
    if (steppers.tree() instanceof YamlTree.Items list && list.items().isEmpty()) {
      throw steppers.error(
          steppers.label() + " is empty, so these lots have no qualified stepper.");
    }
    Set<Integer> numbers =
        steppers.oneOrList(Limits.STEPPERS).stream()
            .map(item -> item.value().stepperNumber(fleetSize))
            .collect(Collectors.toSet());
    return new LotTerms.Qualified(keys.require("share").value().share(1), numbers);
  }
}
