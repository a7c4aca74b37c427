package stepsim.scenario.lots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.TimeColumn;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableSize;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.scenario.yaml.YamlReader;
import stepsim.scenario.yaml.YamlTree;

/**
 * Turns a table of layers into the entries that a scenario would have under {@code layers}. Options
 * can then change a row as they change an entry, and one set of checks serves both.
 */
public final class LayerTable {
  /** This word in place of a number of masks gives each lot a mask of its own. */
  public static final String EACH = "each";

  private static final String NAME = "layer";
  private static final String PERCENT = "yield in percent";
  private static final Map<String, List<String>> HEADINGS =
      Map.ofEntries(
          Map.entry(NAME, List.of(NAME)),
          Map.entry("product", List.of("product")),
          Map.entry("share", List.of("share", "share(%)", "share%")),
          Map.entry(
              "per-week",
              List.of(
                  "lotsperweek", "perweek", "lotsaweek", "lots/week", "lots/wk", "lots(perweek)")),
          Map.entry("skips", List.of("skips")),
          Map.entry("mask", LotListColumns.MASK_HEADINGS),
          Map.entry("masks", List.of("masks", "reticles")),
          Map.entry("setup", LotListColumns.SETUP_HEADINGS),
          Map.entry("steppers", List.of("steppers", "qualifiedsteppers", "qualifiedtools")),
          Map.entry("dedicated", List.of("dedicated", "dedication")),
          Map.entry("wafers", List.of("wafers", "lotsize", "wafersperlot")),
          Map.entry("yield", List.of("yield")),
          Map.entry(PERCENT, List.of("yield(%)", "yield[%]", "yield%")));
  private static final List<String> NAMES = List.of("product", "mask", "setup");
  private static final List<String> NUMBERS =
      List.of("share", "per-week", "masks", "wafers", "yield");
  private static final Pattern YES = Pattern.compile("(?i)y|x|1(\\.0)?|✓|ja|wahr");
  private static final Pattern NO = Pattern.compile("(?i)n|0(\\.0)?|nein|falsch");

  private final Table table;
  private final StepperNames steppers;
  private final int usualWafers;
  private final Consumer<String> notices;
  private final Map<StageColumns.Subject, Header> stages;
  private final Map<StageColumns.Subject, TimeColumn> times = new HashMap<>();
  private final List<YamlTree> entries = new ArrayList<>();

  /** A time per lot is divided among the usual wafers, unless its row gives a number of its own. */
  public LayerTable(
      InputFile file,
      StepperNames steppers,
      int usualWafers,
      TableOptions options,
      Consumer<String> notices) {
    this.steppers = steppers;
    this.usualWafers = usualWafers;
    this.notices = notices;
    table = new Table(file, tableKind(steppers.fleet()), options, notices);
    stages = StageColumns.in(table, steppers.fleet());
    stages.forEach(
        (subject, header) -> times.put(subject, new TimeColumn(table, header, subject.isShared())));
  }

  /**
   * Returns the user's choices of columns that this table has, and refuses the others.
   *
   * @param hasLotList whether there is a lot list too, for which a choice may be meant instead
   */
  public Set<Value> chosenColumns(TableOptions options, boolean hasLotList) {
    Collection<Value> ofList =
        hasLotList
            ? LotListColumns.tableKind(steppers.fleet()).chosenIn(options).values()
            : List.of();
    Set<Value> found = new HashSet<>();
    for (Map.Entry<String, Value> choice :
        tableKind(steppers.fleet()).chosenIn(options).entrySet()) {
      if (table.hasChosen(choice.getKey(), choice.getValue())) {
        found.add(choice.getValue());
      } else if (!ofList.contains(choice.getValue())) {
        table.requireHeading(choice.getKey(), choice.getValue(), notices);
      }
    }
    return found;
  }

  public static TableKind tableKind(Fleet fleet) {
    Map<String, String> vocabulary = new HashMap<>();
    HEADINGS.forEach((field, headings) -> headings.forEach(one -> vocabulary.put(one, field)));
    Map<String, String> savedFields = new HashMap<>();
    Set<String> timeFields =
        StageColumns.addTo(vocabulary, savedFields, fleet, Set.copyOf(vocabulary.keySet()));
    SavedForm saved =
        new SavedForm(
            LayerTables.COLUMNS,
            Pattern.compile("(?s).+" + StageColumns.SAVED_SUFFIX),
            savedFields);
    Map<String, String> fallbacks = new HashMap<>(LotListColumns.OTHER_LAYER_HEADINGS);
    fallbacks.put("name", NAME);
    return new TableKind(
        vocabulary,
        fallbacks,
        List.of(NAME),
        Set.of(NAME, "product", "mask", "setup", "steppers", "skips", "dedicated"),
        timeFields,
        saved,
        TableSize.OF_LAYERS,
        Set.copyOf(LotListColumns.LOT_HEADINGS));
  }

  public static String masksInWords(int masks) {
    return masks == Layer.MASK_EACH ? EACH : String.valueOf(masks);
  }

  public YamlTree.Items read() {
    SummaryRows totals = new SummaryRows(table, notices);
    table.forEachRow(row -> readRow(row, totals));
    totals.tell();
    if (entries.isEmpty()) {
      throw table.errorAtHeader("there are no layers below this header.");
    }
    LayerWarnings.tell(entries, notices);
    return new YamlTree.Items(table.headerOrigin(), entries);
  }

