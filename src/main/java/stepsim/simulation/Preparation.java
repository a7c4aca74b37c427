package stepsim.simulation;

/** What a reserved chamber needs before it can take its wafer. It ends by opening the chamber. */
interface Preparation {
  Preparation NONE = Chamber::open;

  void prepare(Chamber chamber);
}
