package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stepsim.model.Fleet;
import stepsim.model.Scenario;
import stepsim.model.SideBuffer;
import stepsim.model.Tool;
import stepsim.output.words.Figures;

/**
 * What each stepper of a design has.
 *
 * @param sidePlaces absent if the steppers keep those that the scenario gives them
 */
public record DockSize(int ports, OptionalInt sidePlaces) {
  static final DockSize UNLIMITED = of(Tool.UNLIMITED);

  static DockSize of(int ports) {
    return new DockSize(ports, OptionalInt.empty());
  }

  DockSize withPorts(int other) {
    return new DockSize(other, sidePlaces);
  }

  /** Gives this dock to one kind of stepper or, if none is named, to all. */
  Scenario in(Scenario scenario, Optional<SizedKind> kind) {
    if (kind.isEmpty()) {
      return scenario.copy().eachTool(this::on).build();
    }
    List<Fleet.Group> groups = new ArrayList<>(scenario.fleet().groups());
    Fleet.Group own = groups.get(kind.get().index());
    groups.set(kind.get().index(), own.withTool(on(own.tool())));
    return scenario.copy().fleet(new Fleet(groups)).build();
  }

  String inWords() {
    String words = Figures.count(ports, "port");
    if (sidePlaces.isEmpty()) {
      return words;
    }
    int places = sidePlaces.getAsInt();
    return words + " and " + (places == 0 ? "no side place" : Figures.count(places, "side place"));
  }

  /** Where it is clear that a bare number counts ports. */
  String briefly() {
    return sidePlaces.isEmpty() ? String.valueOf(ports) : inWords();
  }

  private Tool on(Tool tool) {
    SideBuffer own = tool.sideBuffer();
    return tool.withPorts(ports)
        .withSideBuffer(new SideBuffer(sidePlaces.orElse(own.places()), own.move()));
  }
}
