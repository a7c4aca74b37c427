package stepsim.analysis.shared;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import stepsim.model.Fleet;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Summary;
import stepsim.study.Estimate;
import stepsim.study.GroupLoad;

/** Shows the sets of steppers that some lots are confined to, with their loads. */
public final class GroupTables {
  private static final int ROWS_IN_TERMINAL = 5;

  /** Longer cells would push the figures off an 80-column terminal. */
  private static final int LONGEST_CELL = 32;

  private final List<GroupLoad> groups;
  private final Fleet fleet;

  /** The groups come tightest first. */
  public GroupTables(List<GroupLoad> groups, Fleet fleet) {
    this.groups = groups;
    this.fleet = fleet;
  }

  /** Adds each group with its steppers and layers. The caller gives the form of the load. */
  public void addTo(ArrayNode array, BiConsumer<ObjectNode, Estimate> putLoad) {

    for (GroupLoad group : groups) {
      ObjectNode node = array.addObject();
      group.steppers().forEach(node.putArray("steppers")::add);
      Json.putStepperNames(node, fleet, group.steppers());
      group.layers().forEach(node.putArray("layers")::add);
      putLoad.accept(node, group.load());
    }
  }

  public DataTable<GroupLoad> table() {
    return new DataTable<>(groups)
        .text("steppers", group -> String.join(" ", labels(group)))
        .text("layers", group -> String.join(", ", group.layers()))
        .estimate("load", GroupLoad::load);
  }

  /** Adds a table of the tightest few. One group alone would only repeat the fleet's load. */
  public void addTo(Summary summary, Function<Estimate, String> load, String whereAllAre) {
    if (groups.size() < 2) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    boolean hasLayers = groups.stream().anyMatch(group -> !group.layers().isEmpty());
    rows.add(List.of("Steppers", hasLayers ? "Layers tied to them" : "", "Load"));
    for (GroupLoad group : groups.subList(0, Math.min(ROWS_IN_TERMINAL, groups.size()))) {
      rows.add(List.of(steppers(group), layers(group), load.apply(group.load())));
    }
    summary.blankLine().table(rows);
    if (groups.size() > ROWS_IN_TERMINAL) {
      summary.paragraph(
          "The tightest "
              + ROWS_IN_TERMINAL
              + " of "
              + Figures.count(groups.size(), "group")
              + " are shown; "
              + whereAllAre
              + " has them all.");
    }
  }

  /** Names a group's steppers in a few words. */
  public String steppers(GroupLoad group) {
    return group.steppers().size() == fleet.size() ? "all" : brief(labels(group));
  }

  /** Names a group's layers in a few words. */
  public String layers(GroupLoad group) {
    return brief(group.layers());
  }

  private List<String> labels(GroupLoad group) {
    return fleet.labelsOf(Set.copyOf(group.steppers()));
  }

  /** Returns as many names as fit, and counts the rest. */
  private static String brief(List<String> names) {
    String words = String.join(", ", names);
    for (int shown = Math.min(names.size() - 1, LONGEST_CELL);
        shown > 0 && words.length() > LONGEST_CELL;
        shown--) {
      words =
          String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " more";
    }
    return StringUtils.abbreviateMiddle(words, "...", LONGEST_CELL);
  }
}
