package stepsim.simulation.stops;

/** Something that a stop halts, and that goes on where it stood. */
public interface Haltable {
  void halt();

  void resume();
}
