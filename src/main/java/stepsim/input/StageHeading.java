package stepsim.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stepsim.model.Fleet;

/** The heading under which a stage's times are saved, so that they read back as that stage's. */
public final class StageHeading {
  private StageHeading() {}

  /** As in cool_time_min, unless another stage, such as "cool time", would take that. */
  public static String of(String stage, Fleet fleet) {
    Layout layout = LotListReader.layout(fleet);
    String field = Header.STAGE + Header.simplify(stage);
    String usual = stage + "_time_min";
    return Stream.of(usual, stage + " (min)", stage + " time (min)")
        .filter(
            heading ->
                layout.headers(List.of(heading), Map.of()).stream()
                    .anyMatch(header -> header.field().equals(field) && !header.unit().isEmpty()))
        .findFirst()
        .orElse(usual);
  }
}
