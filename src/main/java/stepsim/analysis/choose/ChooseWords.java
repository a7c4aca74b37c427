package stepsim.analysis.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stepsim.analysis.shared.GoalWords;
import stepsim.measure.capacity.Capacity;
import stepsim.model.Goal;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.scenario.UpgradeEntry;
import stepsim.study.GoalCheck;

/** The answer of a choice, in sentences that claim no more than was measured. */
final class ChooseWords {
  private static final int MOST_NAMED = 3;

  private final Choice choice;
  private final Goal goal;
  private final String theGoal;

  ChooseWords(Choice choice) {
    this.choice = choice;
    goal = choice.goal();
    theGoal = "the goal of " + GoalWords.of(goal);
  }

  static String money(double sum) {
    return Figures.fixed(sum, sum >= 100 || sum == Math.rint(sum) ? 0 : 2);
  }

  String answer() {
    return switch (choice.status()) {
      case RECOMMENDED -> recommendation(choice.chosen().orElseThrow());
      case UNDECIDED -> undecided();
      case NONE_ENOUGH -> "No combination of the options meets " + theGoal + "." + closest();
    };
  }

  /**
   * Says how today's fleet fares, and by when a change is needed. It is empty if today's fleet is
   * the answer.
   */
  Optional<String> today() {
    Choice.Simulated today = choice.today();
    if (today.outcome() != GoalCheck.Outcome.MISSED) {
      return Optional.empty();
    }
    String deadline =
        neededBy()
            .map(
                time ->
                    time == 0
                        ? " A change is needed from the start."
                        : " A change is needed by " + Figures.instant(time) + ".")
            .orElse("");
    return Optional.of(
        "Today's fleet misses the goal: " + GoalWords.whyMissed(today.goal()) + "." + deadline);
  }

  Optional<Long> neededBy() {
    return choice
        .today()
        .goal()
        .firstMissedAt()
        .filter(time -> choice.today().outcome() == GoalCheck.Outcome.MISSED);
  }

  Optional<String> uncertainty() {
    if (choice.sensitivities().isEmpty()) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    List<String> harmless =
        choice.sensitivities().stream()
            .filter(Sensitivity::holdsThroughout)
            .map(one -> one.input().key())
            .toList();
    List<String> conditions =
        choice.sensitivities().stream()
            .filter(one -> !one.holdsThroughout())
            .flatMap(one -> one.holds().map(range -> condition(one.input(), range)).stream())
            .toList();
    if (!conditions.isEmpty()) {
      sentences.add(
          "The goal then holds only if " + String.join(", and only if ", conditions) + ".");
    }
    choice.sensitivities().stream()
        .filter(one -> one.holds().isEmpty())
        .forEach(
            one ->
                sentences.add(
                    "The goal holds neither at the ends nor in the middle of the range of "
                        + one.input().key()
                        + "."));
    if (!harmless.isEmpty()) {
      sentences.add(
          "The goal holds at both ends of the range"
              + (harmless.size() > 1 ? "s" : "")
              + " of "
              + Names.series(harmless)
              + ".");
    }
    return Optional.of(String.join(" ", sentences));
  }

  /** Says what each option of the combination that is enough changes. */
  List<String> changes() {
    List<String> sentences = new ArrayList<>();
    for (UpgradeEntry option :
        choice.enough().map(one -> one.combination().options()).orElse(List.of())) {
      List<String> settings =
          option.changes().stream().map(change -> change.path() + " to " + change.value()).toList();
      String price =
          option
              .upgrade()
              .price()
              .map(
                  own ->
                      " It costs "
                          + money(own.price())
                          + " to buy"
                          + (own.perYear() > 0
                              ? ", and " + money(own.perYear()) + " a year to run."
                              : "."))
              .orElse("");
      sentences.add(
          "The option "
              + option.upgrade().name()
              + " sets "
              + Names.series(settings)
              + "."
              + price);
    }
    return sentences;
  }

