package stepsim.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepsim.support.Internal;

/**
 * How some lots depart from the times that the stages have themselves. Stages are given by name.
 *
 * @param times the time per wafer, in place of the stage's own
 * @param skips the stages that the wafers leave out
 * @param onKinds the same for single kinds of tool, by the kind's name. It goes before the others
 */
public record Route(
    Map<String, Distribution> times, Set<String> skips, Map<String, Route> onKinds) {
  /** Wafers on this route visit every stage, and take the stage's own time. */
  public static final Route USUAL = new Route(Map.of(), Set.of(), Map.of());

  public Route {
    times = Map.copyOf(times);
    skips = Set.copyOf(skips);
    onKinds = Map.copyOf(onKinds);
  }

  public boolean isUsual() {
    return times.isEmpty() && skips.isEmpty() && onKinds.isEmpty();
  }

  /** Returns what holds only for one kind of tool. */
  @Internal
  public Route on(Tool tool) {
    return onKinds.isEmpty() || tool.name().isEmpty()
        ? USUAL
        : onKinds.getOrDefault(tool.name().get(), USUAL);
  }

  /** Says whether this route gives the stage a time or skips it, apart from {@link #onKinds}. */
  @Internal
  public boolean sets(String stage) {
    return times.containsKey(stage) || skips.contains(stage);
  }

  /** Returns the time at a stage of a tool. There is none if the stage is skipped. */
  public Optional<Distribution> timeAt(Tool tool, Stage stage) {
    Route ofKind = on(tool);
    Route route = ofKind.sets(stage.name()) ? ofKind : this;
    return route.skips.contains(stage.name())
        ? Optional.empty()
        : Optional.of(route.times.getOrDefault(stage.name(), stage.time()));
  }

  /** Returns this route without what it says of some stages, on any kind of tool. */
  @Internal
  public Route without(Set<String> stages) {
    Map<String, Distribution> otherTimes = new HashMap<>(times);
    otherTimes.keySet().removeAll(stages);
    Set<String> otherSkips = new HashSet<>(skips);
    otherSkips.removeAll(stages);
    Map<String, Route> otherKinds = new HashMap<>(onKinds);
    otherKinds.replaceAll((kind, route) -> route.without(stages));
    otherKinds.values().removeIf(Route::isUsual);
    return new Route(otherTimes, otherSkips, otherKinds);
  }

  /** Returns a route in which the other route replaces this one wherever it says something. */
  @Internal
  public Route replacedBy(Route other) {
    Set<String> replaced = new HashSet<>(other.times.keySet());
    replaced.addAll(other.skips);
    Route rest = without(replaced);
    Map<String, Distribution> allTimes = new HashMap<>(rest.times);
    allTimes.putAll(other.times);
    Set<String> allSkips = new HashSet<>(rest.skips);
    allSkips.addAll(other.skips);
    Map<String, Route> allKinds = new HashMap<>(rest.onKinds);
    other.onKinds.forEach((kind, route) -> allKinds.merge(kind, route, Route::replacedBy));
    return new Route(allTimes, allSkips, allKinds);
  }

  /**
   * Returns this route with the planned time in place of each time that is drawn per wafer. A time
   * that several kinds of tool share is replaced if any of them draws it per wafer.
   */
  Route steadyOn(List<Tool> tools) {
    Map<String, Distribution> steady = new HashMap<>(times);
    for (Tool tool : tools) {
      for (Stage stage : tool.stages()) {
        if (stage.perWafer()) {
          steady.computeIfPresent(stage.name(), (name, time) -> time.steady());
        }
      }
    }
    Map<String, Route> steadyKinds = new HashMap<>(onKinds);
    for (Tool tool : tools) {
      tool.name()
          .ifPresent(
              kind ->
                  steadyKinds.computeIfPresent(
                      kind, (name, route) -> route.steadyOn(List.of(tool))));
    }
    return new Route(steady, skips, steadyKinds);
  }
}
