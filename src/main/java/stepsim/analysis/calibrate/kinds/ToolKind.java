package stepsim.analysis.calibrate.kinds;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Log;
import stepsim.analysis.calibrate.log.LogShape;
import stepsim.analysis.calibrate.log.LoggedLot;

/**
 * Holds tools of a log that are alike, and so share one entry of a scenario's steppers.
 *
 * @param name empty if the log has a single tool
 * @param members the indexes of the kind's tools in the log
 * @param pooled one tool that rests on the evidence of all members
 * @param differences how the kind differs from the first kind, in words such as "COAT has 3
 *     chambers, not 2"
 */
public record ToolKind(
    String name, List<Integer> members, FittedTool pooled, List<String> differences) {
  /** Puts each tool into the first kind that it does not differ from, or else into a new kind. */
  public static List<ToolKind> of(Log log, List<FittedTool> tools) {
    ToolDifferences differences = new ToolDifferences(log.shape());
    Iterator<String> names = names(tools);
    List<ToolKind> kinds = new ArrayList<>();
    for (int index = 0; index < tools.size(); index++) {
      FittedTool tool = tools.get(index);
      OptionalInt like =
          IntStream.range(0, kinds.size())
              .filter(kind -> differences.between(kinds.get(kind).pooled(), tool).isEmpty())
              .findFirst();
      if (like.isPresent()) {
        kinds.set(like.getAsInt(), kinds.get(like.getAsInt()).with(index, tools, log.shape()));
      } else {
        List<String> how =
            kinds.isEmpty() ? List.of() : differences.between(kinds.get(0).pooled(), tool);
        kinds.add(new ToolKind(names.next(), List.of(index), tool, how));
      }
    }
    FittedTool first = kinds.get(0).pooled();
    return kinds.stream()
        .map(kind -> kind.restated(differences.between(first, kind.pooled())))
        .toList();
  }

  public List<String> toolNamesIn(Log log) {
    return members.stream().map(index -> log.tools().get(index).name()).toList();
  }

  public Stream<LoggedLot> lotsIn(Log log) {
    return members.stream().flatMap(index -> log.tools().get(index).lots().stream());
  }

  /** Returns kind-1, kind-2 and so on, without any name that a tool already has. */
  private static Iterator<String> names(List<FittedTool> tools) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    tools.forEach(tool -> taken.add(tool.name().strip()));
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> tools.size() == 1 ? "" : "kind-" + number)
        .filter(name -> name.isEmpty() || !taken.contains(name))
        .iterator();
  }

  private ToolKind with(int member, List<FittedTool> tools, LogShape shape) {
    List<Integer> all = Stream.concat(members.stream(), Stream.of(member)).toList();
    return new ToolKind(
        name,
        all,
        PooledTool.of(all.stream().map(tools::get).toList(), shape).as(name),
        differences);
  }

  /** Pooling can blur a difference that was only just clear, and the earlier words then stay. */
  private ToolKind restated(List<String> latest) {
    return latest.isEmpty() ? this : new ToolKind(name, members, pooled, latest);
  }
}
