package stepsim.scheduler.cost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Workload;

/**
 * The steppers' tightest resources as one, on which a lot may be broken off for another. With the
 * most weight for its work first, that gives a bound on any weighted sum of the lots' returns
 * (Eastman, Even and Isaacs, 1964; with releases, Goemans, 1997).
 */
final class PooledFleet {

  // By lot.
  private final double[] work;
  private final double[] ready;

  /** From the middle of its work until it is back. */
  private final double[] secondHalf;

  private final int[] byReadiness;

  PooledFleet(Emulator emulator, List<Workload> workloads) {
    int lots = emulator.lots().size();
    double fleetSpeed = workloads.stream().mapToDouble(Workload::speed).sum();
    work = filled(lots);
    ready = filled(lots);
    secondHalf = filled(lots);
    for (int k = 0; k < workloads.size(); k++) {
      Workload workload = workloads.get(k);
      double share = workload.speed() / fleetSpeed;
      for (int lot = 0; lot < lots; lot++) {
        if (emulator.steppers().get(k).isQualifiedFor(lot)) {
          long release = emulator.lots().get(lot).release() - emulator.now();
          work[lot] = Math.min(work[lot], share * workload.of(lot));
          ready[lot] = Math.min(ready[lot], (double) workload.overheadFrom(release));
          secondHalf[lot] = Math.min(secondHalf[lot], workload.of(lot) / 2.0);
        }
      }
    }
    byReadiness =
        IntStream.range(0, lots)
            .boxed()
            .sorted(Comparator.comparingDouble(lot -> ready[lot]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** A time for each lot, such that no plan's returns have a smaller sum with these weights. */
  double[] returns(double[] weights) {
    double[] returns = secondHalf.clone();
    double[] left = work.clone();
    Queue<Integer> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(lot -> -weights[lot] / work[lot]));
    double time = ready[byReadiness[0]];
    for (int place = 0; place < byReadiness.length; place++) {
      int arriving = byReadiness[place];
      if (work[arriving] == 0) {
        returns[arriving] += ready[arriving];
      } else {
        waiting.add(arriving);
      }
      double next =
          place + 1 < byReadiness.length ? ready[byReadiness[place + 1]] : Double.POSITIVE_INFINITY;
      while (!waiting.isEmpty() && time < next) {
        int lot = waiting.element();
        double done = Math.min(left[lot], next - time);
        returns[lot] += (time + done / 2) * (done / work[lot]);
        left[lot] -= done;
        time = left[lot] == 0 ? time + done : next;
        if (left[lot] == 0) {
          waiting.remove();
        }
      }
      time = next;
    }
    return returns;
  }

  /** The lots, with the most weight for its work first. */
  int[] byWeightPerWork(double[] weights) {
    return IntStream.range(0, work.length)
        .filter(lot -> work[lot] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(lot -> -weights[lot] / work[lot]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * No plan has less of these lots' weight out, added up over a span of time.
   *
   * @param lots some of {@link #byWeightPerWork}, in that order
   */
  double unfinishedWeight(int[] lots, double[] weights, double from, double until) {
    double sum = 0;
    double start = ready[byReadiness[0]];
    for (int lot : lots) {
      sum += weights[lot] * (unfinishedShare(lot, from - start) - unfinishedShare(lot, until - start));
      start += work[lot];
    }
    return sum;
  }

  /** The share of its work that is left, added up from some time after its start onwards. */
  private double unfinishedShare(int lot, double sinceStart) {
    double left = Math.max(0, work[lot] - Math.max(0, sinceStart));
    return Math.max(0, -sinceStart) + left * left / work[lot] / 2;
  }

  private static double[] filled(int lots) {
    double[] times = new double[lots];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    return times;
  }
}
