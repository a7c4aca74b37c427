package stepsim.scheduler.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Builds an order position by position, for the ants and the particles. Each position is filled
 * from the first few unplaced lots of the best order so far, so the new order resembles the best
 * one.
 */
interface Picker {
  /** The ant colonies choose among this many lots, and the particles do the same. */
  int CANDIDATES = 5;

  /** Chooses the lot for a position, and returns its index in the list of candidates. */
  int pick(List<Integer> candidates, int position);

  default int[] fill(int[] bestOrder) {
    List<Integer> unplaced = new ArrayList<>(Arrays.stream(bestOrder).boxed().toList());
    int[] order = new int[bestOrder.length];
    for (int position = 0; position < order.length; position++) {
      List<Integer> candidates = unplaced.subList(0, Math.min(CANDIDATES, unplaced.size()));
      order[position] = unplaced.remove(pick(candidates, position));
    }
    return order;
  }

  static int largest(double[] weights) {
    int largest = 0;
    for (int i = 1; i < weights.length; i++) {
      largest = weights[i] > weights[largest] ? i : largest;
    }
    return largest;
  }

  static int inProportion(double[] weights, UniformRandomProvider random) {
    // Building a library sampler's tables would take longer than this one draw among a few weights.
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = total * random.nextDouble();
    int index = 0;
    for (; index < weights.length - 1 && left >= weights[index]; index++) {
      left -= weights[index];
    }
    return index;
  }
}
