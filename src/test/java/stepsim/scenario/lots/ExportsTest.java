package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.testing.Fabs;

/** Text as reports, pivot tables and databases write it. A tilde stands for a line's end. */
class ExportsTest {
  private static final String FAB =
      "steppers: [{stages: [{name: x, time: 1}, {name: y, time: 1}]}]";

  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,s,s~lot,wafers,x,y~A,3,72,72",
        "lot,wafers,x (s/wafer),y [s per wafer]~A,3,72,72",
        "Lot,,x (s),y (s)~ID,Qty,,~A,3,72,72",
        "lot,wafers,Times,~,,x,y~A,3,1.2,1.2",
        "Fab 2,Shift,Day,Line (D)~lot,wafers,x,y~A,3,1.2,1.2",
        "Priority:,All~No.,lot,wafers,x,y~1,A,3,1.2,1.2",
        "Priority,All~No.,lot,wafers,x,y~1,A,3,1.2,1.2",
        "Lot:,*~ID,lot,wafers,x,y~1,A,3,1.2,1.2",
        "Lots,1,Cycle time (h),4.5~lot,wafers,x,y~A,3,1.2,1.2",
        "Lots by queue time (hours)~lot,wafers,x,y~A,3,1.2,1.2",
        "lot,wafers,x,y,Wait (s)~A,3,1.2,1.2,5",
        "lot,wafers,x,y~,pcs,s,~A,3,72,72 s",
        ",,Time(sec),時間(秒)~lot,wafers,x,y~A,3,72,72",
        "lot,wafers,x,y~A,3,1.2,1.2~Printed by:,the bay,Page 1 of 1~Time: 0.4 ms",
        "lot,wafers,x,y,Dose~,pcs,s,s,mJ/cm2~A,3,72,72,30",
        ",,Time (h),Times in hours~lot,wafers,x,y~A,3,0.02,0.02",
        "Selected lot(s)~lot,wafers,x,y~A,3,1.2,1.2",
        "---,---,---,---~lot,wafers,x,y~---,---,---,---~A,3,1.2,1.2",
        "lot,wafers,x,y~,,s,s~A,3,72,72~lot,wafers,x,y~,,s,s",
        "lot,wafers,x,y~A,3,1.2,1.2~1 row in set (0.00 sec)",
        "lot,wafers,x,y~A,3,1.2,1.2~~Completion time: 2026-03-02T06:00:00",
        "lot,wafers,x,y~A,3,1.2,1.2~Printed on 2 March",
        "lot,wafers,x,y,mask,release,priority,due,steppers~A,3,1.2,1.2,\\N,NULL,[NULL],None,(null)"
      })
  void itReadsAsThePlainTable(String text) {
    assertThat(read(text)).isEqualTo(read("lot,wafers,x,y~A,3,1.2,1.2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,,Time per wafer (s),~lot,wafers,x,y~A,3,72,72 | :2: the column "y" has no unit
          lot,wafers,x,y~,,s,~A,3,72,72                  | :1: the column "y" has no unit
          Times in seconds~lot,wafers,x~A,3,72           | :2: the column "x" has no unit
          Unit: sec~~lot,wafers,x~A,3,72                 | :3: the column "x" has no unit
          Fab,Two,By,Bay~lot,wafers,mask~A,3,R1,R2       | :3: the cell "R2" has no heading
          lot,wafers,x (s),x (s)~,,Avg,Mean~A,3,55,70    | disagree in this row
          lot,wafers,release~A,3,260302~B,3,260303       | could be minutes, or dates
          lot,wafers,x~A,3,#REF!                         | :2: the x time
          lot,wafers~A,NULL                              | :2: the number of wafers
          lot,wafers,lot,wafers~A,3,B,4                  | Rename or remove one
          lot,wafers,release date,release time~A,3,,8:00 | or a date such as
          lot,wafers,release~A,3,Anfang März 2026        | or a date such as
          """)
  void whatIsInDoubtIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot,wafers,mask~A,1,R1~B,1,~C,1,R2~D,1,    | :3: lot "B" has no mask
          lot,wafers,mask~A,1,7~B,1,7.0              | :3: lot "B" has the mask "7.0"
          lot,wafers,mask~A,1,1.23457E+11            | If a spreadsheet rounded that
          lot,wafers,release~A,1,2026-03-02~B,1,     | without a release (1)
          lot,wafers,release,~A,1,2026-03-02,18:00   | :2: ignored column 4, which has "18:00"
          """)
  void whatMayHaveBeenLostIsPointedOut(String text, String words) {
    read(text);

    assertThat(String.join(" ", notices)).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5E+02", "1.5e2", "1500e-1"})
  void aReleaseMayHaveAnExponent(String minutes) {
    assertThat(read("lot,wafers,release~A,3," + minutes).get(0).release())
        .isEqualTo(Fabs.minutes(150));
  }

  @Test
  void aPlanMayHaveNoBreakSpacesInItsNames() {
    PlanFile file =
        Lists.open(FAB, "lot,wafers~A 1,3", notices)
            .plan(Lists.file("plan.csv", "stepper,lot~1,A\u00A01"), false, notices::add);

    assertThat(Fabs.describe(file.plan())).isEqualTo("1:A 1");
  }

  @Test
  void aDateMayHaveNullForItsTime() {
    String list = "lot,wafers,release,due date,due time~A,3,2026-03-02,2026-03-03,NULL";

    assertThat(read(list).get(0).due()).hasValue(2 * Millis.DAY);
  }

  @Test
  void aLotMayBeCalledWhatCouldBePartOfAHeadingOrAFooter() {
    assertThat(read("lot,wafers~NO,1~ID,2~NULL,3~Generated 4,4"))
        .extracting(LotTicket::name)
        .containsExactly("NO", "ID", "NULL", "Generated 4");
  }

  private List<LotTicket> read(String text) {
    return Lists.read(FAB, text, notices);
  }
}
