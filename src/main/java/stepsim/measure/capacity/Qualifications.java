package stepsim.measure.capacity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import stepsim.model.Dedication;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.LotType;
import stepsim.model.Stepper;

/**
 * Which steppers can get each lot, and what share of such lots each kind of tool is expected to
 * run. Not thread-safe.
 */
final class Qualifications {
  private final List<Stepper> steppers;
  private final Set<Integer> present;
  private final Dedication dedication;
  private final double[] speedsByKind;
  private final Map<Set<Integer>, Access> known = new HashMap<>();

  /** The work that a lot brings to one kind of tool. */
  interface WorkOnKind {
    double of(LotTicket lot, int kind);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its shares are only read.
  private record Access(Set<Integer> steppers, double[] sharesByKind) {}

  /** A stepper takes lots in proportion to its kind's speed, unless it never comes. */
  Qualifications(Fleet fleet, double[] speedsByKind) {
    this.speedsByKind = speedsByKind;
    steppers = fleet.steppers();
    present = fleet.present();
    dedication = new Dedication(fleet);
  }

  /** Returns the steppers that are there. */
  Set<Integer> present() {
    return present;
  }

  /** Returns the qualified steppers that are there. If none is, it returns those that are not. */
  Set<Integer> steppersOf(LotTicket lot) {
    return accessOf(lot).steppers();
  }

  /** Returns the share of such lots that each kind of tool is expected to run. */
  double[] sharesByKind(LotTicket lot) {
    return lot.isDedicated() && speedsByKind.length > 1
        ? byKind(dedication.chances(lot, 0))
        : accessOf(lot).sharesByKind();
  }

  /** Returns the mix that one kind of tool gets. A kind that gets no lot is judged by all lots. */
  List<LotType> mixOn(int kind, List<LotType> types) {
    double[] shares =
        types.stream().mapToDouble(type -> type.share() * sharesByKind(type.lot())[kind]).toArray();
    double total = Arrays.stream(shares).sum();
    if (total == 0) {
      return types;
    }
    return IntStream.range(0, shares.length)
        .filter(index -> shares[index] > 0)
        .mapToObj(index -> new LotType(shares[index] / total, types.get(index).lot()))
        .toList();
  }

  /**
   * Divides the lots over the sets of steppers that can get them, and gives each set's work on each
   * stepper of the fleet. No control can move a dedicated lot, so it counts where chance puts it.
   */
  Map<Set<Integer>, double[]> work(List<LotType> types, WorkOnKind onKind) {
    return divide(types, lot -> onEachKind(lot, onKind));
  }

  private Map<Set<Integer>, double[]> divide(
      List<LotType> types, Function<LotTicket, double[]> onEachKind) {
    Map<Set<Integer>, double[]> work = new LinkedHashMap<>();
    double[] bound = new double[steppers.size()];
    for (LotType type : types) {
      LotTicket lot = type.lot();
      double[] byKind = onEachKind.apply(lot);
      if (lot.isDedicated()) {
        double[] chances = dedication.chances(lot, 0);
        add(bound, index -> type.share() * chances[index] * byKind[steppers.get(index).kind()]);
      } else {
        add(
            work.computeIfAbsent(steppersOf(lot), unused -> new double[steppers.size()]),
            index -> type.share() * byKind[steppers.get(index).kind()]);
      }
    }
    for (int index = 0; index < bound.length; index++) {
      if (bound[index] > 0) {
        work.computeIfAbsent(Set.of(index + 1), unused -> new double[bound.length])[index] +=
            bound[index];
      }
    }
    return work;
  }

  private static void add(double[] sums, IntToDoubleFunction value) {
    Arrays.setAll(sums, index -> sums[index] + value.applyAsDouble(index));
  }

  /** Does the same as if each lot that is free to went to the kind that suits it best. */
  Map<Set<Integer>, double[]> leastWork(List<LotType> types, WorkOnKind onKind) {
    return divide(
        types,
        lot -> {
          double[] work = onEachKind(lot, onKind);
          if (!lot.isDedicated()) {
            double[] shares = accessOf(lot).sharesByKind();
            double least = Double.POSITIVE_INFINITY;
            for (int kind = 0; kind < work.length; kind++) {
              least = shares[kind] > 0 ? Math.min(least, work[kind]) : least;
            }
            Arrays.fill(work, least);
          }
          return work;
        });
  }

  private double[] onEachKind(LotTicket lot, WorkOnKind onKind) {
    double[] work = new double[speedsByKind.length];
    Arrays.setAll(work, kind -> onKind.of(lot, kind));
    return work;
  }

  private Access accessOf(LotTicket lot) {
    return known.computeIfAbsent(
        lot.steppers(),
        unused -> {
          List<Integer> qualified =
              steppers.stream().map(Stepper::number).filter(lot::mayRunOn).toList();
          List<Integer> there = qualified.stream().filter(present::contains).toList();
          Set<Integer> able = Set.copyOf(there.isEmpty() ? qualified : there);
          double[] speeds = new double[steppers.size()];
          able.forEach(
              number -> speeds[number - 1] = speedsByKind[steppers.get(number - 1).kind()]);
          return new Access(able, byKind(speeds));
        });
  }

  /** Adds up the steppers' parts by kind, as shares of the whole. */
  private double[] byKind(double[] bySteppers) {
    double[] parts = new double[speedsByKind.length];
    steppers.forEach(stepper -> parts[stepper.kind()] += bySteppers[stepper.number() - 1]);
    double total = Arrays.stream(parts).sum();
    return Arrays.stream(parts).map(part -> part / total).toArray();
  }
}
