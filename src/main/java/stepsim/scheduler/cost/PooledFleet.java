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
 * A simplified fleet for {@link CostBound}. The steppers' tightest resources are pooled into one
 * fast resource, on which a lot may be interrupted for another. No real plan does better than the
 * best plan for that resource, which is simply to work on the lot with the most weight per unit of
 * work. This bounds any weighted sum of the lots' returns (Eastman, Even and Isaacs, 1964; with
 * releases, Goemans, 1997).
 */
final class PooledFleet {

  // By lot, these are its time on the pooled resource, and the soonest that this time can start.
  private final double[] work;
  private final double[] ready;

  /** A lot is back at least this long after the middle of its work on a real stepper. */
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
          ready[lot] = Math.min(ready[lot], (double) workload.overheadOf(lot, release));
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

  /**
   * Returns a time for each lot, such that no plan has a smaller weighted sum of returns. Each time
   * is the mean time at which the lot's work is done, plus the lot's second half.
   */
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

  /** Returns the lots that have any work, with the most weight per unit of work first. */
  int[] byWeightPerWork(double[] weights) {
    return IntStream.range(0, work.length)
        .filter(lot -> work[lot] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(lot -> -weights[lot] / work[lot]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Returns a lower bound on the weight of the unfinished lots, integrated over a span of time. A
   * lot that is half done counts with half its weight.
   *
   * @param lots These are some of the lots of {@link #byWeightPerWork}, in that order.
   */
  double unfinishedWeight(int[] lots, double[] weights, double from, double until) {
    double sum = 0;
    double start = ready[byReadiness[0]];
    for (int lot : lots) {
      sum +=
          weights[lot] * (unfinishedShare(lot, from - start) - unfinishedShare(lot, until - start));
      start += work[lot];
    }
    return sum;
  }

  /**
   * Integrates the unfinished share of a lot's work over all time from {@code sinceStart} on, where
   * 0 is the start of the lot's work.
   */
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
