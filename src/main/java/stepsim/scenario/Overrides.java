package stepsim.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import stepsim.input.InputException;
import stepsim.input.Problems;
import stepsim.scenario.yaml.YamlTree;

/**
 * Applies overrides in turn, and says where one replaces another. That is read off the tree, since
 * a key has many spellings: a stage by name or by position, or a section as a whole.
 */
final class Overrides {
  private final YamlTree root;
  private final Problems problems;
  private final List<Applied> applied = new ArrayList<>();

  /** An override, with those of its single values that are still in the tree. */
  private record Applied(KeyOverride override, List<YamlTree> standing) {}

  private Overrides(YamlTree root, Problems problems) {
    this.root = root;
    this.problems = problems;
  }

  static void apply(List<KeyOverride> overrides, YamlTree root, Problems problems) {
    Overrides all = new Overrides(root, problems);
    overrides.forEach(override -> problems.check(() -> all.add(override)));
  }

  private void add(KeyOverride later) {
    YamlTree value = later.applyTo(root);
    Set<YamlTree> present = Collections.newSetFromMap(new IdentityHashMap<>());
    root.nodes().forEach(present::add);
    for (Applied earlier : applied) {
      if (earlier.standing().removeIf(node -> !present.contains(node))) {
        report(earlier, later);
      }
    }
    List<YamlTree> leaves = value.nodes().filter(node -> node.children().isEmpty()).toList();
    applied.add(new Applied(later, new ArrayList<>(leaves)));
  }

  /** A factor that is undone would label designs with values that they do not have. */
  private void report(Applied replaced, KeyOverride later) {
    KeyOverride earlier = replaced.override();
    boolean wholly = replaced.standing().isEmpty();
    if (later.role() == KeyOverride.Role.CHOICE) {
      if (earlier.role() == KeyOverride.Role.CHOICE) {
        throw new KeyClash(earlier, later);
      }
      // The setting still holds for today's fleet, so it is not without effect.
      return;
    }
    if (wholly && earlier.role() == KeyOverride.Role.FACTOR) {
      throw new InputException(
          later.origin(),
          "this would undo the factor " + earlier.dottedPath() + ". Give each key once.");
    }
    if (!earlier.equals(later)) {
      problems.doubt(
          earlier.origin()
              + (wholly ? ": this" : ": a part of this")
              + " has no effect, since "
              + later.origin()
              + " replaces it.");
    }
  }
}
