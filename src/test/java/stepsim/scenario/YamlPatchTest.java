package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.scenario.yaml.YamlJson;
import stepsim.scenario.yaml.YamlPatch;

class YamlPatchTest {

  private static final String TEXT =
      """
      # My fab 🙂
      steppers:
        - count: 2    # of one kind
          ports: 4
          stages:
            - {name: coat, time: 1}   # measured
            - {name: expose, time: 2}

      # The supply
      lots:
        per-shift: 10
      """;

  @Test
  void aChangedValueKeepsEveryComment() {
    assertThat(patched(TEXT, TEXT.replace("count: 2", "count: 12")))
        .isEqualTo(TEXT.replace("count: 2", "count: 12"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "time: 1}|time: {uniform: [1, 2]}}",
        "per-shift: 10|per-hour: 3",
        "'    ports: 4\n'|''",
        "'count: 2    # of one kind\n    '|''",
        "'      - {name: coat, time: 1}   # measured\n'|''",
        "'time: 2}\n'|'time: 2}\n      - {name: bake, time: 90 s}\n'",
        "'time: 2}\n'|'time: 2}\n    side-buffer: {places: 1}\n'",
        "'per-shift: 10\n'|'per-shift: 10\nnoise: 5%\n'"
      })
  void anEditComesOutAsAPersonWouldTypeIt(String before, String after) {
    String wanted = TEXT.replace(before, after);

    assertThat(wanted).isNotEqualTo(TEXT);
    assertThat(patched(TEXT, wanted)).isEqualTo(wanted);
  }

  @Test
  void aChangeUnderAnAliasLeavesTheAnchorAlone() {
    JsonNode wanted = tree("a: {x: 1}\nb: {x: 2}\n");

    YamlPatch.Result result = YamlPatch.apply("a: &same {x: 1}\nb: *same\n", wanted);

    assertThat(tree(result.text())).isEqualTo(wanted);
    assertThat(result.keepsLayout()).isFalse();
  }

  @Property(tries = 600, seed = "18")
  void anyEditOfAnExampleReadsBackAndKeepsItsOpeningComment(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String example =
        List.of("baseline", "hot-lots", "scanner-cell", "all-effects").get(random.nextInt(4));
    String text = Files.readString(Path.of("scenarios", example + ".yaml"));
    JsonNode wanted = tree(text);
    JsonNode parent = wanted;
    for (JsonNode child = wanted; child.isContainerNode() && random.nextInt(4) > 0; ) {
      parent = child;
      child = parent.valueStream().skip(random.nextInt(parent.size())).findFirst().orElseThrow();
    }
    edit(parent, random);

    YamlPatch.Result result = YamlPatch.apply(text, wanted);

    assertThat(tree(result.text())).isEqualTo(wanted);
    assertThat(result.text()).startsWith(text.lines().findFirst().orElseThrow());
  }

  private static void edit(JsonNode parent, Random random) {
    String value =
        List.of("7", "a: b", "# no comment", "[1", "it's \"so\"", "", "x, y", "*a", "日本")
            .get(random.nextInt(9));
    int place = random.nextInt(parent.size());
    int kind = random.nextInt(3);
    if (parent instanceof ArrayNode list) {
      switch (kind) {
        case 0 -> list.remove(place);
        case 1 -> list.add(value);
        default -> list.set(place, value);
      }
      return;
    }
    ObjectNode map = (ObjectNode) parent;
    String key = map.propertyStream().skip(place).findFirst().orElseThrow().getKey();
    if (kind == 0) {
      map.remove(key);
    } else {
      map.put(kind == 1 ? "new-key" : key, value);
    }
  }

  private static String patched(String text, String wanted) {
    return YamlPatch.apply(text, tree(wanted)).text();
  }

  private static JsonNode tree(String text) {
    return YamlJson.read(text).orElseThrow();
  }
}