  private void readRow(Sheet.Row row, SummaryRows totals) {
    Value name = table.name(row, NAME, "the layer");
    if (totals.skips(row, name.text())) {
      return;
    }
    table.checkCells(row);
    String ofLayer = " of layer " + Spelling.quote(name.name());
    Map<String, YamlTree> entry = new LinkedHashMap<>();
    put(entry, "name", checked(name, row));
    NAMES.forEach(
        key -> put(entry, key, checked(table.name(row, key, "the " + key + ofLayer), row)));
    NUMBERS.forEach(key -> put(entry, key, table.number(row, key, "the " + key + ofLayer)));
    checkHasAmount(row, entry, ofLayer);
    Value percent = table.number(row, PERCENT, "the yield" + ofLayer);
    put(entry, "yield", percent.part(percent.text().replaceFirst("(?<=\\d)$", "%")));
    put(entry, "dedicated", flag(table.text(row, "dedicated", "the dedication" + ofLayer)));
    Value qualified = table.name(row, "steppers", "the steppers" + ofLayer);
    putList(entry, "steppers", qualified, steppers.split(qualified.text()));
    Value skips = table.name(row, "skips", "the skipped stages" + ofLayer);
    putList(entry, "skips", skips, stagesIn(skips.text()));
    stages.keySet().forEach(subject -> putTime(entry, row, subject, ofLayer));
    entries.add(new YamlTree.Entries(table.origin(row), entry));
  }

  private Value checked(Value name, Sheet.Row row) {
    if (Missing.isError(name.text()) && !table.isAsSaved(row)) {
      throw name.but(LotListReader.SPREADSHEET_ERROR);
    }
    return name;
  }

  /** Beside other layers' shares, an empty cell is not simply the default of 1. */
  private void checkHasAmount(Sheet.Row row, Map<String, YamlTree> entry, String ofLayer) {
    for (String key : List.of("per-week", "share")) {
      if (table.header(key).isPresent()
          && !entry.containsKey("share")
          && !entry.containsKey("per-week")) {
        throw table
            .text(row, key, "the " + table.header(key).orElseThrow().text() + ofLayer)
            .but("it needs a number. Write 0 for a layer that does not run");
      }
    }
  }

  private static Value flag(Value cell) {
    if (YES.matcher(cell.text()).matches()) {
      return cell.part("true");
    }
    return NO.matcher(cell.text()).matches() ? cell.part("false") : cell;
  }

  /** A space parts two stages, unless it is inside a stage's name. */
  private Stream<String> stagesIn(String cell) {
    List<String> known = cell.isEmpty() ? List.of() : steppers.fleet().stageNames();
    return Stream.of(cell.split("\\h*[,;|\\[\\]]\\h*"))
        .flatMap(piece -> known.contains(piece) ? Stream.of(piece) : Stream.of(piece.split("\\h+")))
        .filter(word -> !word.isEmpty());
  }

  private void putTime(
      Map<String, YamlTree> entry, Sheet.Row row, StageColumns.Subject subject, String ofLayer) {
    Header header = requireNonNull(stages.get(subject));
    Value cell = table.text(row, header.field(), "the " + subject.words() + " time" + ofLayer);
    if (cell.text().isEmpty()) {
      return;
    }
    Map<String, YamlTree> byStage =
        subject.kind().isPresent()
            ? under(under(entry, "times-on", cell), subject.kind().get(), cell)
            : under(entry, "times", cell);
    TimeColumn column = requireNonNull(times.get(subject));
    if (StageColumns.isSkip(cell)) {
      put(byStage, subject.stage(), cell);
    } else if (cell.text().startsWith("{")) {
      if (!column.unitInWords().equals("min")) {
        throw cell.but("a distribution has its own units, so its column can have none");
      }
      byStage.put(subject.stage(), YamlReader.parseOption(cell.origin(), cell.text()));
    } else {
      int wafers =
          entry.containsKey("wafers")
              ? table
                  .number(row, "wafers", "the number of wafers" + ofLayer)
                  .count(1, Limits.WAFERS_PER_LOT)
              : usualWafers;
      long time = column.perWaferInAnyForm(row, cell, wafers);
      put(byStage, subject.stage(), cell.part(time + " ms"));
    }
  }

  private static Map<String, YamlTree> under(Map<String, YamlTree> parent, String key, Value cell) {
    return ((YamlTree.Entries)
            parent.computeIfAbsent(
                key, unused -> new YamlTree.Entries(cell.origin(), new LinkedHashMap<>())))
        .entries();
  }

  private static void put(Map<String, YamlTree> entry, String key, Value cell) {
    if (!cell.text().isEmpty()) {
      entry.put(key, new YamlTree.Text(cell.origin(), cell.text()));
    }
  }

  private static void putList(
      Map<String, YamlTree> entry, String key, Value cell, Stream<String> words) {
    List<YamlTree> items =
        words
            .map(word -> new YamlTree.Text(cell.origin(), word))
            .collect(Collectors.toCollection(ArrayList::new));
    if (!items.isEmpty()) {
      entry.put(key, new YamlTree.Items(cell.origin(), items));
    }
  }
}
