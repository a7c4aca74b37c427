package stepsim.simulation;

import java.util.ArrayDeque;
import java.util.Queue;

/** The vehicles that all steppers share. Moves get one in the order in which they call. */
final class Vehicles {
  private final Queue<Move> calls = new ArrayDeque<>();
  private int free;

  Vehicles(int count) {
    free = count;
  }

  void call(Move move) {
    if (free > 0) {
      free--;
      move.drive();
    } else {
      calls.add(move);
    }
  }

  void cancel(Move move) {
    calls.remove(move);
  }

  void giveBack() {
    Move next = calls.poll();
    if (next == null) {
      free++;
    } else {
      next.drive();
    }
  }
}
