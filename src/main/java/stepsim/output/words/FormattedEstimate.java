package stepsim.output.words;

import stepsim.measure.Metric;
import stepsim.study.Estimate;

/** An estimate as a reader sees it, with only the digits that its interval justifies. */
public record FormattedEstimate(Estimate estimate, double scale, String unit, int decimals) {

  public FormattedEstimate(Estimate estimate, double scale, String unit) {
    this(estimate, scale, unit, Figures.decimalsFor(estimate, scale));
  }

  public static FormattedEstimate of(Metric metric, Estimate estimate) {
    return switch (metric.unit()) {
      case SHARE -> share(estimate);
      case SHARE_OR_MORE -> load(estimate);
      case SIGNED_PERCENT -> percent(estimate);
      default -> number(estimate);
    };
  }

  public static FormattedEstimate number(Estimate estimate) {
    return new FormattedEstimate(estimate, 1, "");
  }

  public static FormattedEstimate share(Estimate estimate) {
    return new FormattedEstimate(estimate, 100, "%");
  }

  /**
   * Gives a load to a tenth of a point at most. Its replications can agree far more closely than
   * that, but they share the error of their method.
   */
  public static FormattedEstimate load(Estimate estimate) {

    FormattedEstimate share = share(estimate);
    return share.decimals() <= 1
        ? share
        : new FormattedEstimate(roundedOutwards(estimate, 3), 100, "%", 1);
  }

  /**
   * Widens the interval to so many decimals, so that it does not vanish where it is shown with few.
   */
  public static Estimate roundedOutwards(Estimate estimate, int decimals) {
    double units = Math.pow(10, decimals);
    return new Estimate(
        estimate.mean(),
        estimate
            .interval()
            .map(
                range ->
                    Figures.stored(range.halfWidth()).signum() == 0
                        ? range
                        : new Estimate.Interval(
                            Math.floor(units * range.low()) / units,
                            Math.ceil(units * range.high()) / units)));
  }

  public static FormattedEstimate percent(Estimate estimate) {
    return new FormattedEstimate(estimate, 1, "%");
  }

  /** For a column whose figures are to add up. */
  public FormattedEstimate withDecimals(int other) {
    return new FormattedEstimate(estimate, scale, unit, other);
  }

  public String mean() {
    return digits(estimate.mean()) + unit;
  }

  /** For a difference. */
  public String signedMean() {
    return Figures.signed(scale * estimate.mean(), decimals) + unit;
  }

  /** Empty with one replication. */
  public String interval() {
    return estimate.interval().map(this::ends).orElse("");
  }

  /** For a note under the mean. */
  public String intervalInWords() {
    String ends = interval();
    return ends.contains(" to ") ? "95% interval " + ends : ends;
  }

  public String withInterval() {
    return estimate.interval().isEmpty() ? mean() : mean() + " (" + intervalInWords() + ")";
  }

  private String ends(Estimate.Interval range) {
    if (Figures.stored(range.halfWidth()).signum() == 0) {
      return "no spread";
    }
    return digits(range.low()) + " to " + digits(range.high()) + unit;
  }

  private String digits(double value) {
    return Figures.fixed(scale * value, decimals);
  }
}
