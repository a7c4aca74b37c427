package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.table.header.Header;

/** Names stages by what their modules' names share, such as COT for COT-1 and COT-2. */
final class StageNames {
  /** Matches the ending that numbers a chamber, as in COT-1, COT01 or COT-A. */
  private static final Pattern CHAMBER_NUMBER =
      Pattern.compile("(?<=.)([-_.#/ ]+\\p{L}|[-_.#/ ]*\\d+)$");

  private static final int MOST_LISTED = 4;

  private StageNames() {}

  /**
   * Returns a name for each stage. Two stages whose modules are named alike list their modules. A
   * second stage on the very same modules is called a second visit.
   *
   * @param logged the modules of each stage
   */
  static List<String> of(List<List<LoggedModule>> logged) {
    List<List<String>> modules = logged.stream().map(StageNames::namesOf).toList();
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (List<String> own : modules) {
      String stem = commonName(own);
      boolean isAmbiguous =
          modules.stream()
              .anyMatch(
                  other -> Collections.disjoint(own, other) && commonName(other).equals(stem));
      String name = isAmbiguous ? listed(own) : stem;
      String unique = name.isEmpty() ? "step " + (names.size() + 1) : name;
      for (int visit = 2; !taken.add(Header.simplify(unique)); visit++) {
        unique = name + " visit " + visit;
      }
      names.add(unique);
    }
    return names;
  }

  /** Where the log has a column for the step and one for the chamber, the step names the stage. */
  private static List<String> namesOf(List<LoggedModule> modules) {
    List<String> steps = modules.stream().map(LoggedModule::stage).distinct().toList();
    boolean hasBoth =
        steps.size() == 1
            && modules.stream().noneMatch(one -> one.stage().isEmpty() || one.chamber().isEmpty());
    // The ending keeps a step such as CHILL2 from losing its own number to the stem.
    return hasBoth
        ? List.of(steps.get(0) + "-1")
        : modules.stream().map(LoggedModule::name).sorted().toList();
  }

  static String stem(String module) {
    return module.matches("\\d+") ? module : CHAMBER_NUMBER.matcher(module).replaceFirst("");
  }

  private static String commonName(List<String> modules) {
    List<String> stems = modules.stream().map(StageNames::stem).distinct().toList();
    return stems.size() == 1 ? stems.get(0) : listed(modules);
  }

  private static String listed(List<String> modules) {
    return modules.stream().limit(MOST_LISTED).collect(Collectors.joining("+"));
  }
}
