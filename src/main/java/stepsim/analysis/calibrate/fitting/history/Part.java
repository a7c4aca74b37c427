package stepsim.analysis.calibrate.fitting.history;

/** The three stages of the line that is fitted to a lot history, in their order. */
enum Part {
  WAY_IN("way-in"),
  BOTTLENECK("bottleneck"),
  WAY_OUT("way-out");

  private final String stageName;

  Part(String stageName) {
    this.stageName = stageName;
  }

  String stageName() {
    return stageName;
  }

  Sum timeOf(Recipe recipe) {
    return switch (this) {
      case WAY_IN -> recipe.wayIn();
      case BOTTLENECK -> recipe.pace();
      case WAY_OUT -> recipe.wayOut();
    };
  }
}
