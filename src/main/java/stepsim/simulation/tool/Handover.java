package stepsim.simulation.tool;

/** How a wafer gets into the chamber that is ready for it. It ends with a fetch and a receive. */
interface Handover {
  Handover AT_ONCE =
      chamber -> {
        chamber.fetch();
        chamber.receive();
      };

  void bringWaferTo(Chamber chamber);
}
