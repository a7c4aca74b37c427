package stepsim.analysis.calibrate.fitting.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.A;
import static stepsim.analysis.calibrate.fitting.history.InventedTool.USUAL_GAP;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.analysis.calibrate.log.LoggedLot;

class ClearLotsTest {
  @Test
  void noLotOfABusyStretchShowsTheWay() {
    List<LoggedLot> lots = new InventedTool(4).lots(100, 0, lot -> 25, A).logged();

    ClearLots clear = clearLotsOf(lots.subList(20, 100));

    assertThat(clear.unhindered()).isEmpty();
  }

  @Test
  void noLotOfAToolWithOnePortShowsTheLoss() {
    ClearLots clear = clearLotsOf(new InventedTool(1).lots(50, 0, lot -> 25, A).logged());

    assertThat(clear.following()).isEmpty();
    assertThat(clear.unhindered()).hasSize(49);
  }

  @Test
  void theNoiseIsTheScatterOfTheLotsWithTheClocksRounding() {
    ClearLots clear = clearLotsOf(new InventedTool(4).mixedLots(600, USUAL_GAP, A).logged());

    assertThat(clear.noise()).isCloseTo(1_000 * Math.sqrt(1 + 1.0 / 6), withinPercentage(10));
  }

  private static ClearLots clearLotsOf(List<LoggedLot> lots) {
    History history = History.of(lots);
    return ClearLots.of(history, TimeSearch.best(history));
  }
}
