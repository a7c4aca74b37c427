package stepsim.analysis.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import stepsim.analysis.calibrate.fitting.FittedStage;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.input.Limits;
import stepsim.input.table.header.Header;
import stepsim.output.words.SafeText;

/** Turns the names of a log into names that a scenario accepts. Ordinary names stay as they are. */
final class ScenarioNames {
  /** A name is cut to this length, which leaves room for a number that tells it from another. */
  private static final int LONGEST = Limits.NAME_LENGTH - 20;

  private ScenarioNames() {}

  static String of(String logged) {
    String cut = shortened(SafeText.inert(logged).strip());
    return cut.isEmpty() ? "unnamed" : cut;
  }

  /** Cuts a name that is so long that a number could not be added to it. */
  static String shortened(String name) {
    int length = Math.min(name.codePointCount(0, name.length()), LONGEST / 2);
    return name.length() <= LONGEST ? name : name.substring(0, name.offsetByCodePoints(0, length));
  }

  /**
   * Returns a name for each tool's stepper. A small number already means a stepper's position, so a
   * tool that the log calls 2 becomes tool-2.
   */
  static List<String> ofSteppers(List<FittedTool> tools) {
    List<String> names =
        tools.stream()
            .map(tool -> of(tool.name()))
            .map(name -> isPosition(name, tools.size()) ? "tool-" + name : name)
            .toList();
    return distinct(names, UnaryOperator.identity());
  }

  /** Returns the scenario's name for each stage, by the log's name. */
  static Map<String, String> ofStages(FittedTool tool) {
    List<String> logged = tool.stages().stream().map(FittedStage::name).toList();
    List<String> names =
        distinct(logged.stream().map(ScenarioNames::of).toList(), Header::simplify);
    Map<String, String> byLoggedName = new LinkedHashMap<>();
    for (int index = 0; index < logged.size(); index++) {
      byLoggedName.put(logged.get(index), names.get(index));
    }
    return byLoggedName;
  }

  private static boolean isPosition(String name, int steppers) {
    return name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= steppers;
  }

  /** Numbers the names that a scenario would take for an earlier one, as in "LT1 (2)". */
  private static List<String> distinct(List<String> names, UnaryOperator<String> comparedAs) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<String> distinct = new ArrayList<>();
    for (String wanted : names) {
      String name = wanted;
      for (int number = 2; !taken.add(comparedAs.apply(name)); number++) {
        name = wanted + " (" + number + ")";
      }
      distinct.add(name);
    }
    return distinct;
  }
}
