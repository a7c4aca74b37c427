package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.LotType;
import stepsim.model.Scenario;
import stepsim.model.Stepper;

/** The sets of steppers that some lots are confined to. */
public final class StepperGroups {
  private final List<Stepper> steppers;
  private final Map<Set<Integer>, List<LotTicket>> lotsBySet = new LinkedHashMap<>();

  /**
   * The load of some steppers, from the lots that can run nowhere else.
   *
   * @param steppers their numbers, in order
   */
  public record Load(List<Integer> steppers, double share) {
    public Load times(double factor) {
      return new Load(steppers, factor * share);
    }
  }

  /** Finds the sets of a scenario, without working out any capacity. */
  public static StepperGroups of(Scenario scenario) {
    Fleet fleet = scenario.fleet();
    double[] anySpeeds = fleet.tools().stream().mapToDouble(tool -> 1).toArray();
    return new StepperGroups(fleet, new Qualifications(fleet, anySpeeds), scenario.mix().types());
  }

  StepperGroups(Fleet fleet, Qualifications qualifications, List<LotType> types) {
    steppers = fleet.steppers();
    for (LotType type : types) {
      lotsBySet
          .computeIfAbsent(qualifications.steppersOf(type.lot()), unused -> new ArrayList<>())
          .add(type.lot());
    }
  }

  /** Returns the steppers that some lots wait for, because none of theirs is there. */
  List<Integer> awaited(Set<Integer> present) {
    return lotsBySet.keySet().stream()
        .flatMap(Set::stream)
        .filter(number -> !present.contains(number))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Gives steppers their mean speed if they are of one kind and may run the same lots. They differ
   * only by chance, and the unluckiest of them would otherwise pass for the limit.
   */
  double[] evenedOut(double[] speeds) {
    record Role(int kind, List<Boolean> isInSet) {}
    Map<Role, List<Integer>> alike = new HashMap<>();
    for (Stepper stepper : steppers) {
      List<Boolean> isInSet =
          lotsBySet.keySet().stream().map(set -> set.contains(stepper.number())).toList();
      alike
          .computeIfAbsent(new Role(stepper.kind(), isInSet), unused -> new ArrayList<>())
          .add(stepper.number() - 1);
    }
    double[] even = new double[speeds.length];
    for (List<Integer> indexes : alike.values()) {
      double mean = indexes.stream().mapToDouble(index -> speeds[index]).average().orElseThrow();
      indexes.forEach(index -> even[index] = mean);
    }
    return even;
  }

  /**
   * Returns the load of each set, tightest first. Sets that overlap can be tighter together than
   * each alone, so the steppers that limit the fleet count as a set too.
   *
   * @param work the work of one lot of the mix, by the sets of steppers that can get it
   * @param speeds each stepper's lots per hour, after its stops
   */
  public List<Load> loads(
      double lotsPerHour, Capacity capacity, Map<Set<Integer>, double[]> work, double[] speeds) {
    Set<Set<Integer>> sets = new LinkedHashSet<>(lotsBySet.keySet());
    if (!capacity.steppers().isEmpty()) {
      sets.add(Set.copyOf(capacity.steppers()));
    }
    WorkSharing sharing = new WorkSharing(work, speeds);
    return sets.stream()
        .map(sharing::rateOf)
        .map(group -> new Load(group.steppers(), lotsPerHour / group.rate()))
        .sorted(Comparator.comparingDouble(Load::share).reversed())
        .toList();
  }

  /**
   * Names the layers whose lots can run only on these steppers. That includes a dedicated layer of
   * which only some lots are bound to them. A name that is true of only some of its products comes
   * with the product, as in P1/gate.
   */
  public List<String> layersOn(List<Integer> group) {
    Set<Integer> members = Set.copyOf(group);
    List<Layer> inside = new ArrayList<>();
    Set<String> alsoElsewhere = new HashSet<>();
    lotsBySet.forEach(
        (set, lots) -> {
          boolean isInside = members.containsAll(set);
          boolean overlaps = !Collections.disjoint(members, set);
          for (Layer layer : lots.stream().flatMap(lot -> lot.layer().stream()).toList()) {
            if (isInside || (overlaps && layer.dedicated())) {
              inside.add(layer);
            } else {
              alsoElsewhere.add(layer.name());
            }
          }
        });
    return inside.stream()
        .map(
            layer ->
                layer.name().isEmpty() || alsoElsewhere.contains(layer.name())
                    ? layer.label()
                    : layer.name())
        .distinct()
        .toList();
  }
}
