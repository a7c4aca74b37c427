package stepsim.report;

import stepsim.study.Estimate;

/** An estimate as a reader sees it, with only the digits that its interval justifies. */
record Shown(Estimate estimate, double scale, String unit) {
  static Shown number(Estimate estimate) {
    return new Shown(estimate, 1, "");
  }

  static Shown share(Estimate estimate) {
    return new Shown(estimate, 100, "%");
  }

  static Shown percent(Estimate estimate) {
    return new Shown(estimate, 1, "%");
  }

  String mean() {
    return digits(estimate.mean()) + unit;
  }

  /** For a difference. */
  String signedMean() {
    return Figures.signed(scale * estimate.mean(), Figures.decimalsFor(estimate, scale)) + unit;
  }

  /** Empty with one replication. */
  String interval() {
    return estimate.interval().map(this::ends).orElse("");
  }

  /** For a note under the mean. */
  String intervalInWords() {
    String ends = interval();
    return ends.contains(" to ") ? "95% interval " + ends : ends;
  }

  String withInterval() {
    return estimate.interval().isEmpty() ? mean() : mean() + " (" + intervalInWords() + ")";
  }

  private String ends(Estimate.Interval range) {
    if (Figures.stored(range.halfWidth()).signum() == 0) {
      return "no spread";
    }
    return digits(range.low()) + " to " + digits(range.high()) + unit;
  }

  private String digits(double value) {
    return Figures.fixed(scale * value, Figures.decimalsFor(estimate, scale));
  }
}
