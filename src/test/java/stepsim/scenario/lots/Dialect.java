package stepsim.scenario.lots;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.scenario.KeyOverride;
import stepsim.testing.Workbooks;

/** A random lot list, and one of the many ways in which somebody might have saved it. */
final class Dialect {
  static final String FAB = "steppers: [{count: 3, stages: [{name: soft-bake, time: 1}]}]\n";

  private static final LocalDateTime START = LocalDateTime.of(2026, 3, 28, 6, 0);

  private final Random random;
  private final List<LotTicket> lots = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final boolean isWorkbook;
  private final String encoding;
  private final char delimiter;
  private final boolean decimalComma;
  private final String datePattern;

  /** How one field is headed and written. */
  private record Column(String heading, Function<LotTicket, Object> cell) {}

  Dialect(long seed) {
    random = new Random(seed);
    isWorkbook = random.nextInt(8) == 0;
    encoding = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "Big5");
    delimiter = pick(',', ';', '\t');
    decimalComma = !isWorkbook && (delimiter == ';' || random.nextInt(4) == 0);
    datePattern =
        pick(
            "",
            "",
            "yyyy-MM-dd'T'HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "dd/MM/yyyy HH:mm:ss",
            "dd.MM.yy HH:mm:ss",
            "dd-MMM-yy HH:mm:ss");
    String foreign = encoding.equals("Big5") ? "批號" : "Müller";
    List<String> names =
        new ArrayList<>(
            List.of(
                "010",
                "NO",
                "1e3",
                "a,b",
                "c;d",
                "say \"x\"",
                foreign,
                "2026-01-05",
                "Totality",
                "#5"));
    Collections.shuffle(names, random);
    for (String name : names.subList(0, 1 + random.nextInt(names.size()))) {
      lots.add(lot(name));
    }
  }

  List<LotTicket> lots() {
    return lots;
  }

  /** What the user must say, since the file cannot. Call it after {@link #bytes}. */
  List<KeyOverride> settings() {
    return settings.stream().map(KeyOverride::parse).toList();
  }

  byte[] bytes() throws IOException {
    List<Column> columns = columns();
    Collections.shuffle(columns, random);
    List<List<Object>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("Dispatch list, day shift"), List.of()));
    }
    rows.add(
        columns.stream()
            .<Object>map(
                column -> pick(column.heading(), column.heading().toUpperCase(Locale.ROOT)))
            .toList());
    for (LotTicket lot : lots) {
      rows.add(columns.stream().map(column -> column.cell().apply(lot)).toList());
      if (random.nextInt(5) == 0) {
        rows.add(Collections.nCopies(random.nextInt(columns.size()), ""));
      }
    }
    if (random.nextBoolean()) {
      rows.add(totals(columns));
    }
    return isWorkbook ? Workbooks.of(rows) : text(rows);
  }

  private LotTicket lot(String name) {
    long release = lots.isEmpty() ? 0 : random.nextInt(30_000) * 15 * Millis.SECOND;
    return new LotTicket(
        name,
        1 + random.nextInt(25),
        random.nextBoolean() ? Mask.ownedBy(name) : Mask.named("R" + random.nextInt(3)),
        Optional.empty(),
        release,
        random.nextInt(5) - 1,
        random.nextBoolean()
            ? OptionalLong.empty()
            : OptionalLong.of(release + random.nextInt(200) * Millis.HOUR),
        1,
        pick(Set.of(), Set.of(2), Set.of(1, 3)),
        random.nextBoolean() ? Map.of() : Map.of("soft-bake", 600L * random.nextInt(500)));
  }

  private List<Column> columns() {
    String wafers = pick("wafers", "Qty", "Pieces", "Wafer Qty", "Menge");
    if (wafers.equals("Menge")) {
      settings.add("tables.columns.wafers=Menge");
    }
    long unit = pick(Millis.SECOND, Millis.MINUTE);
    int decimals = random.nextInt(2);
    return new ArrayList<>(
        List.of(
            new Column(pick("lot", "Lot ID", "lot_name"), LotTicket::name),
            new Column(wafers, lot -> BigDecimal.valueOf(lot.wafers()).setScale(decimals)),
            new Column(
                pick("mask", "Reticle"), lot -> lot.mask().shared() ? lot.mask().name() : ""),
            new Column(pick("release", "Start"), lot -> time(lot.release())),
            new Column("due", lot -> lot.due().isEmpty() ? "" : time(lot.due().getAsLong())),
            new Column(pick("priority", "Prior"), lot -> BigDecimal.valueOf(lot.priority())),
            new Column(
                "steppers",
                lot ->
                    lot.steppers().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(pick(" ", ",")))),
            new Column(
                pick("Soft bake", "soft_bake time") + (unit == Millis.SECOND ? " (s)" : ""),
                lot ->
                    lot.stageTimes().isEmpty() ? "" : in(unit, lot.stageTimes().get("soft-bake"))),
            new Column("Comment", lot -> pick("", "held, then released", "two\nlines")),
            new Column("", lot -> "")));
  }

  private List<Object> totals(List<Column> columns) {
    BigDecimal sum = BigDecimal.valueOf(lots.stream().mapToInt(LotTicket::wafers).sum());
    List<Object> row = new ArrayList<>();
    for (Column column : columns) {
      String heading = column.heading().toLowerCase(Locale.ROOT);
      row.add(
          heading.startsWith("lot")
              ? pick("Total", "GRAND TOTAL:", "Summe", lots.size() > 1 ? "" : "Sum")
              : heading.matches("wafer.*|qty|pieces|menge") ? sum : "");
    }
    return row;
  }

  private Object time(long millis) {
    if (datePattern.isEmpty()) {
      return in(Millis.MINUTE, millis);
    }
    LocalDateTime date = START.plusSeconds(millis / Millis.SECOND);
    return isWorkbook ? date : date.format(DateTimeFormatter.ofPattern(datePattern, Locale.US));
  }

  private static BigDecimal in(long unit, long millis) {
    return BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(unit));
  }

  private byte[] text(List<List<Object>> rows) {
    String end = pick("\n", "\r\n", "\r");
    boolean marked = encoding.startsWith("UTF") && random.nextBoolean();
    StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
    if (random.nextInt(5) == 0) {
      text.append("sep=").append(delimiter).append(end);
    }
    rows.forEach(
        row ->
            text.append(
                    row.stream()
                        .map(this::cell)
                        .collect(Collectors.joining(String.valueOf(delimiter))))
                .append(end));
    if (encoding.equals("Big5")) {
      settings.add("tables.encoding=Big5");
    }
    return text.toString().getBytes(Charset.forName(encoding));
  }

  private String cell(Object value) {
    String text =
        value instanceof BigDecimal number
            ? number.toPlainString().replace('.', decimalComma ? ',' : '.')
            : value.toString();
    boolean quoted =
        text.contains(String.valueOf(delimiter))
            || text.matches("(?s).*[\"\n].*")
            || random.nextInt(4) == 0;
    return quoted
        ? '"' + text.replace("\"", "\"\"") + '"'
        : pick("", "", " ") + text + pick("", "", " ");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
