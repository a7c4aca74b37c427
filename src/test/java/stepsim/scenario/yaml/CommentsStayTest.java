package stepsim.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Edits a scenario in which each comment names what it belongs to. */
class CommentsStayTest {
  private static final String TEXT =
      """
      # The whole cell
      name: cell  # beside name
      steppers:
        # above old
        - name: old  # beside old
          # above ports
          ports: 4  # beside ports
          stages:
            # above coat
            - {name: coat, time: 1}  # beside coat
            # above bake
            - name: bake  # beside bake
              time: 2
            - {name: expose, time: {uniform: [1, 2]}}  # beside expose
        # above new
        - name: new  # beside new
          stages:
            - {name: scan, time: 3}  # beside scan
            # above develop
            - {name: develop, time: 4}
      lots:
        per-shift: 40  # beside per-
        # above yield
        yield: 80%  # beside yield
      shifts: {
        count: 6,  # beside count
        length: 12 h  # beside length
      }
      """;
  private static final String FLOW =
      """
      # The whole cell
      {
        name: cell,  # beside name
        steppers: [
          # above old
          {name: old, ports: 4, stages: [  # beside old
            # above coat
            {name: coat, time: 1},  # beside coat
            {name: bake, time: 2}  # beside bake
          ]},
          {name: new, stages: [{name: scan, time: 3}]}  # beside new
        ],
        lots: {
          per-shift: 40,  # beside per-
          # above yield
          yield: 80%  # beside yield
        },
        shifts: {count: 6}  # beside count
      }
      """;
  private static final Pattern COMMENT = Pattern.compile("# (above|beside) (\\S+)");

  @Property(tries = 300, seed = "32")
  void afterAnyEditsEachCommentIsStillAtWhatItNames(@ForAll long seed) {
    Random random = new Random(seed);
    String text = TEXT;
    for (int round = 0; round < 4; round++) {
      JsonNode wanted = tree(text);
      edit(wanted, random);
      YamlPatch.Result result = YamlPatch.apply(text, wanted);
      text = result.text();

      assertThat(tree(text)).isEqualTo(wanted);
      assertThat(result.keepsLayout()).as(text).isTrue();
      assertCommentsInPlace(TEXT, text, wanted);
    }
  }

  /** Between brackets some edits cost comments, and the page then asks the user first. */
  @Property(tries = 300, seed = "32")
  void inFlowStyleTheValuesAreRightAndCommentsStayUnlessTheResultSaysOtherwise(@ForAll long seed) {
    Random random = new Random(seed);
    String text = FLOW;
    for (int round = 0; round < 4; round++) {
      JsonNode wanted = tree(text);
      edit(wanted, random);

      YamlPatch.Result result = YamlPatch.apply(text, wanted);

      assertThat(tree(result.text())).isEqualTo(wanted);
      if (result.keepsLayout()) {
        assertCommentsInPlace(text, result.text(), wanted);
      }
      text = result.text();
    }
  }

  @Test
  void inFlowStyleANewValueCostsNoComment() {
    JsonNode wanted = tree(FLOW);
    ((ObjectNode) wanted.at("/steppers/0/stages/1")).put("time", "7");

    assertThat(YamlPatch.apply(FLOW, wanted))
        .isEqualTo(new YamlPatch.Result(FLOW.replace("time: 2", "time: 7"), true));
  }

  @Test
  void aValueThatIsWrittenAnewSaysThatItsCommentsAreLost() {
    JsonNode wanted = tree(TEXT);
    ((ObjectNode) wanted.get("shifts")).put("warm-up", "1");

    YamlPatch.Result result = YamlPatch.apply(TEXT, wanted);

    assertThat(result.keepsLayout()).isFalse();
    assertThat(result.text()).contains("# beside yield").doesNotContain("# beside count");
  }

  @Test
  void aScenarioInJsonStaysJson() {
    JsonNode wanted = tree("{name: my fab, lots: {per-hour: 2.50, yield: 80%}}");

    String text =
        YamlPatch.apply("{\"name\": \"fab\",\n \"lots\": {\"per-shift\": 4}}", wanted).text();

    assertThat(text)
        .isEqualTo("{\"name\": \"my fab\",\n \"lots\": {\"per-hour\":2.50,\"yield\":\"80%\"}}");
  }

  private static void assertCommentsInPlace(String before, String text, JsonNode values) {
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      Matcher comment = COMMENT.matcher(lines.get(line));
      if (comment.find()) {
        String owner = comment.group(1).equals("above") ? lines.get(line + 1) : lines.get(line);
        assertThat(owner.replaceFirst("#.*", "")).as(text).contains(comment.group(2));
      }
    }
    for (MatchResult comment : COMMENT.matcher(before).results().toList()) {
      boolean ownerIsLeft = values.toString().contains('"' + comment.group(2));
      assertThat(text.contains(comment.group())).as(text).isEqualTo(ownerIsLeft);
    }
  }

  private static void edit(JsonNode tree, Random random) {
    ArrayNode kinds = (ArrayNode) tree.get("steppers");
    ObjectNode kind = (ObjectNode) kinds.get(random.nextInt(kinds.size()));
    ArrayNode list = random.nextBoolean() ? kinds : (ArrayNode) kind.get("stages");
    int place = random.nextInt(list.size());
    ObjectNode lots = (ObjectNode) tree.get("lots");
    String number = String.valueOf(1 + random.nextInt(9));
    switch (random.nextInt(7)) {
      case 0 -> list.insert(Math.max(0, place - 1), list.remove(place));
      case 1 -> list.remove(list.size() > 1 ? place : -1);
      case 2 -> ((ObjectNode) kind.at("/stages/0")).put("time", number);
      case 3 -> ((ObjectNode) tree.get("shifts")).put("count", number);
      case 4 -> lots.put("per-hour", number).remove("per-shift");
      case 5 -> kind.remove("ports");
      default -> kind.put("load", number);
    }
  }

  private static JsonNode tree(String text) {
    return YamlJson.read(text).orElseThrow();
  }
}
