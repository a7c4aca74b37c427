package stepsim.scenario;

import java.util.function.Consumer;
import java.util.function.Predicate;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;

/** Keys of different sections that contradict each other, or leave one of them without effect. */
record KeyCombinations(Section keys, Scenario scenario, Consumer<String> notices) {
  void check() {
    if (scenario.dispatches() && scenario.shifts().replans()) {
      throw keys.but(
          ScenarioKeys.DISPATCH,
          "shifts.replan is on, and dispatching makes no plans to revise. Take one of the two out");
    }
    if (scenario.logistics().masks().isPresent()) {
      checkMasks(keys.setting(ScenarioKeys.MASKS));
    }
    scenario.dispatch().ifPresent(this::checkRule);
    checkSetups();
    checkHotWeight();
    if (!scenario.scheduler().minimisesMakespan()) {
      checkObjective(keys.setting(ScenarioKeys.SCHEDULER).section(SchedulerKeys.KEYS));
    }
  }

  private void checkHotWeight() {
    if (anyLot(mix -> mix.terms().hotWeight() != 1 && mix.terms().hotShare() == 0, lot -> false)) {
      notices.accept(
          keys.setting(ScenarioKeys.LOTS)
              .notice(".hot-weight has no effect, since no lot is hot. Give lots.hot."));
    }
  }

  private void checkObjective(Section scheduler) {
    String objective = scenario.scheduler().objective();
    Objectives.objection(objective, scenario.supply())
        .ifPresent(
            words -> {
              throw scheduler.but(SchedulerKeys.OBJECTIVE, words);
            });
    Setting given = scheduler.setting(SchedulerKeys.OBJECTIVE);
    String rule = scenario.dispatch().orElse("auto");
    if (!rule.equals("auto")) {
      notices.accept(
          given.notice(
              " plays no part in shifts that are dispatched by " + rule + ". Only auto heeds it."));
    } else if (!scenario.dispatches() && scenario.scheduler().name().equals("fifo")) {
      notices.accept(given.notice(" does not change the plans of fifo."));
    }
  }

  private void checkMasks(Setting masks) {
    if (scenario.fleet().tools().stream().allMatch(tool -> tool.maskStage().isEmpty())) {
      throw masks.error(
          "masks limits the copies of each mask, but no stage uses one. Put mask: true on the"
              + " aligner.");
    }
    if (!sharesMasks()) {
      notices.accept(
          masks.notice(
              " has no effect, since each lot has a mask of its own. Give lots.masks, or a mask"
                  + " column in a lot list."));
    }
  }

  private void checkRule(String rule) {
    Setting dispatch = keys.setting(ScenarioKeys.DISPATCH);
    if (!scenario.scheduler().name().equals(Schedulers.DEFAULT.name())) {
      notices.accept(
          keys.setting(ScenarioKeys.SCHEDULER)
              .notice(" plays no part in shifts that are dispatched."));
    }
    if (rule.equals("edd") && !scenario.supply().hasDueTimes()) {
      notices.accept(dispatch.notice(" is edd, but no lot has a due time, so it acts as fifo."));
    }
    if (rule.equals("same-mask") && !sharesMasks()) {
      notices.accept(
          dispatch.notice(" is same-mask, but no lots share a mask, so it acts as fifo."));
    }
  }

  private void checkSetups() {
    boolean hasFamilies = anyLot(mix -> mix.setups().isPresent(), lot -> lot.setup().isPresent());
    Setting steppers = keys.setting(ScenarioKeys.STEPPERS);
    if (scenario.fleet().needsSetups() && !hasFamilies) {
      notices.accept(
          steppers.notice(
              ": track-setup has no effect, since no lot names a family. Give lots.setups, or a"
                  + " setup column in a lot list."));
    }
    if (hasFamilies && !scenario.fleet().needsSetups()) {
      notices.accept(
          steppers.notice(
              ": none has a track-setup, so the lots' set-up families have no effect."));
    }
  }

  private boolean sharesMasks() {
    return anyLot(mix -> mix.masks().isPresent(), lot -> lot.mask().shared());
  }

  private boolean anyLot(Predicate<LotMix> generated, Predicate<LotTicket> listed) {
    return scenario.supply() instanceof Supply.Generated supply
        ? generated.test(supply.mix())
        : ((Supply.Listed) scenario.supply()).lots().stream().anyMatch(listed);
  }
}
