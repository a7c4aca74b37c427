package stepsim.output;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import stepsim.measure.LayerName;
import stepsim.measure.LayerTotals;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.LotTicket;
import stepsim.model.Route;
import stepsim.model.Scenario;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.StepperWords;
import stepsim.study.Estimate;
import stepsim.study.Gantt;
import stepsim.study.Tuning;

/** What all JSON documents share: their opening fields, their estimates and their layout. */
public final class Json {
  private static final int FORMAT = 1;
  public static final ObjectMapper MAPPER = mapper();
  private static final ObjectWriter WRITER = writer();

  private Json() {}

  public static ObjectNode document(String command, Scenario scenario) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("format", FORMAT)
        .put("command", command)
        .put("name", scenario.name())
        .put("seed", scenario.seed());
  }

  public static void put(ObjectNode parent, String field, Estimate estimate) {
    if (!estimate.isKnown()) {
      parent.putNull(field);
      return;
    }
    parent
        .putObject(field)
        .put("mean", Figures.stored(estimate.mean()))
        .put("low", estimate.interval().map(range -> Figures.stored(range.low())).orElse(null))
        .put("high", estimate.interval().map(range -> Figures.stored(range.high())).orElse(null));
  }

  public static void put(ObjectNode parent, String field, Optional<Estimate> estimate) {
    estimate.ifPresentOrElse(present -> put(parent, field, present), () -> parent.putNull(field));
  }

  /** Adds the warm-up and the precision, each only if the study was asked to find or reach it. */
  public static void putTuning(ObjectNode document, Tuning tuning) {
    tuning
        .warmUp()
        .ifPresent(
            found ->
                document
                    .putObject("warm_up")
                    .put("shifts", found.shifts())
                    .put("finding", Names.key(found.finding())));
    tuning
        .precision()
        .ifPresent(
            wish ->
                document
                    .putObject("precision")
                    .put("target_percent", Figures.stored(100 * wish.target()))
                    .put("max_replications", wish.cap())
                    .put("met", !tuning.missedPrecision()));
  }

  /** Names the dispatch rule. A document about planned shifts has no such field. */
  public static void putRule(ObjectNode document, Scenario scenario) {
    scenario.control().rule().ifPresent(rule -> document.put("dispatch", rule));
  }

  /** Adds a stepper's number and, if the fleet has names, its name. */
  public static ObjectNode putStepper(ObjectNode node, Fleet fleet, int number) {
    node.put("stepper", number);
    return fleet.hasNames() ? node.put("stepper_name", StepperWords.label(fleet, number)) : node;
  }

  /** Adds the names of some steppers, if the fleet has names. */
  public static void putStepperNames(ObjectNode node, Fleet fleet, List<Integer> numbers) {
    if (fleet.hasNames()) {
      StepperWords.labels(fleet, numbers).forEach(node.putArray("stepper_names")::add);
    }
  }

  public static void putWarnings(ObjectNode document, List<ResultWarning> warnings) {
    ArrayNode array = document.putArray("warnings");
    warnings.forEach(
        one -> array.addObject().put("code", one.code()).put("message", one.message()));
  }

  public static String text(ObjectNode document) {
    try {
      return WRITER.writeValueAsString(document) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String compact(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Builds the mapper. A saved replication has thousands of Gantt bars, lots and layers, so their
   * parts are written as arrays, without field names, to keep the file small.
   */
  private static ObjectMapper mapper() {
    ObjectMapper mapper = new ObjectMapper().registerModule(new Jdk8Module());
    for (Class<?> type :
        List.of(
            Gantt.Bar.class,
            Gantt.Lane.class,
            Layer.class,
            Route.class,
            LayerName.class,
            LayerTotals.class)) {
      mapper.configOverride(type).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
    }
    // A method such as isUsual gives no component of its record, so it could not be read back.
    for (Class<?> type : List.of(LotTicket.class, Layer.class, Route.class)) {
      mapper
          .configOverride(type)
          .setVisibility(
              JsonAutoDetect.Value.construct(
                  PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE));
    }
    return mapper;
  }

  /** Builds a writer with fixed line ends, so that the bytes are the same on every system. */
  private static ObjectWriter writer() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return MAPPER
        .writer(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter))
        .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
  }
}
