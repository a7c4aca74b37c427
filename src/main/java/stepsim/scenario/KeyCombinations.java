package stepsim.scenario;

import java.util.Optional;
import java.util.function.Consumer;
import stepsim.model.Control;
import stepsim.model.Control.Concern;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.Maintenance;
import stepsim.model.Scenario;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;

/**
 * Checks how the keys of a scenario work together. Keys that contradict each other are an error,
 * and a key that has no effect brings a notice.
 */
record KeyCombinations(Section keys, Scenario scenario, Consumer<String> notices) {
  void check() {
    Control control = scenario.control();
    if (control.dispatches() && scenario.shifts().replans()) {
      throw keys.but(
          ScenarioKeys.DISPATCH,
          "shifts.replan is on, and dispatching makes no plans to revise. Take one of the two out");
    }
    if (scenario.logistics().masks().isPresent()) {
      checkMasks(keys.setting(ScenarioKeys.MASKS));
    }
    if (control.dispatches()) {
      checkRule(control);
    }
    checkSetups();
    checkHotWeight();
    checkKnownMaintenance();
    checkSingleStops();
    keys.find(ScenarioKeys.GOAL).ifPresent(goal -> GoalKeys.check(goal, scenario));

    if (!scenario.scheduler().minimisesMakespan()) {
      checkObjective(keys.setting(ScenarioKeys.SCHEDULER).section(SchedulerKeys.KEYS));
    }
  }

  private void checkKnownMaintenance() {
    if (scenario.scheduler().knowsMaintenance() && !scenario.fleet().hasCalendar()) {
      notices.accept(
          keys.setting(ScenarioKeys.SCHEDULER)
              .notice(".knows-maintenance has no effect, since no maintenance has every or at."));
    }
  }

  /** A list may be planned or run past the last shift, so only generated lots get this notice. */
  private void checkSingleStops() {
    long end = scenario.shifts().measuredUntil();
    boolean anyIsTooLate =
        scenario.fleet().tools().stream()
            .flatMap(tool -> tool.stops().maintenance().stream())
            .anyMatch(plan -> plan instanceof Maintenance.Once once && once.at() >= end);
    if (anyIsTooLate && scenario.demand().list().isEmpty()) {
      notices.accept(
          keys.setting(ScenarioKeys.STEPPERS)
              .notice(
                  ": a maintenance.at comes after the last shift, so no figure of a run shows that"
                      + " stop. Raise shifts.count, or check the time."));
    }
  }

  private void checkHotWeight() {
    Optional<LotTerms> terms = scenario.demand().generator().map(LotMix::terms);
    if (terms.filter(given -> given.hotWeight() != 1 && given.hotShare() == 0).isPresent()) {
      notices.accept(
          keys.setting(ScenarioKeys.LOTS)
              .notice(".hot-weight has no effect, since no lot is hot. Give lots.hot."));
    }
  }

  private void checkObjective(Section scheduler) {
    String objective = scenario.scheduler().objective();
    Objectives.objection(objective, scenario.mix())
        .ifPresent(
            words -> {
              throw scheduler.but(SchedulerKeys.OBJECTIVE, words);
            });
    Control control = scenario.control();
    if (!control.heeds(Concern.OBJECTIVE)) {
      String why =
          control.dispatches()
              ? " plays no part in shifts that are dispatched by "
                  + control.name()
                  + ". Only auto heeds it."
              : " does not change the plans of " + control.name() + ".";
      notices.accept(scheduler.setting(SchedulerKeys.OBJECTIVE).notice(why));
    }
  }

  private void checkMasks(Setting masks) {
    if (scenario.fleet().tools().stream().allMatch(tool -> tool.maskStage().isEmpty())) {
      throw masks.error(
          "masks limits the copies of each mask, but no stage uses one. Put mask: true on the"
              + " aligner.");
    }
    if (!scenario.mix().sharesMasks()) {
      notices.accept(
          masks.notice(
              " has no effect, since each lot has a mask of its own. " + advice("mask", "masks")));
    }
  }

  private void checkRule(Control rule) {
    Setting dispatch = keys.setting(ScenarioKeys.DISPATCH);
    if (!scenario.scheduler().name().equals(Schedulers.DEFAULT.name())) {
      notices.accept(
          keys.setting(ScenarioKeys.SCHEDULER)
              .notice(" plays no part in shifts that are dispatched."));
    }
    if (rule.heedsOnly(Concern.DUE_TIMES) && !scenario.mix().hasDueTimes()) {
      notices.accept(actsAsFifo(dispatch, rule, "no lot has a due time"));
    }
    if (rule.heedsOnly(Concern.MASKS) && !scenario.mix().sharesMasks()) {
      notices.accept(actsAsFifo(dispatch, rule, "no lots share a mask"));
    }
    if (rule.heedsOnly(Concern.SETUPS) && !scenario.mix().hasFamilies()) {
      notices.accept(actsAsFifo(dispatch, rule, "no lot names a set-up family"));
    } else if (rule.heedsOnly(Concern.SETUPS) && !scenario.fleet().needsSetups()) {
      notices.accept(actsAsFifo(dispatch, rule, "no stepper has a track-setup"));
    }
  }

  private static String actsAsFifo(Setting dispatch, Control rule, String why) {
    return dispatch.notice(" is " + rule.name() + ", but " + why + ", so it acts as fifo.");
  }

  private void checkSetups() {
    boolean hasFamilies = scenario.mix().hasFamilies();
    Setting steppers = keys.setting(ScenarioKeys.STEPPERS);
    if (scenario.fleet().needsSetups() && !hasFamilies) {
      notices.accept(
          steppers.notice(
              ": track-setup has no effect, since no lot names a family. "
                  + advice("setup", "setups")));
    }
    if (hasFamilies && !scenario.fleet().needsSetups()) {
      notices.accept(
          steppers.notice(
              ": none has a track-setup, so the lots' set-up families have no effect."));
    }
  }

  /** Says where this scenario's lots would get a mask or a family from. */
  private String advice(String key, String keyOfLots) {
    String source =
        scenario.supply().layers().isEmpty() ? "lots." + keyOfLots : "the layers a " + key;
    return "Give " + source + ", or a " + key + " column in a lot list.";
  }
}
