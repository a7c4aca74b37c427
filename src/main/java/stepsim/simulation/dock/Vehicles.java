package stepsim.simulation.dock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;

/**
 * The vehicles that all steppers share. Moves get one in the order in which they call. A stepper
 * with unlimited ports calls for one load at a time, or a whole shift's loads would hold up every
 * unload.
 */
final class Vehicles {
  private final Queue<Move> calls = new ArrayDeque<>();

  /** By stepper with unlimited ports and a load among the calls: the loads behind that one. */
  private final Map<Integer, Queue<Move>> nextLoads = new HashMap<>();

  private int free;

  Vehicles(int count) {
    free = count;
  }

  void call(Move move) {
    if (free > 0) {
      free--;
      move.drive();
    } else if (!move.loadsUnlimitedPorts()) {
      calls.add(move);
    } else if (nextLoads.containsKey(move.stepper())) {
      nextLoads.get(move.stepper()).add(move);
    } else {
      nextLoads.put(move.stepper(), new ArrayDeque<>());
      calls.add(move);
    }
  }

  /** Its stepper has halted, so all the moves of that stepper are cancelled with it. */
  void cancel(Move move) {
    calls.remove(move);
    nextLoads.remove(move.stepper());
  }

  void giveBack() {
    Move next = calls.poll();
    if (next == null) {
      free++;
      return;
    }
    if (next.loadsUnlimitedPorts()) {
      callNextLoad(next.stepper());
    }
    next.drive();
  }

  private void callNextLoad(int stepper) {
    Move load = requireNonNull(nextLoads.get(stepper)).poll();
    if (load == null) {
      nextLoads.remove(stepper);
    } else {
      calls.add(load);
    }
  }
}
