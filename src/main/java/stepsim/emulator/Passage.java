package stepsim.emulator;

import stepsim.model.Lot;
import stepsim.model.Recipe;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/**
 * Holds the least times that one lot needs on one stepper, as if the lot had the tool to itself.
 * The lower bounds are built from these times.
 */
final class Passage {
  private final Tool tool;
  private final Recipe recipe;
  private final long[] work;

  private final long[] untilDone;
  private final long[] fromStart;

  /** This has an entry for each stage, and a last entry for the first wafer's finish. */
  private final long[] arrivals;

  Passage(Lot lot, Stepper stepper) {
    tool = stepper.tool();
    recipe = lot.recipeOn(stepper);
    int stages = tool.stages().size();
    work = new long[stages];
    long[] queueing = new long[stages];
    untilDone = new long[stages];
    fromStart = new long[stages];
    arrivals = new long[stages + 1];
    long oneWafer = tool.load();
    arrivals[0] = oneWafer;
    long theOthers = 0;
    for (int stage = 0; stage < stages; stage++) {
      int chambers = chambers(stage);
      work[stage] = lot.wafers() * recipe.time(stage) / chambers;
      queueing[stage] = (lot.wafers() - 1) / chambers * recipe.time(stage);
      oneWafer += recipe.time(stage);
      theOthers = Math.max(theOthers, queueing[stage]);
      untilDone[stage] = oneWafer + theOthers;
      arrivals[stage + 1] = oneWafer;
    }
    oneWafer = tool.unload() + tool.returnTrip();
    theOthers = 0;
    for (int stage = stages - 1; stage >= 0; stage--) {
      oneWafer += recipe.time(stage);
      theOthers = Math.max(theOthers, queueing[stage]);
      fromStart[stage] = oneWafer + theOthers;
    }
  }

  boolean skips(int stage) {
    return recipe.skips(stage);
  }

  /** Returns the least time from leaving the stocker until the lot is back. */
  long alone() {
    return tool.load() + fromStart[0];
  }

  /**
   * Returns the least time for which the lot takes room in the stepper, on a port or a side place.
   */
  long held() {
    return alone() - tool.returnTrip();
  }

  /**
   * Returns the least time for which the lot takes a port. The port is also taken during the move
   * onto it, and the move from a side place may be shorter than the move from the stocker.
   */
  long onPort() {
    long saved = tool.usesSidePlaces() ? Math.max(0, tool.load() - tool.sideMove()) : 0;
    return held() - saved;
  }

  /** Returns the least time from leaving the stocker until the stage has finished the lot. */
  long untilDone(int stage) {
    return untilDone[stage];
  }

  /** Returns the least time from the lot's start at the stage until the lot is back. */
  long fromStart(int stage) {
    return fromStart[stage];
  }

  /** Returns the lot's work at the stage divided by the stage's chambers, rounded down. */
  long work(int stage) {
    return work[stage];
  }

  /** Returns the time from leaving the stocker until the first wafer can start at the stage. */
  long firstArrival(int stage) {
    return arrivals[stage];
  }

  /**
   * Returns the least time that the stage stands idle before and during the lot, if the lot is
   * first.
   */
  long leadIn(int stage) {
    return chambers(stage) == 1 ? untilDone[stage] - work(stage) : firstArrival(stage);
  }

  /** Returns the least time that the lot needs beyond the stage's work, if the lot is last. */
  long runOut(int stage) {
    if (chambers(stage) == 1) {
      return fromStart[stage] - work(stage);
    }
    return lastWafersWayOut(stage);
  }

  /** Returns the time from a wafer's finish at the stage until the lot can be back. */
  long lastWafersWayOut(int stage) {
    return arrivals[arrivals.length - 1] - arrivals[stage + 1] + tool.unload() + tool.returnTrip();
  }

  private int chambers(int stage) {
    return tool.stages().get(stage).chambers();
  }
}
