package stepsim.scenario.lots;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableSize;
import stepsim.model.Fleet;

/** The headings that a lot list may have. */
public final class LotListColumns {
  static final String SETUP = "setup";
  static final String LAYER = "layer";
  static final String PRODUCT = "product";
  private static final String WEIGHT = LotTables.WEIGHT;

  static final List<String> MASK_HEADINGS =
      List.of("mask", "maskid", "maskname", "reticle", "reticleid", "reticlename");
  static final List<String> SETUP_HEADINGS = List.of(SETUP, "setupfamily", "setupid", "setupname");

  /** These count only if no column is plainly headed layer, or product. */
  static final Map<String, String> OTHER_LAYER_HEADINGS =
      Map.of("layername", LAYER, "productname", PRODUCT);

  static final List<String> LOT_HEADINGS =
      List.of("lot", "lotid", "lotname", "lotno", "lotnumber", "lot#");
  private static final Map<String, List<String>> HEADINGS =
      Map.of(
          "lot",
          LOT_HEADINGS,
          "wafers",
          List.of(
              "wafers",
              "waferqty",
              "wafercount",
              "qty",
              "quantity",
              "pieces",
              "pcs",
              "lotsize",
              "lotqty"),
          "mask",
          MASK_HEADINGS,
          "setup",
          SETUP_HEADINGS,
          "release",
          List.of("release", "releasetime", "releasedate", "releasedatetime", "releasedate/time"),
          "priority",
          List.of("priority", "prior", "prio"),
          "due",
          List.of("due", "duetime", "duedate", "duedatetime", "duedate/time"),
          WEIGHT,
          List.of(WEIGHT, "lotweight"),
          "steppers",
          List.of("steppers"));
  private static final Map<String, String> FALLBACKS =
      Stream.of(
              "start",
              "startdate",
              "starttime",
              "arrival",
              "arrivaldate",
              "arrivaltime",
              "released")
          .collect(Collectors.toMap(heading -> heading, heading -> "release"));
  private static final List<SavedForm.Column> SAVED_COLUMNS =
      List.of(
          new SavedForm.Column("lot", "lot", ".+"),
          new SavedForm.Column("wafers", "wafers", "\\d+"),
          new SavedForm.Column("mask", "mask", ".*"),
          new SavedForm.Column(LotTables.RELEASE, "release", "-?\\d+\\.\\d+"),
          new SavedForm.Column("priority", "priority", "-?\\d+"),
          new SavedForm.Column("due_min", "due", "(-?\\d+\\.\\d+)?"),
          new SavedForm.Column("steppers", "steppers", ".*"));

  private LotListColumns() {}

  public static TableKind tableKind(Fleet fleet) {
    return tableKind(fleet, List.of("lot", "wafers"));
  }

  static TableKind tableKind(Fleet fleet, List<String> required) {
    Map<String, String> vocabulary = new HashMap<>(Map.of(LAYER, LAYER, PRODUCT, PRODUCT));
    HEADINGS.forEach((field, headings) -> headings.forEach(one -> vocabulary.put(one, field)));
    Map<String, String> fallbacks = new HashMap<>(FALLBACKS);
    fallbacks.putAll(OTHER_LAYER_HEADINGS);
    Map<String, String> savedFields =
        new HashMap<>(
            Map.of(LotTables.FAMILY, SETUP, WEIGHT, WEIGHT, LAYER, LAYER, PRODUCT, PRODUCT));
    String further =
        "(?s).+" + StageColumns.SAVED_SUFFIX + "|" + String.join("|", savedFields.keySet());
    // A stage called "setup" or "weight" takes that heading; "setup family" and "lot weight"
    // remain.
    Set<String> reserved = new HashSet<>(HEADINGS.keySet());
    reserved.removeAll(Set.of(SETUP, WEIGHT));
    Set<String> times = StageColumns.addTo(vocabulary, savedFields, fleet, reserved);
    times.addAll(List.of("release", "due"));
    return new TableKind(
        vocabulary,
        fallbacks,
        required,
        Set.of("lot", "mask", SETUP, "steppers", LAYER, PRODUCT),
        times,
        new SavedForm(SAVED_COLUMNS, Pattern.compile(further), savedFields),
        TableSize.OF_LOTS);
  }
}
