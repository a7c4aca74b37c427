package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Supply;
import stepsim.scenario.lots.LotTables;
import stepsim.scenario.lots.PlanFile;
import stepsim.testing.Fabs;

/** Whatever stepsim saves as input reads back as the same, whatever its names and values. */
class SavedInputTest {
  private static final List<String> NAMES =
      List.of(
          ("Total~Grand Total~R1 Total~SUM 02~Average~Max~合計~3 lots~AA~BB~#~#"
               + " x~#5~#REF!~NA~nan~NULL~None~\\N~.~-~---~```~lot~Lot"
               + " ID~wafers~mask~release~due~due"
               + " time~priority~steppers~stepper~qty~start~unit~tz~time~x~x time~x unit~x"
               + " (s)~x_time_min~release_min~s~wph~min/lot~per lot~UTC~ID~Printed on 2~Page"
               + " 1~2026-03-16~46097~010~1e3~1,250~1:30~true~null~<<~=1+1~'~'NA~'=x~a,b~c;lot;wafers~\"q\"~a:"
               + " b~[x]~{y}~*a~&a~two\n"
               + "lines~a\n"
               + "```\n"
               + "b~a\tb~a\u00A0b~a\u001Bb~a\u0085b~a\u2028b~a\uFFFFb~Müller~批號~😀~sep=;")
              .split("~"));

  /** A scenario's reader tidies these, but a program may give them to lots. */
  private static final List<String> UNTIDY_NAMES =
      List.of(" AA", "AA ", " ", "Mu\u0308ller", "\uFEFFAA", "\uD800", "\uFDD0");

  private static final List<Long> TIMES =
      List.of(0L, 1L, 75_000L, 67_500L, 46_097 * Millis.MINUTE, 260_131 * Millis.MINUTE);

  private static final String TABLES =
      """
      start: 2026-03-16 06:00+08:00
      tables:
        columns: {lot: mask, wafers: Menge, release: due_min, stepper: Tool, returned: Ende}
        encoding: Big5
        date-order: dmy
        sheet: Lots
      """;

  @Property(tries = 300, seed = "76")
  void aScenarioItsListAndItsPlanReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    PlanFile plan = plan(Fabs.tickets(scenario), random);
    ScenarioText text = new ScenarioText.Writer().of(scenario);
    StringWriter rows = new StringWriter();
    LotTables.plan(plan, scenario.fleet()).writeTo(rows);

    ScenarioFile withTables = open(text.yaml() + TABLES, text.lots(), new ArrayList<>());

    assertThat(text.read()).isEqualTo(scenario);
    assertThat(withTables.scenario().supply()).isEqualTo(scenario.supply());
    assertThat(withTables.plan(InputFile.ofText("plan.csv", rows.toString()), true, notice -> {}))
        .isEqualTo(plan);
  }

  @Test
  void aTotalThatWasAddedToASavedListIsStillATotal() {
    String list =
        """
        lot,wafers,mask,release_min,priority,due_min,steppers
        AA,13,,0.0,0,,
        BB,13,,0.0,0,,
        Total,26,,0,0,,
        """;
    List<String> notices = new ArrayList<>();

    ScenarioFile file = open("steppers: [{stages: [{name: x, time: 1}]}]", list, notices);

    assertThat(Fabs.tickets(file.scenario()))
        .extracting(LotTicket::name)
        .containsExactly("AA", "BB");
    assertThat(notices).containsExactly("lots.csv:4: skipped as a totals row.");
  }

  private static ScenarioFile open(String yaml, String lots, List<String> notices) {
    return ScenarioReader.read(
        InputFile.ofText(
            "fab.yaml",
            yaml.replace("file: lots.resolved.csv", "per-shift: 1").replace("as-needed", "1")),
        List.of(),
        Optional.of(InputFile.ofText("lots.csv", lots)),
        notices::add);
  }

  /** Each stage is a tool of its own, since one tool's stages must differ in more than spacing. */
  private static Scenario scenario(Random random) {
    List<String> stages = some(NAMES, 3, random);
    String tools =
        stages.stream()
            .map(SavedInputTest::escaped)
            .map(
                "{stages: [{name: %1$s, time: 1}], robots: {name: %1$s, stages: %1$s, move: 1}}"
                    ::formatted)
            .collect(Collectors.joining(", "));
    String yaml = "name: %s\nsteppers: [%s]".formatted(escaped(pick(NAMES, random)), tools);
    List<String> names = new ArrayList<>(NAMES);
    names.addAll(UNTIDY_NAMES);
    List<LotTicket> lots = new ArrayList<>();
    for (String name : some(names, 1 + random.nextInt(6), random)) {
      int above = lots.stream().mapToInt(LotTicket::wafers).sum();
      Map<String, Long> times = new HashMap<>();
      some(stages, random.nextInt(4), random).forEach(stage -> times.put(stage, time(random)));
      lots.add(
          new LotTicket(
              name,
              above > 0 && random.nextBoolean() ? above : 1 + random.nextInt(25),
              random.nextBoolean() ? Mask.ownedBy(name) : Mask.named(pick(names, random)),
              Optional.of(pick(names, random)).filter(family -> family.length() % 2 == 0),
              time(random),
              random.nextInt(3) - 1,
              random.nextBoolean()
                  ? OptionalLong.empty()
                  : OptionalLong.of(time(random) * pick(List.of(1, -1), random)),
              1,
              pick(List.of(Set.of(), Set.of(1), Set.of(1, 3)), random),
              times));
    }
    return Fabs.withLots(yaml, "lot,wafers\nA,1").copy().supply(new Supply.Listed(lots)).build();
  }

  private static PlanFile plan(List<LotTicket> lots, Random random) {
    Map<String, Long> claims = new HashMap<>();
    some(lots, random.nextInt(lots.size() + 1), random)
        .forEach(lot -> claims.put(lot.name(), Math.max(1, time(random))));
    List<Plan.Assignment> rows =
        some(lots, lots.size(), random).stream()
            .map(lot -> new Plan.Assignment(1, lot.name()))
            .toList();
    return new PlanFile(new Plan(rows), claims);
  }

  private static long time(Random random) {
    return random.nextInt(4) == 0 ? random.nextLong(Millis.DAY) : pick(TIMES, random);
  }

  private static String escaped(String name) {
    return name.codePoints()
        .mapToObj("\\U%08X"::formatted)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static <T> List<T> some(List<T> choices, int count, Random random) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
