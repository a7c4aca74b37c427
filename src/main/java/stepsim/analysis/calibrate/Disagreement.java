package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.input.table.header.Header;
import stepsim.model.Millis;
import stepsim.model.Stage;
import stepsim.model.Tool;
import stepsim.output.words.Figures;

/**
 * Describes one way in which a user's scenario differs from what a log shows.
 *
 * @param stage the name of the stage, or "The mask change"
 * @param words the rest of a sentence that begins with {@code stage}
 * @param size the relative size of the difference, by which disagreements are sorted
 * @param isOfStructure whether the log uses chambers that the scenario lacks
 */
record Disagreement(String stage, String words, double size, boolean isOfStructure) {
  /**
   * Two times disagree only if they differ by more than this share, since a fit has small errors of
   * its own. It is a round figure set by judgement.
   */
  private static final double LEAST_SHARE = 0.03;

  /**
   * Two times must also differ by this many standard errors, which chance does about 3 times in
   * 1,000.
   */
  private static final double STANDARD_ERRORS = 3;

  /**
   * Returns the disagreements, with missing chambers first and then by falling size. Stages are
   * matched by name. If under half of the names match and both tools have the same number of
   * stages, they are matched by their place in the route.
   */
  static List<Disagreement> between(Tool given, FittedTool logged) {
    List<Stage> stages = given.stages();
    Map<String, Stage> byName = new LinkedHashMap<>();
    stages.forEach(stage -> byName.put(Header.simplify(stage.name()), stage));
    long named =
        logged.stages().stream()
            .filter(one -> byName.containsKey(Header.simplify(one.name())))
            .count();
    boolean byPlace = 2 * named < stages.size() && stages.size() == logged.stages().size();
    List<Disagreement> found = new ArrayList<>();
    for (int index = 0; index < logged.stages().size() && (byPlace || named > 0); index++) {
      FittedStage fitted = logged.stages().get(index);
      Stage stage = byPlace ? stages.get(index) : byName.remove(Header.simplify(fitted.name()));
      if (stage != null) {
        compare(stage, fitted).ifPresent(found::add);
      } else if (!fitted.isBuffer()) {
        found.add(
            new Disagreement(fitted.name(), "is in the log, but not in the scenario", 1, false));
      }
    }
    if (!byPlace && named > 0) {
      byName
          .values()
          .forEach(
              stage ->
                  found.add(
                      new Disagreement(
                          stage.name(), "is in the scenario, but not in the log", 1, false)));
    }
    maskChange(given, logged).ifPresent(found::add);
    found.sort(
        Comparator.comparing(Disagreement::isOfStructure)
            .thenComparingDouble(Disagreement::size)
            .reversed());
    return found;
  }

  /**
   * Compares the chambers of a stage and, if those agree, its mean time. A log need not use every
   * chamber, so only a scenario with too few chambers is certainly wrong.
   */
  private static Optional<Disagreement> compare(Stage stage, FittedStage fitted) {
    double given = stage.time().trueMean();
    double real = fitted.time().mean();
    if (stage.chambers() != fitted.chambers()) {
      String words =
          "has "
              + Figures.count(stage.chambers(), "chamber")
              + " in the scenario, but the log uses "
              + fitted.chambers();
      double size = Math.abs((double) fitted.chambers() / stage.chambers() - 1);
      return Optional.of(
          new Disagreement(stage.name(), words, size, stage.chambers() < fitted.chambers()));
    }
    return ofTime(stage.name(), given, real, fitted.time().range().standardError());
  }

  private static Optional<Disagreement> maskChange(Tool given, FittedTool logged) {
    return logged
        .aligner()
        .filter(aligner -> aligner.changesSeen() > 0)
        .flatMap(
            aligner ->
                ofTime("The mask change", (double) given.maskChange(), aligner.maskChange(), 0));
  }

  private static Optional<Disagreement> ofTime(
      String what, double given, double real, double standardError) {
    double difference = Math.abs(given - real);
    if (difference
        <= Math.max(Millis.SECOND, Math.max(LEAST_SHARE * real, STANDARD_ERRORS * standardError))) {
      return Optional.empty();
    }
    String words =
        "takes "
            + CalibrateWords.seconds(given)
            + " in the scenario, but "
            + CalibrateWords.seconds(real)
            + " in the log";
    return Optional.of(new Disagreement(what, words, difference / Math.max(given, real), false));
  }
}
