package stepsim.trace;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import stepsim.model.Fleet;
import stepsim.simulation.event.Listener;

/** Hands on every event of a simulation in order of time, with few kept in memory. */
public final class SortedTrace {
  /** A wafer's stay is heard of when it ends, so this many events are held back to be sorted. */
  private static final int HELD_BACK = 200_000;

  private record Heard(TraceEvent event, long turn) {}

  private final PriorityQueue<Heard> held =
      new PriorityQueue<>(
          Comparator.comparingLong((Heard one) -> one.event().time())
              .thenComparingLong(Heard::turn));
  private final Consumer<TraceEvent> out;
  private long heard;

  private SortedTrace(Consumer<TraceEvent> out) {
    this.out = out;
  }

  /** The simulation must run to its end with the listeners that it is given. */
  public static void play(
      Fleet fleet, Consumer<List<Listener>> simulation, Consumer<TraceEvent> out) {
    SortedTrace trace = new SortedTrace(out);
    simulation.accept(List.of(new Tracer(fleet, trace::hear)));
    while (!trace.held.isEmpty()) {
      out.accept(trace.held.remove().event());
    }
  }

  private void hear(TraceEvent event) {
    held.add(new Heard(event, heard++));
    if (held.size() > HELD_BACK) {
      out.accept(held.remove().event());
    }
  }
}
