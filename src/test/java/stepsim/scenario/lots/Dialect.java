package stepsim.scenario.lots;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.lots.FileForm.Column;

/** A random lot list, and one of the many ways in which somebody might have saved it. */
final class Dialect {
  static final String FAB = "steppers: [{count: 3, stages: [{name: soft-bake, time: 1}]}]\n";

  private static final LocalDateTime START = LocalDateTime.of(2026, 3, 28, 6, 0);

  private final Random random;
  private final List<LotTicket> lots = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final FileForm form;
  private final String datePattern;

  Dialect(long seed) {
    random = new Random(seed);
    form = new FileForm(random);
    settings.addAll(form.settings());
    datePattern =
        form.pick(
            "",
            "",
            "yyyy-MM-dd'T'HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "dd/MM/yyyy HH:mm:ss",
            "dd.MM.yy HH:mm:ss",
            "dd-MMM-yy HH:mm:ss");
    for (String name : form.names()) {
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
    return form.bytes(lots, columns(), this::total);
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
        form.pick(Set.of(), Set.of(2), Set.of(1, 3)),
        random.nextBoolean() ? Map.of() : Map.of("soft-bake", 600L * random.nextInt(500)));
  }

  private List<Column<LotTicket>> columns() {
    String wafers = form.pick("wafers", "Qty", "Pieces", "Wafer Qty", "Menge");
    if (wafers.equals("Menge")) {
      settings.add("tables.columns.wafers=Menge");
    }
    long unit = form.pick(Millis.SECOND, Millis.MINUTE);
    int decimals = random.nextInt(2);
    return List.of(
        new Column<>(form.pick("lot", "Lot ID", "lot_name"), LotTicket::name),
        new Column<>(wafers, lot -> BigDecimal.valueOf(lot.wafers()).setScale(decimals)),
        new Column<>(
            form.pick("mask", "Reticle"), lot -> lot.mask().shared() ? lot.mask().name() : ""),
        new Column<>(form.pick("release", "Start"), lot -> time(lot.release())),
        new Column<>("due", lot -> lot.due().isEmpty() ? "" : time(lot.due().getAsLong())),
        new Column<>(form.pick("priority", "Prior"), lot -> BigDecimal.valueOf(lot.priority())),
        new Column<>(
            "steppers",
            lot ->
                lot.steppers().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(form.pick(" ", ",")))),
        new Column<>(
            form.pick("Soft bake", "soft_bake time") + (unit == Millis.SECOND ? " (s)" : ""),
            lot -> lot.stageTimes().isEmpty() ? "" : in(unit, lot.stageTimes().get("soft-bake"))),
        new Column<>("Comment", lot -> form.pick("", "held, then released", "two\nlines")),
        new Column<>("", lot -> ""));
  }

  private Object total(String heading) {
    if (heading.startsWith("lot")) {
      return form.pick("Total", "GRAND TOTAL:", "Summe", lots.size() > 1 ? "" : "Sum");
    }
    BigDecimal sum = BigDecimal.valueOf(lots.stream().mapToInt(LotTicket::wafers).sum());
    return heading.matches("wafer.*|qty|pieces|menge") ? sum : "";
  }

  private Object time(long millis) {
    if (datePattern.isEmpty()) {
      return in(Millis.MINUTE, millis);
    }
    LocalDateTime date = START.plusSeconds(millis / Millis.SECOND);
    return form.isWorkbook()
        ? date
        : date.format(DateTimeFormatter.ofPattern(datePattern, Locale.US));
  }

  private static BigDecimal in(long unit, long millis) {
    return BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(unit));
  }
}
