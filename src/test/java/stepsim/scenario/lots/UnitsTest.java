package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.LotTicket;
import stepsim.model.Millis;

/** A unit counts wherever it stands, or the table is refused. */
class UnitsTest {
  private static final String FAB =
      "steppers: [{stages: [{name: x, time: 1}, {name: y, time: 1},"
          + " {name: bake, time: 1, chambers: 2}]}]";

  /** Tables with the unit as %1$s, and the number as %2$s. */
  private static final List<String> PLACES =
      List.of(
          "lot,wafers,x (%s)~A,20,%s",
          "lot,wafers,x [%s]~A,20,%s",
          "lot,wafers,x %s~A,20,%s",
          "lot,wafers,X time in %s~A,20,%s",
          "lot,wafers,x~,,%s~A,20,%s",
          "lot,wafers,x~,pcs,%s~A,20,%s",
          "lot,wafers,x~NA,Stk,[%s]~A,20,%s",
          "lot,wafers,x,Dose~Unit,pcs,%s,mJ/cm2~A,20,%s,30",
          ",,%s~lot,wafers,x~A,20,%s",
          ",pcs,%s~lot,wafers,x~A,20,%s",
          "lot,wafers,Track~,,x~,,%s~A,20,%s",
          "lot,wafers,x unit,x time~A,20,%s,%s",
          "lot,wafers,x_uom,x~A,20,%s,%s",
          "lot,wafers,Unit of x,x~A,20,%s,%s",
          "lot,wafers,Units,x~A,20,%s,%s",
          "lot,wafers,Process time unit,x~A,20,%s,%s",
          "lot,wafers,x (unit),x~A,20,%s,%s",
          "lot,wafers,Unit,x,Unit,y~A,20,%s,%s,h,",
          "lot,wafers,x,~,,Unit,Time~A,20,%s,%s",
          "lot,wafers,Unit,x,Unit~A,20,pcs,%2$s,%1$s",
          "lot,wafers,x~A,20,%2$s %1$s");

  private final List<String> notices = new ArrayList<>();

  /** Each is 90 s a wafer, for a lot of 20. */
  @ParameterizedTest
  @CsvSource({
    "s, 90",
    "Sec., 90",
    "msec, 90000",
    "秒, 90",
    "h, 0.025",
    "s/wafer, 90",
    "min per wafer, 1.5",
    "sec/pc, 90",
    "min/lot, 30",
    "Minutes per Lot, 30",
    "h / lot, 0.5",
    "Sek. pro Los, 1800",
    "per lot, 30",
    "wph, 40",
    "WPH, 40",
    "UPH, 40",
    "wafers/h, 40",
    "wafers per hour, 40",
    "pcs/hr, 40",
    "片/小時, 40",
    "wafers/day, 960",
    "lots/h, 2"
  })
  void aUnitCountsWhereverItStands(String unit, String number) {
    for (String place : PLACES) {
      String table = place.formatted(unit, number);

      assertThat(read(table).get(0).stageTimes()).as(table).isEqualTo(Map.of("x", 90_000L));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"m", "µs", "min/batch", "s/field", "1/h", "wpm", "s/25 wafers", "lots/shift"})
  void aUnitThatIsNotUnderstoodIsRefusedWhereverItStands(String unit) {
    for (String place : PLACES) {
      String table = place.formatted(unit, "3");

      assertThatThrownBy(() -> read(table), table).hasMessageContaining("lots.csv:");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lot,wafers,x_min_per_lot~A,20,30",
        "lot,wafers,x..min.lot.~A,20,30",
        "lot,wafers,xTimeSec~A,20,90",
        "lot,wafers,x/s~A,20,90",
        ",ID,Litho~lot,wafers,x~A,20,1.5",
        ",,Fab,Fab~lot,wafers,release,x~A,20,5,1.5",
        "Process times in seconds~lot,wafers,release,x (s)~A,20,5,90",
        "lot,wafers,x/lot~A,20,30",
        "lot,wafers,x,Dose,Unit~A,20,1.5,30,mJ/cm2",
        "lot,wafers,x,Shift,Baker~A,20,1.5,Day,Li",
        "lot,wafers,x (min),release,unit~A,20,30,0,min/lot",
        "lot,wafers,x time per lot (s)~A,20,1800",
        "lot,wafers,x lot time (h)~A,20,0.5",
        "lot,wafers,x (s) per lot~A,20,1800",
        "lot,wafers,x throughput (wph)~A,20,40",
        "lot,wafers,x (s)~,,per lot~A,20,1800",
        "lot,wafers,x (s)~,,s~A,20,90",
        "lot,wafers,x (s),x wph~A,20,90,1",
        ",,Time per lot (h)~lot,wafers,x~A,20,0.5",
        ",,Throughput (wafers/h)~lot,wafers,x~A,20,40",
        "lot,wafers,x (min/lot)~A,20,0:30:00",
        "lot,wafers,x (min/lot)~A,20,1800 s",
        "lot,wafers,x (wph)~A,20,90 s",
        "lot,wafers,x (mm:ss)~A,20,1:30",
        "lot,wafers,x~,,hh:mm:ss~A,20,00:01:30",
        "lot,wafers,x~A,20,0 days 00:01:30",
        "lot,wafers,x,x units,x per~A,20,1800,sec,per_lot",
        "lot,wafers,x,Basis~A,20,30,lot",
        "lot,wafers,UoM,x~A,20,EA,1.5",
        "lot,wafers,Unit,x (s)~A,20,Litho,90",
        "lot,wafers,x,Business unit~A,20,1.5,Memory",
        "lot;wafers;x~A;20;0,5 h/lot",
        "Target: 120 wph at 25 wafers per lot~lot,wafers,x~A,20,1.5"
      })
  void aUnitMayComeInPieces(String table) {
    assertThat(read(table).get(0).stageTimes()).isEqualTo(Map.of("x", 90_000L));
  }

