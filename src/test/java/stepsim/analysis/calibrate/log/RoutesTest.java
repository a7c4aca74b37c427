package stepsim.analysis.calibrate.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stepsim.testing.Logs;

/** The steps that turn rows into stages, routes and layers. */
class RoutesTest {
  private final StringBuilder rows = new StringBuilder();
  private int clock;

  /**
   * Adds a lot whose wafers take these modules, one after another, where # stands for 1 or 2 in
   * turn.
   */
  private void lot(String name, int wafers, String... route) {
    for (int wafer = 0; wafer < wafers; wafer++) {
      for (String module : route) {
        String own = module.replace("#", String.valueOf(1 + wafer % 2));
        rows.append("%s,%d,%s,%d,%d\n".formatted(name, wafer, own, clock, clock + 50));
        clock += 52;
      }
    }
  }

  private ToolLog read(String header) {
    return Logs.read(header + ",in (s),out (s)\n" + rows).tools().get(0);
  }

  private static List<String> stages(ToolLog tool) {
    return tool.stays().orElseThrow().stages().stream().map(StageStays::name).toList();
  }

  private static List<String> layers(ToolLog tool) {
    return tool.lots().stream().map(lot -> lot.needs().layer().orElse("")).distinct().toList();
  }

  @Test
  void aRareRouteAddsItsStagesAndBecomesALayer() {
    for (int lot = 0; lot < 12; lot++) {
      lot(
          "L" + lot,
          4,
          lot == 5
              ? new String[] {"ADH", "BCT#", "COT#", "EXP"}
              : new String[] {"ADH", "COT#", "EXP"});
    }
    ToolLog tool = read("lot,wafer,module");

    assertThat(stages(tool)).containsExactly("ADH", "BCT", "COT", "EXP");
    assertThat(layers(tool)).containsExactly("without BCT", "all stages");
  }

  @Test
  void routesOfOneLengthThatSkipDifferentStagesAreToldApart() {
    for (int lot = 0; lot < 12; lot++) {
      lot(
          "L" + lot,
          4,
          lot % 2 == 0 ? new String[] {"A", "B#", "C#", "E"} : new String[] {"A", "C#", "D#", "E"});
    }
    ToolLog tool = read("lot,wafer,module");

    assertThat(stages(tool)).containsExactly("A", "B", "C", "D", "E");
    assertThat(layers(tool)).containsExactly("without D", "without B");
  }

  @Test
  void aLostRowOfALoneWaferIsNoRoute() {
    for (int lot = 0; lot < 12; lot++) {
      lot("L" + lot, 1, "A", "B", "C");
    }
    String text = rows.toString().replaceFirst("L5,0,B,.*\n", "");
    Log log = Logs.read("lot,wafer,module,in (s),out (s)\n" + text);

    assertThat(layers(log.tools().get(0))).containsExactly("");
    assertThat(log.flaws().all())
        .extracting(Flaws.Flaw::kind)
        .containsExactly(Flaws.Kind.SKIPS_STAGE);
  }

  @Test
  void aLoadLockAtBothEndsIsTwoStagesAndDoesNotSplitThePass() {
    for (int lot = 0; lot < 12; lot++) {
      lot("L" + lot, 2, "LL", "PM#", "LL");
    }
    ToolLog tool = read("lot,wafer,module");

    assertThat(stages(tool)).containsExactly("LL", "PM", "LL visit 2");
    assertThat(tool.lots()).hasSize(12);
  }

  @Test
  void aLotThatComesAgainIsAFurtherLot() {
    for (int lot = 0; lot < 12; lot++) {
      lot("L" + lot % 6, 2, "A", "B#", "C");
    }

    assertThat(read("lot,wafer,module").lots())
        .extracting(LoggedLot::name)
        .hasSize(12)
        .contains("L0", "L0 (2)");
  }

  @Test
  void aModuleThatIsListedUnderTwoStepsIsOneModule() {
    for (int lot = 0; lot < 12; lot++) {
      lot("L" + lot, 4, "CHILL1,CPL0#", "COAT,COT0#", "CHILL2,CPL0#");
    }
    ToolLog tool = read("lot,wafer,step,module");
    List<StageStays> stages = tool.stays().orElseThrow().stages();

    assertThat(stages(tool)).containsExactly("CHILL1", "COAT", "CHILL2");
    assertThat(stages.get(2).modules().toArray()).isEqualTo(stages.get(0).modules().toArray());
  }

  @Test
  void aToolWhoseWafersTakeItsStagesInAnyOrderIsRefusedAsNoLine() {
    Random random = new Random(1);
    for (int lot = 0; lot < 30; lot++) {
      List<String> middle = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F"));
      Collections.shuffle(middle, random);
      middle.add(0, "IN");
      middle.add("OUT");
      lot("L" + lot, 3, middle.toArray(String[]::new));
    }

    assertThatThrownBy(() -> read("lot,wafer,module"))
        .hasMessageContaining("many routes, and is no line");
  }
}
