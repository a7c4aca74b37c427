package stepsim.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepsim.input.InertCell;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.scenario.KeyOverride;

/**
 * A scenario that is put together in code. It is checked just as a file is, and whatever has no
 * method here can be {@linkplain #set set} by its key.
 *
 * <pre>{@code
 * Study study = Study.builder("line-3")
 *     .steppers(2, 4)
 *     .stage("coat", 2, Duration.ofSeconds(90))
 *     .aligner("expose", Duration.ofSeconds(72))
 *     .set("lots", "{per-shift: 40, yield: 90%}")
 *     .build();
 * }</pre>
 */
public final class ScenarioBuilder {
  private static final String ORIGIN = "ScenarioBuilder";

  private final ObjectNode scenario = new ObjectMapper().createObjectNode();
  private final ArrayNode steppers = scenario.putArray("steppers");
  private final List<KeyOverride> settings = new ArrayList<>();
  private final StringBuilder lots = new StringBuilder();

  ScenarioBuilder(String name) {
    scenario.put("name", name);
  }

  /** Adds a kind of tool. The stages that follow are its own. */
  public ScenarioBuilder steppers(int count, int ports) {
    steppers.addObject().put("count", count).put("ports", ports).putArray("stages");
    return this;
  }

  /**
   * The times of the latest kind of tool for a lot's move to a port, its move back, and a mask
   * change.
   */
  public ScenarioBuilder handling(Duration load, Duration unload, Duration maskChange) {
    tool().put("load", text(load)).put("unload", text(unload)).put("mask-change", text(maskChange));
    return this;
  }

  /** Adds a stage with a fixed time per wafer. */
  public ScenarioBuilder stage(String name, int chambers, Duration time) {
    addStage(name, time).put("chambers", chambers);
    return this;
  }

  /** Adds the stage that needs a mask. */
  public ScenarioBuilder aligner(String name, Duration time) {
    addStage(name, time).put("mask", true);
    return this;
  }

  /**
   * Adds maintenance that comes once to the latest kind of tool. All steppers of that kind stop
   * together.
   *
   * @param at when the stop begins, counted from the start of the run
   */
  public ScenarioBuilder maintenanceAt(Duration at, Duration time) {
    return addMaintenance(text(at), time);
  }

  /** Adds maintenance that comes once, on a date. The scenario then needs a {@link #start}. */
  public ScenarioBuilder maintenanceAt(LocalDateTime at, Duration time) {
    return addMaintenance(at.toString(), time);
  }

  /** Sets the date on which the run starts. */
  public ScenarioBuilder start(LocalDateTime date) {
    scenario.put("start", date.toString());
    return this;
  }

  /** Adds a lot to a list that takes the place of any other supply, as with {@code --lots}. */
  public ScenarioBuilder lot(String name, int wafers) {
    lots.append('"')
        .append(InertCell.write(name).replace("\"", "\"\""))
        .append("\",")
        .append(wafers)
        .append('\n');
    return this;
  }

  /** As {@code --set}: a key such as {@code steppers.0.stages.coat.time}, and a value in YAML. */
  public ScenarioBuilder set(String key, String value) {
    settings.add(new KeyOverride(ORIGIN + ".set(" + key + ")", key, value));
    return this;
  }

  /**
   * Checks the scenario.
   *
   * @throws InputException with every value that is not allowed
   */
  public Study build() {
    Optional<InputFile> list =
        Optional.of(lots)
            .filter(rows -> !rows.isEmpty())
            .map(rows -> InputFile.ofText(ORIGIN + ".lot", "lot,wafers\n" + rows));
    return Study.read(InputFile.ofText(ORIGIN, scenario.toPrettyString()), settings, list);
  }

  private ScenarioBuilder addMaintenance(String at, Duration time) {
    tool().withArrayProperty("maintenance").addObject().put("at", at).put("time", text(time));
    return this;
  }

  private ObjectNode addStage(String name, Duration time) {
    return tool().withArrayProperty("stages").addObject().put("name", name).put("time", text(time));
  }

  private ObjectNode tool() {
    if (steppers.isEmpty()) {
      throw new IllegalStateException("Call steppers(count, ports) first.");
    }
    return (ObjectNode) steppers.get(steppers.size() - 1);
  }

  private static String text(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
            .add(BigDecimal.valueOf(time.getNano(), 9))
            .toPlainString()
        + " s";
  }
}
