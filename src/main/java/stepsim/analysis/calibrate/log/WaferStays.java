package stepsim.analysis.calibrate.log;

import java.util.List;

/**
 * Says when each wafer of a tool was at each stage. Wafers are numbered lot by lot, and lots in
 * their order in the {@link ToolLog}. A stay that the log lacks has estimated times, so that counts
 * of the wafers in a stage stay right; {@link StageStays#isLogged} tells such a stay from a real
 * one.
 */
public final class WaferStays {
  private final List<StageStays> stages;

  /** Holds the number of each lot's first wafer, followed by the number of all wafers. */
  private final int[] firstWafers;

  private final int lots;
  private final boolean namesRecipes;

  WaferStays(List<StageStays> stages, int[] firstWafers, int lots, boolean namesRecipes) {
    this.namesRecipes = namesRecipes;
    this.stages = stages;
    this.firstWafers = firstWafers;
    this.lots = lots;
  }

  /** Returns the stages in the order of the route. */
  public List<StageStays> stages() {
    return stages;
  }

  /** Says whether the lots' layers are recipes that the log names, and not just their routes. */
  public boolean namesRecipes() {
    return namesRecipes;
  }

  public int lots() {
    return lots;
  }

  public int wafers() {
    return firstWafers[lots];
  }

  /**
   * Returns the number of the lot's first wafer. A lot's wafers end just before {@code
   * firstWafer(lot + 1)}, which may also be asked for the last lot.
   */
  public int firstWafer(int lot) {
    return firstWafers[lot];
  }

  WaferStays head(int count) {
    return new WaferStays(stages, firstWafers, count, namesRecipes);
  }
}