  @ParameterizedTest
  @CsvSource({
    "Exposure min/lot, 30",
    "Time per lot (s), 1800",
    "LotTimeSec, 1800",
    "EXPO_WPH, 40",
    "Wafers/h, 40",
    "Output lots per hour, 2",
    "Exposure_s, 90"
  })
  void aChosenColumnKeepsAllOfItsUnit(String heading, String number) {
    List<LotTicket> lots =
        read("lot,wafers," + heading + "~A,20," + number, "tables.columns.x=" + heading);

    assertThat(lots.get(0).stageTimes()).containsEntry("x", 90_000L);
  }

  @Test
  void aChosenColumnHasItsNamesakesForUnits() {
    String table = "LOT,PIECES,PTIME,PTUNITS,PTPER~A,20,0.5,hr,per_lot~B,20,90,sec,per_piece";

    assertThat(read(table, "tables.columns.x=PTIME"))
        .extracting(LotTicket::stageTimes)
        .containsOnly(Map.of("x", 90_000L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "release,release unit,due,due units~A,1,2,h,1,days",
        "release,unit,due,unit.1~A,1,7200,s,24,h",
        "release,due,unit~A,1,2,24,hours",
        "start,start unit,due (d)~A,1,2,h,1",
        "release,due,x,time unit~A,1,2,24,0.1,h",
        "release,due~,,h,d~A,1,2,1",
        "release in hours,due_in_days~A,1,2,1",
        "release (h:mm),due~A,1,2:00,24:00:00",
        "release,due,x,unit~A,1,2 h,1 d,90,s"
      })
  void releasesAndDueTimesHaveUnitsToo(String rest) {
    LotTicket lot = read("lot,wafers," + rest).get(0);

    assertThat(lot.release()).isEqualTo(2 * Millis.HOUR);
    assertThat(lot.due()).hasValue(Millis.DAY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"returned,unit~1,A,2,h", "returned~,,h~1,A,2", "returned in s~1,A,7200"})
  void andSoHaveThePlansReturnTimes(String rest) {
    PlanFile plan =
        Lists.open(FAB, "lot,wafers~A,1", notices)
            .plan(Lists.file("plan.csv", "stepper,lot," + rest), true, notices::add);

    assertThat(plan.claims()).containsEntry("A", 2 * Millis.HOUR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot,wafers,x~,,furlongs~A,20,3               | :1: the column "x" has the unit "furlongs"
          lot,wafers,x~,pcs,pcs~A,20,3                 | :1: the column "x" has the unit "pcs"
          ,pcs,furlongs~lot,wafers,x~A,20,3            | :2: the column "x" has the unit "furlongs"
          lot,wafers,release~,,shifts~A,20,3           | has the unit "shifts"
          lot,wafers,x,per~A,20,3,lot~B,20,3,          | :3: the x time of lot "B" is 3, but this row has no unit
          lot,wafers,due~,,Wochen~A,20,3               | :1: the column "due" has the unit
          lot,wafers,x (s)~,,min~A,20,3                | has the unit "s, min"
          lot,wafers,x (min/batch)~A,20,3 min          | has the unit "min/batch"
          lot,wafers,x,unit~A,20,3,furlongs            | :2: the unit of the x time of lot "A"
          lot,wafers,x (s),x unit~A,20,3,min           | disagrees with the unit of the column
          lot,wafers,x (s),unit~A,20,3,h               | disagrees with the unit of the column
          lot,wafers,x,x unit~A,20,3,s~B,20,3,         | :3: the x time of lot "B" is 3, but this row has no unit
          lot,wafers,release,x,unit~A,20,5,90,s        | may or may not give its unit
          lot,wafers,x,unit,y,unit~A,20,5,s,5,kg       | the unit of the y time
          lot,wafers,x/h~A,20,40                       | has the unit "/h"
          lot,wafers,x,~A,20,90,s                      | :1: the column after "x" seems to give its unit
          lot,wafers,x,Dim~A,20,40,wph                 | head it "x unit"
          lot,wafers,x,Wait,Unit~A,20,2,3,h            | may or may not give its unit
          lot,qty,UoM~A,2,Lots                         | its unit is "Lots"
          Rates in pcs/h~lot,wafers,x~A,20,40          | the file says "Rates in pcs/h"
          lot,wafers,x,x unit,x uom~A,20,3,min,s       | disagrees with the unit of the column
          lot,wafers,x (wph)~A,20,0                    | would never finish
          lot,wafers,bake (wph)~A,20,40                | several chambers
          lot,wafers,bake~A,20,30 min/lot              | several chambers
          lot,wafers,release (wph)~A,20,40             | only a stage's time can be a rate
          lot,wafers,x (mm:ss)~A,20,1:30:00            | may have taken the minutes for hours
          lot,wafers,x~A,20,1:30                       | With a colon
          ,,wph,~lot,wafers,x,y~A,20,40,40             | the column "y" does not say what
          ,,Per lot,~lot,wafers,x (s),y (s)~A,20,4,4   | the column "y (s)" does not say what
          Times per lot~lot,wafers,x (min)~A,20,30     | the file says "Times per lot"
          All times in hours~lot,wafers,release~A,20,2 | the file says "All times in hours"
          Unit:,h~~lot,wafers,x~A,20,2                 | :3: the column "x" has no unit
          lot,wafers,x~A,20,90~# times in seconds      | :1: the column "x" has no unit
          ,,h~lot,wafers,x~,,avg~A,20,2                | :2: the column "x" has no unit
          ,,Throughput~lot,wafers,x~A,20,40            | has the unit "throughput"
          """)
  void aUnitInDoubtIsRefusedWithItsCause(String table, String cause) {
    assertThatThrownBy(() -> read(table)).hasMessageContaining(cause);
  }

  @Test
  void minutesUnderAGroupThatMayBeAUnitArePointedOut() {
    read(",,Takt~lot,wafers,x~A,20,2");

    assertThat(notices).singleElement().asString().contains("\"x\" names no unit");
  }

  @Test
  void aColumnOfUnitsIsListedAsRead() {
    LotList list = Lists.open(FAB, "lot,wafers,x,x unit~A,1,2,s", notices).lotList().orElseThrow();

    assertThat(list.columns().stream().skip(2).map(LotList.Column::field))
        .containsExactly("time at x", "unit of time at x");
    assertThat(list.columns().get(2).unit()).contains("by column \"x unit\"");
    assertThat(notices).isEmpty();
  }

  private List<LotTicket> read(String table, String... settings) {
    return Lists.read(FAB, table, notices, settings);
  }
}
