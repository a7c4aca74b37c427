package stepsim.analysis.check;

import java.util.List;
import stepsim.measure.capacity.CapacityModel;

final class LeftOut {
  static List<String> of(CapacityModel model) {
    return List.of();
  }
}
