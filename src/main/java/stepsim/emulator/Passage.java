package stepsim.emulator;

import stepsim.model.Lot;
import stepsim.model.Recipe;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** The least times that one lot needs on one stepper, as if it had the tool to itself. */
final class Passage {
  private final Tool tool;
  private final long[] work;

  // By stage: the least time from leaving the stocker until that stage is done with the lot, and
  // from its start there until the lot is back.
  private final long[] untilDone;
  private final long[] fromStart;

  /** By stage, and one beyond the last. */
  private final long[] arrivals;

  Passage(Lot lot, Stepper stepper) {
    tool = stepper.tool();
    Recipe recipe = lot.recipeOn(stepper);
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

  /** From leaving the stocker until it is back. */
  long alone() {
    return tool.load() + fromStart[0];
  }

  /** How long the stepper holds it, on a port or beside one. */
  long held() {
    return alone() - tool.returnTrip();
  }

  /** How long it holds a port. From a side place, the way onto the port may be shorter. */
  long onPort() {
    long saved = tool.usesSidePlaces() ? Math.max(0, tool.load() - tool.sideMove()) : 0;
    return held() - saved;
  }

  long untilDone(int stage) {
    return untilDone[stage];
  }

  long fromStart(int stage) {
    return fromStart[stage];
  }

  /** Its work per chamber, rounded down. */
  long work(int stage) {
    return work[stage];
  }

  /** From leaving the stocker until its first wafer can start at the stage. */
  long firstArrival(int stage) {
    return arrivals[stage];
  }

  /** The time that a stage loses before and during the lot, if it is the first to come. */
  long leadIn(int stage) {
    return chambers(stage) == 1 ? untilDone[stage] - work(stage) : firstArrival(stage);
  }

  /** The time that passes beyond the stage's work, if the lot is the last to come. */
  long runOut(int stage) {
    if (chambers(stage) == 1) {
      return fromStart[stage] - work(stage);
    }
    return lastWafersWayOut(stage);
  }

  /** From a wafer's finish at the stage until the lot can be back. */
  long lastWafersWayOut(int stage) {
    return arrivals[arrivals.length - 1] - arrivals[stage + 1] + tool.unload() + tool.returnTrip();
  }

  private int chambers(int stage) {
    return tool.stages().get(stage).chambers();
  }
}
