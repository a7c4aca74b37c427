package stepsim.analysis.validate.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.model.Distribution;
import stepsim.model.Handling;
import stepsim.model.Millis;
import stepsim.model.Tool;

/**
 * The fewest assumptions under which the simulation gives a program's times in every case. One that
 * explains only some cases is never named.
 *
 * @param explanations each is enough by itself, and the cases cannot tell them apart
 */
record Diagnosis(List<List<Assumption>> explanations) {
  static final Diagnosis NONE = new Diagnosis(List.of());

  private static final int MOST_AT_ONCE = 3;

  static Diagnosis of(List<CheckedCase> all) {
    return of(all, MOST_AT_ONCE, CheckedCase::isGivenBy);
  }

  /** The predicate says whether a changed case accounts for a case's answer. */
  static Diagnosis of(
      List<CheckedCase> all, int mostAtOnce, BiPredicate<CheckedCase, TestCase> fits) {
    // A wrong explanation is dropped soonest on a small case that fails.
    List<CheckedCase> cases =
        all.stream()
            .sorted(
                Comparator.comparing((CheckedCase one) -> !one.fails())
                    .thenComparing(CheckedCase.BY_SIZE))
            .toList();
    List<Assumption> possible =
        Stream.of(Assumption.values()).filter(one -> changesAny(one, cases)).toList();

    List<List<Assumption>> tried = List.of(List.of());
    for (int size = 1; size <= mostAtOnce; size++) {
      tried = tried.stream().flatMap(some -> withOneMore(some, possible)).toList();
      Diagnosis found = new Diagnosis(tried).fitting(cases, fits);
      if (!found.explanations.isEmpty()) {
        return found;
      }
    }

    return NONE;
  }

  /**
   * Tells rival explanations apart by one more case, whose handling times all differ. With equal
   * times for load and unload, for example, leaving out either gives the same returns.
   */
  Diagnosis narrowed(Program program, TestCase failure) {
    if (explanations.size() < 2) {
      return this;
    }

    TestCase uneven = failure.withEachTool(tool -> tool.withHandling(uneven(tool)));
    Diagnosis left = fitting(List.of(program.tryOn(uneven)), CheckedCase::isGivenBy);
    return left.explanations.isEmpty() ? this : left;
  }

  /** Returns what goes on from "the program", with each explanation in turn. */
  String inWords() {
    return explanations.stream()
        .map(assumed -> String.join(", and ", assumed.stream().map(Assumption::words).toList()))
        .collect(Collectors.joining("; or else it "));
  }

  List<Assumption> causes() {
    return explanations.stream().flatMap(List::stream).distinct().toList();
  }

  /** Returns the case as the first explanation has it. */
  Optional<TestCase> asAssumed(TestCase test) {
    return explanations.stream().findFirst().map(assumed -> apply(assumed, test));
  }

  private Diagnosis fitting(List<CheckedCase> cases, BiPredicate<CheckedCase, TestCase> fits) {
    return new Diagnosis(
        explanations.stream()
            .filter(
                assumed ->
                    cases.stream().allMatch(one -> fits.test(one, apply(assumed, one.test()))))
            .toList());
  }

  private static TestCase apply(List<Assumption> assumed, TestCase test) {
    TestCase changed = test;
    for (Assumption assumption : assumed) {
      changed = assumption.applyTo(changed);
    }

    return changed;
  }

  private static boolean changesAny(Assumption assumption, List<CheckedCase> cases) {
    return cases.stream()
        .map(CheckedCase::test)
        .anyMatch(test -> !assumption.applyTo(test).steppers().equals(test.steppers()));
  }

  private static Stream<List<Assumption>> withOneMore(
      List<Assumption> some, List<Assumption> possible) {
    return possible.stream()
        .filter(next -> some.stream().allMatch(earlier -> earlier.compareTo(next) < 0))
        .map(next -> Stream.concat(some.stream(), Stream.of(next)).toList());
  }

  private static Handling uneven(Tool tool) {
    long longest = Math.max(tool.load(), Math.max(tool.unload(), tool.returnTrip()));
    Handling times = tool.handling();
    return new Handling(
        new Distribution.Fixed(longest + Millis.MINUTE),
        new Distribution.Fixed(longest + 3 * Millis.MINUTE),
        times.returnTrip(),
        times.maskChange(),
        times.trackSetup());
  }
}
