package stepsim.analysis.calibrate.log;

/** Holds a module as a row names it. A part is empty if the log has no column for it. */
record LoggedModule(String stage, String chamber) {
  /** Chambers may be numbered only within their stage, so stage COT and chamber 1 become COT-1. */
  String name() {
    if (chamber.isEmpty()) {
      return stage;
    }
    return chamber.startsWith(stage) ? chamber : stage + "-" + chamber;
  }
}
