package stepsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stepsim.testing.Story;

/** Tiny stories of wafers in chambers. */
class WaferFlowTest {
  @Test
  void severalBlockedWafersFreedAtOneInstantAllMoveOn() {
    String tool =
        """
        steppers:
          - buffers: 0
            stages: [{name: a, chambers: 3, time: 1}, {name: b, chambers: 3, time: 1},
                     {name: c, chambers: 3, time: 10}]
        """;

    // At 12 min, three wafers leave c, three blocked in b follow, and three blocked in a follow
    // them.
    assertThat(Story.stays(tool, "lot,wafers\nA,9\n"))
        .containsExactlyInAnyOrder(
            "A0 a 0-1",
            "A1 a 0-1",
            "A2 a 0-1",
            "A3 a 1-2",
            "A4 a 1-2",
            "A5 a 1-2",
            "A6 a 2-12",
            "A7 a 2-12",
            "A8 a 2-12",
            "A0 b 1-2",
            "A1 b 1-2",
            "A2 b 1-2",
            "A3 b 2-12",
            "A4 b 2-12",
            "A5 b 2-12",
            "A6 b 12-22",
            "A7 b 12-22",
            "A8 b 12-22",
            "A0 c 2-12",
            "A1 c 2-12",
            "A2 c 2-12",
            "A3 c 12-22",
            "A4 c 12-22",
            "A5 c 12-22",
            "A6 c 22-32",
            "A7 c 22-32",
            "A8 c 22-32");
  }

  @Test
  void aFreeChamberWaitsForTheWaferThatItIsReservedFor() {
    String tool = "steppers: [{stages: [{name: a, chambers: 2, time: 1}, {name: b, time: 1}]}]";

    assertThat(Story.stays(tool, "lot,wafers,a\nS,1,9\nF,1,1\n"))
        .containsExactlyInAnyOrder("S0 a 0-9", "F0 a 0-1", "S0 b 9-10", "F0 b 10-11");
  }

  @Test
  void aLaterWaferPassesInAParallelChamber() {
    String tool =
        "steppers: [{stages: [{name: a, chambers: 2, time: 1}, {name: b, chambers: 2, time: 1}]}]";

    assertThat(Story.stays(tool, "lot,wafers,a\nS,1,9\nF,1,1\n")).contains("F0 b 1-2", "S0 b 9-10");
  }

  @Test
  void aZeroTimeStageStillNeedsItsChamber() {
    String tool =
        "steppers: [{buffers: 0, stages: [{name: a, time: 0}, {name: b, time: 0}, {name: c, time:"
            + " 4}]}]";

    assertThat(Story.stays(tool, "lot,wafers\nA,4\n"))
        .contains("A1 b 0-4", "A2 a 0-4", "A2 b 4-8", "A3 a 4-8", "A3 c 12-16");
  }

  @Test
  void theMaskIsChangedBeforeTheLotIsDockedAndKeptForALotThatSharesIt() {
    String tool = "steppers: [{load: 3, mask-change: 5, stages: [{name: x, time: 1, mask: true}]}]";

    assertThat(Story.stays(tool, "lot,wafers,mask\nA,1,R\nB,1,R\nR,1,\nC,1,\n"))
        .containsExactly("A0 x 5-6", "B0 x 6-7", "R0 x 12-13", "C0 x 18-19");
  }

  @Test
  void lotsWaitBehindOneThatIsNotYetReleased() {
    String tool = "steppers: [{stages: [{name: a, chambers: 2, time: 1}]}]";

    assertThat(Story.stays(tool, "lot,wafers,release\nA,1,7\nB,1,0\n"))
        .containsExactly("A0 a 7-8", "B0 a 7-8");
  }
}
