package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.model.Layer;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/**
 * The files that calibrate saves for a log with recipes work together, whatever the recipes are
 * called.
 */
class CalibratedLayersTest {
  private static final List<String> RECIPES = List.of("=1+1", "007", "Total", "via: a #2", "skip");

  @TempDir Path folder;

  @Slow
  @Test
  void theSavedLotsKeepTheirLayersAndEachLayerItsMasks() throws IOException {
    StringBuilder rows = new StringBuilder("lot,tool,recipe,mask,wafers,in (s),out (s)\n");
    for (int lot = 0; lot < 100; lot++) {
      int recipe = lot % RECIPES.size();
      int wafers = 3 + lot * 7 % 23;
      String mask = recipe == 0 ? "R0-" + lot % 2 : "R" + recipe;
      int start = 5_000 * lot;
      int end = start + 600 + (30 + 5 * recipe) * wafers;
      rows.append(
          "L%d,%d,%s,%s,%d,%d,%d\n"
              .formatted(lot, 1 + lot / 50, RECIPES.get(recipe), mask, wafers, start, end));
    }
    Path log = Fabs.write(folder, "log.csv", rows.toString());
    Path out = folder.resolve("out");

    JsonNode fit = Stepsim.call("calibrate", log, "--json", "--out", out).json();

    assertThat(fit.get("kinds")).hasSize(1);
    Scenario saved =
        Fabs.withLots(
            Files.readString(out.resolve("scenario.yaml")),
            Files.readString(out.resolve("lots.csv")));
    assertThat(saved.fleet().groups().get(0).names()).containsExactly("tool-1", "tool-2");
    List<Layer> layers =
        Fabs.tickets(saved).stream()
            .limit(RECIPES.size())
            .map(lot -> lot.layer().orElseThrow())
            .toList();
    assertThat(layers).extracting(Layer::name).isEqualTo(RECIPES);
    assertThat(layers.get(0).masks()).hasValue(2);
    assertThat(layers.get(1).mask()).contains("R1");
    Tool tool = saved.fleet().tools().get(0);
    assertThat(
            layers.stream()
                .mapToDouble(
                    layer ->
                        layer.route().timeAt(tool, tool.stages().get(1)).orElseThrow().trueMean())
                .toArray())
        .containsExactly(new double[] {30_000, 35_000, 40_000, 45_000, 50_000}, within(100.0));
  }
}