  /** Names the layers that gain nothing from the steppers which the choice adds. */
  Optional<String> notOnAddedSteppers() {
    Scenario today = choice.scenario();
    Scenario chosen = choice.enough().map(one -> one.runs().scenario()).orElse(today);
    List<Layer> before = today.supply().layers().all();
    List<Layer> after = chosen.supply().layers().all();
    if (chosen.fleet().size() <= today.fleet().size() || before.size() != after.size()) {
      return Optional.empty();
    }
    List<String> tied =
        IntStream.range(0, after.size())
            .filter(index -> !after.get(index).steppers().isEmpty())
            .filter(
                index -> after.get(index).steppers().size() <= before.get(index).steppers().size())
            .mapToObj(index -> after.get(index).name())
            .distinct()
            .toList();
    return Optional.of(tied)
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                names.size() > MOST_NAMED
                    ? Figures.count(names.size(), "layer")
                    : Names.series(names))
        .map(layers -> "No added stepper is qualified for " + layers + ".");
  }

  /** Says in a few words why a combination that was run passes or fails. */
  String reason(Choice.Simulated design) {
    if (design.goal().fallsBehind()) {
      return design
          .goal()
          .conditionOn(Goal.Figure.LOAD)
          .map(load -> "load " + GoalWords.shown(load).mean() + GoalWords.when(load))
          .orElse("falls behind");
    }
    Optional<GoalCheck.Condition> figure =
        design.outcome() == GoalCheck.Outcome.MISSED
            ? design.goal().tightest()
            : design.goal().conditionOn(choice.mainFigure());
    return figure
        .map(one -> brief(one.figure()) + " " + GoalWords.shown(one).mean() + GoalWords.when(one))
        .orElse("");
  }

  static String reason(Choice.RuledOut design) {
    return design.leastLoad() >= Capacity.MOST_LOAD
        ? "lots without a stepper"
        : "load at least " + Figures.fixed(Math.floor(1000 * design.leastLoad()) / 10, 1) + "%";
  }

  static String brief(Goal.Figure figure) {
    return switch (figure) {
      case X_FACTOR, LOAD -> GoalWords.name(figure);
      case CYCLE_TIME_MIN -> "cycle time";
      case CYCLE_TIME_P95_MIN -> "95% within";
      case LATE_SHARE -> "late";
    };
  }

  private String recommendation(Choice.Simulated chosen) {
    String figures = GoalWords.figures(chosen.goal(), goal);
    if (chosen.combination().isToday()) {
      return "Buy nothing: today's fleet meets " + theGoal + ". In it, " + figures + ".";
    }
    return "Choose "
        + priced(chosen.combination())
        + ": that is the cheapest way to meet "
        + theGoal
        + ". Then "
        + figures
        + ".";
  }

  private String undecided() {
    List<Choice.Simulated> inDoubt = choice.inDoubt();
    List<String> named =
        new ArrayList<>(
            inDoubt.stream().limit(MOST_NAMED).map(one -> one.combination().label()).toList());
    if (inDoubt.size() > MOST_NAMED) {
      named.add(Figures.count(inDoubt.size() - MOST_NAMED, "other combination"));
    }
    String safe =
        choice
            .enough()
            .map(one -> " The cheapest that surely does is " + priced(one.combination()) + ".")
            .orElse(" No other combination does.");
    Choice.Simulated first = inDoubt.get(0);
    return "The runs cannot tell whether "
        + String.join(", or ", named)
        + " meets "
        + theGoal
        + "."
        + safe
        + " With "
        + first.combination().label()
        + ", "
        + GoalWords.figures(first.goal(), goal)
        + ".";
  }

  private String closest() {
    return choice.simulated().stream()
        .filter(one -> !one.goal().fallsBehind() && one.goal().tightest().isPresent())
        .min(Comparator.comparingDouble(one -> one.goal().tightest().orElseThrow().excess()))
        .map(
            one ->
                " Of those that were run, "
                    + one.combination().label()
                    + " comes closest: "
                    + GoalWords.whyMissed(one.goal())
                    + ".")
        .orElse("");
  }

  private static String priced(Combination combination) {
    return Names.series(combination.names())
        + ", for "
        + money(combination.costPerYear())
        + " a year";
  }

  private static String condition(UncertainKey input, Sensitivity.Range range) {
    String about = input.isWhole() ? "" : "about ";
    List<String> ends = new ArrayList<>();
    if (range.from() > input.low()) {
      ends.add("at least " + about + input.inWords(range.from()));
    }
    if (range.until() < input.high()) {
      ends.add("at most " + about + input.inWords(range.until()));
    }
    return input.key() + " is " + Names.series(ends);
  }
}
