package stepsim.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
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
  private static final String LAYERS = "layers";
  private static final String ONE_SOURCE =
      "Layers come from layer(name, share) or from layers(table), not from both.";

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

  /** Names the latest kind of tool. The steppers of a kind "old" are old-1, old-2 and so on. */
  public ScenarioBuilder kind(String name) {
    tool().put("name", name);
    return this;
  }

  /** Gives the steppers of the latest kind the fab's own names, one for each. */
  public ScenarioBuilder names(String... names) {
    return putAll(tool(), "names", names);
  }

  /** Lets the steppers of the latest kind take no lot before this time from the start. */
  public ScenarioBuilder availableFrom(Duration time) {
    tool().put("available-from", text(time));
    return this;
  }

  /** Does the same with a date. The scenario then needs a {@link #start}. */
  public ScenarioBuilder availableFrom(LocalDateTime date) {
    tool().put("available-from", date.toString());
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

  /**
   * Adds a layer. The calls from {@link #time} to {@link #dedicated} that follow describe it.
   *
   * @param share how common the layer is. Only the ratios between layers count
   */
  public ScenarioBuilder layer(String name, double share) {
    if (scenario.path(LAYERS).isTextual()) {
      throw new IllegalStateException(ONE_SOURCE);
    }
    scenario.withArrayProperty(LAYERS).addObject().put("name", name).put("share", text(share, 0));
    return this;
  }

  /** Adds a layer that belongs to a product. */
  public ScenarioBuilder layer(String name, String product, double share) {
    layer(name, share).latestLayer().put("product", product);
    return this;
  }

  /** Gives the latest layer a fixed time per wafer at a stage, in place of the stage's own. */
  public ScenarioBuilder time(String stage, Duration time) {
    latestLayer().withObjectProperty("times").put(stage, text(time));
    return this;
  }

  /** Does the same for one {@linkplain #kind kind} of tool. It goes before {@link #time}. */
  public ScenarioBuilder timeOn(String kind, String stage, Duration time) {
    latestLayer().withObjectProperty("times-on").withObjectProperty(kind).put(stage, text(time));
    return this;
  }

  /** Lets the wafers of the latest layer leave these stages out. */
  public ScenarioBuilder skips(String... stages) {
    return putAll(latestLayer(), "skips", stages);
  }

  /** Names the mask of the latest layer, so that several layers can share one. */
  public ScenarioBuilder mask(String name) {
    latestLayer().put("mask", name);
    return this;
  }

  /** Names the family that the track must be set up for, for the latest layer. */
  public ScenarioBuilder setup(String family) {
    latestLayer().put("setup", family);
    return this;
  }

  /** Lets the latest layer run only on these steppers, each given by name, kind or number. */
  public ScenarioBuilder qualified(String... steppers) {
    return putAll(latestLayer(), "steppers", steppers);
  }

  /** Binds each lot of the latest layer to one of its qualified steppers when the lot arrives. */
  public ScenarioBuilder dedicated() {
    latestLayer().put("dedicated", true);
    return this;
  }

  /** Takes all layers from a table in CSV or Excel, which {@link #build} reads. */
  public ScenarioBuilder layers(Path table) {
    if (scenario.path(LAYERS).isArray()) {
      throw new IllegalStateException(ONE_SOURCE);
    }
    scenario.put(LAYERS, table.toAbsolutePath().toString());
    return this;
  }

  /** Lets lots arrive at random, at this rate for all layers together. */
  public ScenarioBuilder lotsPerWeek(double lots) {
    scenario.withObjectProperty("lots").put("per-week", text(lots, 0));
    return this;
  }

  /**
   * Adds a step of demand. It holds for all lots, unless {@link #forProducts} or {@link #forLayers}
   * follows.
   *
   * @param from when the level begins, counted from the start of the run
   * @param level the rate as a share of the supply, where 1.3 is 30% more
   */
  public ScenarioBuilder demandFrom(Duration from, double level) {
    return addStep(text(from), level);
  }

  /** Adds a step of demand that begins on a date. The scenario then needs a {@link #start}. */
  public ScenarioBuilder demandFrom(LocalDateTime from, double level) {
    return addStep(from.toString(), level);
  }

  /** Limits the latest step of demand to these products. */
  public ScenarioBuilder forProducts(String... products) {
    return putAll(latestStep(), "product", products);
  }

  /** Limits the latest step of demand to the layers with these names. */
  public ScenarioBuilder forLayers(String... layers) {
    return putAll(latestStep(), "layer", layers);
  }

  /** Adds a lot to a list that takes the place of any other supply, as with {@code --lots}. */
  public ScenarioBuilder lot(String name, int wafers) {
    return lot(name, wafers, "");
  }

  /** Adds a listed lot that belongs to a layer. */
  public ScenarioBuilder lot(String name, int wafers, String layer) {
    return lot(name, wafers, layer, "");
  }

  /** Adds a listed lot that belongs to a layer of a product. */
  public ScenarioBuilder lot(String name, int wafers, String layer, String product) {
    lots.append(String.join(",", cell(name), String.valueOf(wafers), cell(layer), cell(product)))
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
            .map(rows -> InputFile.ofText(ORIGIN + ".lot", "lot,wafers,layer,product\n" + rows));
    return Study.read(InputFile.ofText(ORIGIN, scenario.toPrettyString()), settings, list);
  }

  private ScenarioBuilder addMaintenance(String at, Duration time) {
    tool().withArrayProperty("maintenance").addObject().put("at", at).put("time", text(time));
    return this;
  }

  private ObjectNode addStage(String name, Duration time) {
    return tool().withArrayProperty("stages").addObject().put("name", name).put("time", text(time));
  }

  private ScenarioBuilder addStep(String from, double level) {
    scenario
        .withArrayProperty("demand")
        .addObject()
        .put("from", from)
        .put("level", text(level, 2) + "%");
    return this;
  }

  private ScenarioBuilder putAll(ObjectNode entry, String key, String... names) {
    List.of(names).forEach(entry.withArrayProperty(key)::add);
    return this;
  }

  private ObjectNode tool() {
    return latest("steppers", "steppers(count, ports)");
  }

  private ObjectNode latestLayer() {
    return latest(LAYERS, "layer(name, share)");
  }

  private ObjectNode latestStep() {
    return latest("demand", "demandFrom(from, level)");
  }

  private ObjectNode latest(String list, String adder) {
    JsonNode entries = scenario.path(list);
    if (entries.isEmpty()) {
      throw new IllegalStateException("Call " + adder + " first.");
    }
    return (ObjectNode) entries.get(entries.size() - 1);
  }

  private static String cell(String text) {
    return '"' + InertCell.write(text).replace("\"", "\"\"") + '"';
  }

  /** A number that is not finite is passed on, so that the reader refuses it as any bad value. */
  private static String text(double number, int powerOfTen) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).movePointRight(powerOfTen).toPlainString()
        : String.valueOf(number);
  }

  private static String text(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
            .add(BigDecimal.valueOf(time.getNano(), 9))
            .toPlainString()
        + " s";
  }
}
