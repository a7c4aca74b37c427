package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stepsim.testing.ServerClient.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import stepsim.serve.PageServer;
import stepsim.testing.ServerClient;

/** The routes behind the page's sliders and pins. */
class WhatIfRoutesTest {
  private static final String FAB =
      """
      steppers:
        - ports: 2
          stages: [{name: coat, time: {uniform: [1, 2]}}, {name: expose, time: 1, mask: true}]
      lots: {per-shift: 6, yield: 30%}
      shifts: {count: 4, length: 2 h}
      replications: 4
      """;

  private final PageServer server = PageServer.start(0, Optional.empty());
  private final ServerClient client = new ServerClient(server.address());

  WhatIfRoutesTest() throws IOException {}

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void whatIfNarrowsDownToTheFiguresOfARun() {
    List<JsonNode> estimates = estimatesOf(FAB);
    JsonNode run = parse(client.send(client.post("run", FAB)).body());

    assertThat(estimates)
        .extracting(one -> one.get("replications").asInt())
        .containsExactly(1, 2, 3, 4, 4);
    assertThat(estimates.get(0).at("/figures/0/interval").asText()).isEmpty();
    assertThat(
            estimates
                .get(4)
                .at("/figures/0/values")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElseThrow())
        .isCloseTo(run.at("/metrics/wafers_per_hour/mean").asDouble(), within(1e-6));
  }

  @Test
  void whatIfGivesAGlanceAtTheFirstShiftOfALongRun() {
    String fab =
        "{steppers: [{stages: [{name: x, time: 1}]}], lots: {per-shift: 24, wafers: 25}, shifts:"
            + " {count: 60, warm-up: 1}, replications: 1}";

    List<JsonNode> estimates = estimatesOf(fab);

    assertThat(estimates)
        .extracting(one -> one.get("replications").asInt())
        .containsExactly(0, 1, 1);
    assertThat(estimates.get(0).at("/figures/0/mean").asText()).isEqualTo("50.00");
    assertThat(estimates.get(0).get("answer").asText()).isEmpty();
  }

  private List<JsonNode> estimatesOf(String fab) {
    return client
        .lines(client.post("page/what-if", fab))
        .map(ServerClient::parse)
        .filter(line -> line.has("estimate"))
        .map(line -> line.get("estimate"))
        .toList();
  }

  /** The differences are 1, 2 and 3, so the half-width is 4.303 / √3 = 2.48. */
  @Test
  void pinnedDesignsArePairedByReplication() {
    String figure =
        "[{\"key\":\"wafers_per_hour\",\"label\":\"\",\"mean\":\"\",\"interval\":\"\",\"values\":{\"1\":%d,\"2\":%d,\"3\":%d}}]";

    JsonNode answer =
        parse(
            client
                .send(
                    client.post(
                        "page/differences",
                        "{\"designs\":["
                            + figure.formatted(10, 50, 90)
                            + ","
                            + figure.formatted(11, 52, 93)
                            + "]}"))
                .body());

    assertThat(answer.at("/differences/1/0/mean").asText()).isEqualTo("+2.0");
    assertThat(answer.at("/differences/1/0/interval").asText()).isEqualTo("-0.5 to 4.5");
  }
}
