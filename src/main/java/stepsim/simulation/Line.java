package stepsim.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;

/** The inside of one stepper: its stations, in the order in which wafers pass them. */
final class Line {
  private final Station[] stations;
  private final MaskChanger maskChanger;
  private final Consumer<Wafer> exit;

  Line(Clock clock, Stepper stepper, Listener listener, Consumer<Wafer> exit) {
    this.exit = exit;
    maskChanger = new MaskChanger(clock, stepper.tool().maskChange());
    List<Station.Spec> specs = layOut(stepper, maskChanger);
    stations = new Station[specs.size()];
    Arrays.setAll(stations, i -> new Station(clock, this, i, specs.get(i), listener));
  }

  int length() {
    return stations.length;
  }

  Station station(int position) {
    return stations[position];
  }

  Station chambersOf(int stage) {
    return Arrays.stream(stations)
        .filter(station -> station.stage() == stage && !station.isBuffer())
        .findFirst()
        .orElseThrow();
  }

  MaskChanger maskChanger() {
    return maskChanger;
  }

  void expect(Carrier carrier) {
    for (Station station : stations) {
      station.expect(carrier);
    }
  }

  /** The carrier is docked, so all its wafers are in front of the first stage. */
  void enter(Carrier carrier) {
    for (Wafer wafer = carrier.firstWafer(stations.length); wafer != null; wafer = wafer.follower) {
      stations[0].arrive(wafer);
    }
  }

  void exit(Wafer wafer) {
    exit.accept(wafer);
  }

  private static List<Station.Spec> layOut(Stepper stepper, MaskChanger maskChanger) {
    Tool tool = stepper.tool();
    List<Station.Spec> specs = new ArrayList<>();
    for (int index = 0; index < tool.stages().size(); index++) {
      int places = tool.placesBefore(index);
      boolean finite = places != Tool.UNLIMITED;
      if (finite && places > 0) {
        specs.add(new Station.Spec(stepper.number(), index, true, places, true, Preparation.NONE));
      }
      Stage stage = tool.stages().get(index);
      Preparation preparation = stage.mask() ? maskChanger : Preparation.NONE;
      specs.add(
          new Station.Spec(stepper.number(), index, false, stage.chambers(), finite, preparation));
    }
    return specs;
  }
}
