package stepsim.analysis.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * Holds tools of a log that are alike, and so share one entry of the scenario's steppers.
 *
 * @param name empty if the log has a single tool
 * @param members the indexes of the kind's tools in the log
 * @param pooled one tool that rests on the evidence of all members
 * @param differences how the kind differs from the first kind
 */
record ToolKind(String name, List<Integer> members, FittedTool pooled, List<String> differences) {
  static List<ToolKind> of(Log log, List<FittedTool> tools) {
    List<String> names = ScenarioNames.ofSteppers(tools);
    return IntStream.range(0, tools.size())
        .mapToObj(
            index ->
                new ToolKind(
                    tools.size() == 1 ? "" : names.get(index),
                    List.of(index),
                    tools.get(index),
                    List.of()))
        .toList();
  }

  Stream<LoggedLot> lotsIn(Log log) {
    return members.stream().flatMap(index -> log.tools().get(index).lots().stream());
  }
}
