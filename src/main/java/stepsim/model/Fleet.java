package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stepsim.support.Internal;

/** All the steppers, as groups of identical tools. */
public record Fleet(List<Group> groups) {
  /** Identical steppers with consecutive numbers. */
  public record Group(int count, Tool tool) {}

  public Fleet {
    groups = List.copyOf(groups);
  }

  public int size() {
    return groups.stream().mapToInt(Group::count).sum();
  }

  public List<Stepper> steppers() {
    List<Stepper> steppers = new ArrayList<>();
    for (int kind = 0; kind < groups.size(); kind++) {
      Group group = groups.get(kind);
      for (int i = 0; i < group.count(); i++) {
        steppers.add(new Stepper(steppers.size() + 1, kind, group.tool()));
      }
    }
    return List.copyOf(steppers);
  }

  /**
   * Returns the stepper's position within its group, from 0. The position is used to stagger the
   * group's maintenance.
   */
  public int turnOf(Stepper stepper) {
    return stepper.number()
        - 1
        - groups.stream().limit(stepper.kind()).mapToInt(Group::count).sum();
  }

  /** Returns one tool for each group, in the order of the groups. */
  public List<Tool> tools() {
    return groups.stream().map(Group::tool).toList();
  }

  public boolean canBeDown() {
    return tools().stream().anyMatch(Tool::canBeDown);
  }

  /** Says whether any stepper has maintenance with a date, which a plan can allow for. */
  @Internal
  public boolean hasCalendar() {
    return tools().stream()
        .anyMatch(tool -> !new StopCalendar(tool.stops().maintenance(), 0).isEmpty());
  }

  /** Returns the stages of the first group's tool, followed by those of each later group's tool. */
  public List<Stage> stages() {
    return groups.stream().flatMap(group -> group.tool().stages().stream()).toList();
  }

  public List<String> stageNames() {
    return stages().stream().map(Stage::name).distinct().toList();
  }

  public boolean needsSetups() {
    return tools().stream().anyMatch(Tool::needsSetups);
  }

  public boolean usesSidePlaces() {
    return tools().stream().anyMatch(Tool::usesSidePlaces);
  }

  /**
   * Says whether a lot that is qualified for the given steppers is barred from some other stepper.
   * An empty set means that every stepper is qualified.
   */
  boolean hasSteppersBeside(Set<Integer> qualified) {
    return !qualified.isEmpty() && qualified.size() < size();
  }
}
