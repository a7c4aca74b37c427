package stepsim.simulation;

/** Something that a stop halts, and that goes on where it stood. */
interface Haltable {
  void halt();

  void resume();
}
