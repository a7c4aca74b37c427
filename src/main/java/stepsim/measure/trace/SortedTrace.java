package stepsim.measure.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import stepsim.model.Fleet;
import stepsim.simulation.event.Listener;

/** Hands on every event of a simulation in order of time, with few kept in memory. */
public final class SortedTrace {
  /** A wafer's stay is heard of when it ends, so this many events are held back to be sorted. */
  private static final int HELD_BACK = 200_000;

  private final List<TraceEvent> held = new ArrayList<>();
  private final Consumer<TraceEvent> out;

  private SortedTrace(Consumer<TraceEvent> out) {
    this.out = out;
  }

  /** The simulation must run to its end with the listener that it is given. */
  public static void play(Fleet fleet, Consumer<Listener> simulation, Consumer<TraceEvent> out) {
    SortedTrace trace = new SortedTrace(out);
    simulation.accept(new Tracer(fleet, trace::hear));
    trace.handOnAllBut(0);
  }

  private void hear(TraceEvent event) {
    held.add(event);
    if (held.size() == HELD_BACK + HELD_BACK / 2) {
      handOnAllBut(HELD_BACK);
    }
  }

  /** Events of one instant stay in the order in which they were heard of. */
  private void handOnAllBut(int latest) {
    held.sort((one, other) -> Long.compare(one.time(), other.time()));
    List<TraceEvent> earliest = held.subList(0, held.size() - latest);
    earliest.forEach(out);
    earliest.clear();
  }
}
