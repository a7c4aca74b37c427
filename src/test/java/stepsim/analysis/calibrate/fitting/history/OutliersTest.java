package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.delay;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.seconds;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.fitting.FittedTool;
import stepsim.analysis.calibrate.log.Flaws;
import stepsim.analysis.calibrate.log.LoggedLot;

class OutliersTest {
  @Test
  void aStopIsFoundAndLeavesThePaceAlone() {
    FittedTool tool = new InventedTool(4).mixedLots(30, 0, A).stop(3_000).mixedLots(30, 0, A).fit();

    assertThat(tool.halts().stops()).hasSize(1);
    assertThat(tool.halts().meanLength()).isCloseTo(3_000_000, within(5_000.0));
    assertThat(seconds(tool, "A", Part.BOTTLENECK)).isCloseTo(40, within(0.1));
  }

  @Test
  void aTrackInThatWasLoggedLateIsNamedAndDoesNotShortenTheWay() {
    List<LoggedLot> lots =
        new ArrayList<>(new InventedTool(1).mixedLots(40, USUAL_GAP, A).logged());
    LoggedLot lot = lots.get(20);
    lots.set(
        20,
        new LoggedLot(
            lot.name(),
            lot.wafers(),
            lot.needs(),
            lot.start() + 500_000,
            lot.end(),
            lot.release(),
            22));
    Flaws flaws = new Flaws();

    FittedTool tool = InventedTool.fit(lots, flaws);

    assertThat(flaws.all()).containsExactly(new Flaws.Flaw(Flaws.Kind.ODD_TIME, 1, 22));
    assertThat(delay(tool, "A")).isCloseTo(560, within(2.0));
  }

  @Test
  void theQueueOfALogsFirstLotIsNoStop() {
    List<LoggedLot> lots = new InventedTool(6).mixedLots(20, 0, A).mixedLots(80, 3_000, A).logged();

    FittedTool tool = InventedTool.fit(lots.subList(10, 100), new Flaws());

    assertThat(tool.halts().stops()).isEmpty();
    assertThat(delay(tool, "A")).isCloseTo(560, within(2.0));
  }
}
