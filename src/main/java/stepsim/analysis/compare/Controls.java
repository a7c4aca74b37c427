package stepsim.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.analysis.shared.ScenarioWords;
import stepsim.analysis.sweep.Grid;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.output.words.Names;
import stepsim.scenario.KeyOverride;

/** The ways to run a fab that {@code compare} sets side by side: objectives and dispatch rules. */
public final class Controls {

  private static final String NO_DISPATCH = "none";
  private static final String LOOK_AHEAD = "auto";

  private record Control(String dispatch, String objective) {}

  private Controls() {}

  /**
   * The scenario's own way, under each of the objectives, and then the rules. Of those, only auto
   * and none heed an objective, so each of the others is run once.
   *
   * @param objectives if there are none, the scenario's
   * @param reader reads the scenario with further overrides
   */
  public static Grid grid(
      Scenario scenario,
      List<String> objectives,
      List<String> rules,
      Function<List<KeyOverride>, Scenario> reader) {
    String own = scenario.dispatch().orElse(NO_DISPATCH);
    String first = objectives.isEmpty() || !scenario.dispatches() ? own : LOOK_AHEAD;
    List<String> aims =
        objectives.isEmpty() ? List.of(scenario.scheduler().objective()) : objectives;
    Set<Control> controls = new LinkedHashSet<>();
    for (String rule : Stream.concat(Stream.of(first), rules.stream()).toList()) {
      boolean heeds =
          rule.equals(LOOK_AHEAD)
              || (rule.equals(NO_DISPATCH) && !scenario.scheduler().name().equals("fifo"));
      for (String objective : heeds ? aims : List.of(SchedulerChoice.MAKESPAN)) {
        controls.add(new Control(rule, objective));
      }
    }
    List<Grid.Point> points = new ArrayList<>();
    for (Control control : controls) {
      List<KeyOverride> overrides =
          List.of(
              new KeyOverride("--dispatch " + control.dispatch(), "dispatch", control.dispatch()),
              new KeyOverride(
                  "--objectives " + control.objective(),
                  "scheduler.objective",
                  control.objective()));
      points.add(
          new Grid.Point(
              List.of(control.dispatch(), control.objective()), reader.apply(overrides)));
    }
    return new Grid(List.of("dispatch", "objective"), points);
  }

  /** As in "planned for tardiness", or "dispatched by edd". */
  static String name(Scenario design) {
    boolean searches = !design.dispatches() && !design.scheduler().name().equals("fifo");
    return searches ? "planned for " + Names.objective(design) : ScenarioWords.control(design);
  }
}
