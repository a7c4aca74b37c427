package stepsim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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

  /** A stepper's place among those of its group, from 0, by which its maintenance is staggered. */
  public int turnOf(Stepper stepper) {
    return stepper.number()
        - 1
        - groups.stream().limit(stepper.kind()).mapToInt(Group::count).sum();
  }

  /** One for each group. */
  public List<Tool> tools() {
    return groups.stream().map(Group::tool).toList();
  }

  public boolean canBeDown() {
    return tools().stream().anyMatch(Tool::canBeDown);
  }

  /** The stages of every kind of tool, in order. */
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

  /** Says whether lots that are qualified for these steppers are kept from some other. */
  boolean hasSteppersBeside(Set<Integer> qualified) {
    return !qualified.isEmpty() && qualified.size() < size();
  }
}
