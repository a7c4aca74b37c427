package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.scenario.ScenarioFile;

class MissingValuesTest {
  private static final String FAB = "steppers: [{stages: [{name: x, time: 1}]}]";

  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NA",
        "NaN",
        "nan",
        "<NA>",
        "NaT",
        "None",
        "null",
        "NULL",
        "\\N",
        ".",
        ".A",
        "._",
        "#N/A",
        "(null)",
        "[NULL]",
        "n/a",
        "N.A.",
        "#NV",
        "#NULL!",
        "missing",
        "<undefined>",
        "nil",
        "?",
        "-",
        "—",
        "(blank)",
        "(Leer)",
        "Ｎ／Ａ",
        "N / A",
        "???",
        "/",
        "t.b.d.",
        "Not found",
        "(空)",
        "NA_character_"
      })
  void aMarkIsAnEmptyCellExceptAsALotsName(String mark) {
    String table =
        "lot,wafers,mask,release,priority,due,steppers,x,x unit,tz~@,3,@,@,@,@,@,@,@,@"
            + "~@,@,@,@,@,@,@,@,@,@~B,4,@,@,@,@,@,@,@,@~Total,7,@,@,@,@,@,@,@,@";

    ScenarioFile file = Lists.open(FAB, table.replace("@", mark), notices);
    String rows = "stepper,lot,returned_min~1,@,@~1,B,5".replace("@", mark);
    PlanFile plan = file.plan(Lists.file("plan.csv", rows), true, notices::add);

    assertThat(file.lotList().orElseThrow().lots())
        .containsExactly(
            LotTicket.of(mark, 3, Mask.ownedBy(mark), 0),
            LotTicket.of("B", 4, Mask.ownedBy("B"), 0));
    assertThat(plan.claims()).containsOnlyKeys("B");
    assertThat(notices.get(0))
        .startsWith("lots.csv:2: read as empty cells: \"" + mark + "\" under \"mask\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA1", "NAND", "Nano", "0", "A", "N", "NULL-2", "#7", "M.1"})
  void aMaskThatOnlyResemblesAMarkIsAMask(String name) {
    assertThat(read("lot,wafers,mask~A,1," + name).get(0).mask()).isEqualTo(Mask.named(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "FALSE", "pending", "ditto", "#I/T", "未设置"})
  void aSharedWordAmongCodesIsPointedOut(String word) {
    read("lot,wafers,mask~A,1,R1~B,1,@~C,1,@".replace("@", word));

    assertThat(notices)
        .singleElement()
        .asString()
        .startsWith("lots.csv:3: lot \"B\" shares the mask \"" + word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M1~B,1,POLY~C,1,POLY", "gate~B,1,via~C,1,via", "R1~B,1,R1~C,1,test"})
  void masksNamedForLayersOrUsedOnceAreNotPointedOut(String rest) {
    read("lot,wafers,mask~A,1," + rest);

    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#BEZUG!", "Err:502", "#Num!", "#Error"})
  void aFormulasErrorIsNoMask(String error) {
    assertThatThrownBy(() -> read("lot,wafers,mask~A,1," + error))
        .hasMessageContainingAll("lots.csv:2: the mask", "a spreadsheet's error");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000-00-00 00:00:00",
        "00000000",
        "00.00.0000",
        "0001-01-01T00:00:00",
        "1900-01-01 00:00:00.000",
        "1970-01-01",
        "99991231",
        "infinity"
      })
  void theEndsOfADatabasesCalendarAreNoDueDates(String date) {
    assertThat(read("lot,wafers,release,due~A,1,2026-03-16," + date).get(0).due()).isEmpty();
  }

  @Test
  void anEmptyRowThatRHasNumberedIsStillEmpty() {
    assertThat(read(",lot,wafers,mask~1,A,3,R1~2,NA,NA,NA")).hasSize(1);
  }

  @Test
  void aSavedListThatWentThroughRHasMarksAgain() {
    String table = "lot,wafers,mask,release_min,priority,due_min,steppers~A,3,NA,1.5,0,NA,NA";

    assertThat(read(table).get(0).mask()).isEqualTo(Mask.ownedBy("A"));
  }

  private List<LotTicket> read(String table) {
    return Lists.read(FAB, table, notices);
  }
}
