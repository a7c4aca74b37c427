package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.model.Fleet;
import stepsim.model.Tool;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.StepperWords;

/** Every design gives all tools the same dock, which a user with unlike tools would not expect. */
final class MixedDocks {
  private MixedDocks() {}

  /** Returns a warning if the scenario's tools differ in something that the designs make equal. */
  static Optional<ResultWarning> warning(Fleet fleet, PortSearch search) {
    List<String> ports = values(fleet, tool -> Names.limit(tool.ports()));
    List<String> places = values(fleet, tool -> String.valueOf(tool.sideBuffer().places()));
    List<String> differences = new ArrayList<>();
    if (ports.size() > 1) {
      differences.add(Names.alternatives(ports) + " ports");
    }
    if (places.size() > 1 && search.weighsSidePlaces()) {
      differences.add(Names.alternatives(places) + " side places");
    }
    if (differences.isEmpty()) {
      return Optional.empty();
    }
    return ResultWarning.one(
        "docks_differ",
        "The tools' docks differ: they have "
            + String.join(", and ", differences)
            + ". Every design here gives all tools the same, so some tools may need less than is"
            + " recommended. To size one kind of tool alone, use sweep with a factor such as "
            + StepperWords.keyOfKind(fleet, 0)
            + ".ports=2..4.");
  }

  private static List<String> values(Fleet fleet, Function<Tool, String> value) {
    return fleet.tools().stream().map(value).distinct().toList();
  }
}
