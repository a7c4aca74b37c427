package stepsim.simulation.tool;

/** What a reserved chamber needs before it can take its wafer. It ends by opening the chamber. */
interface Preparation {
  Preparation NONE = Chamber::open;

  void prepare(Chamber chamber);

  /** The reservation is off, so the chamber must not be opened. */
  default void cancel() {}

  /** A chamber is free, and no wafer asks for it. */
  default void whileUnreserved() {}
}
