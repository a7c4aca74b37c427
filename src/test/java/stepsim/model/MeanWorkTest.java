package stepsim.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepsim.api.Study;
import stepsim.testing.Fabs;

class MeanWorkTest {

  private static final Scenario FAB =
      Study.builder("fab")
          .steppers(1, 2)
          .handling(Duration.ofMinutes(2), Duration.ofMinutes(3), Duration.ZERO)
          .stage("coat", 2, Duration.ofMinutes(2))
          .aligner("expose", Duration.ofMinutes(2))
          .set("lots", "{per-shift: 24, wafers: 5}")
          .set("shifts", "{count: 2, length: 8 h}")
          .build()
          .scenario();

  @Test
  void aListsOwnTimesCanMoveTheBottleneck() {
    LotTicket usual = LotTicket.of("A", 3, Mask.ownedBy("A"), 0);
    LotTicket slow =
        new LotTicket(
            "B",
            1,
            Mask.ownedBy("B"),
            Optional.empty(),
            0,
            0,
            OptionalLong.empty(),
            1,
            Set.of(),
            Map.of("coat", Fabs.minutes(18)));
    Tool tool = FAB.fleet().tools().get(0);

    MeanWork generated = FAB.meanWork(tool);
    MeanWork listed = FAB.copy().listing(List.of(usual, slow)).build().meanWork(tool);

    assertThat(generated.bottleneck()).isEqualTo(1);
    assertThat(generated.stay(5)).isEqualTo(Fabs.minutes(2 + 2 + 2 + 3 + 4 * 2));
    // Three wafers take 2 min and one takes 18, which is 6 min on average, on two chambers.
    assertThat(listed.bottleneck()).isZero();
    assertThat(listed.pace()).isEqualTo(Fabs.minutes(3));
    assertThat(MeanWork.of(generated.tool(), slow).pace()).isEqualTo(Fabs.minutes(9));
  }

  @Test
  void aSupplyByTheShiftStatesItsRateAndASaturatingOneDoesNot() {
    Demand saturating = FAB.copy().supply(FAB.demand().saturated()).build().demand();

    assertThat(FAB.demand().lotsPerHour()).hasValue(3.0);
    assertThat(saturating.lotsPerHour()).isEmpty();
    // The aligner does 240 wafers in a shift.
    assertThat(saturating.lotsPerBatch(FAB.fleet())).isEqualTo(48);
  }
}
