package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrayColumnsTest {
  private static final String FAB = "steppers: [{stages: [{name: x, time: 1}]}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          U/M,x~A,1,sec,72                                     | "x", head it "x unit"
          x,mask,Unidad~A,1,40,R1,wph                          | "x", head it "x unit"
          Fuseau,due,release~A,1,UTC,,2026-01-13~B,1,JST,,2026-01-13 | head it "release time zone"
          release date,Uhrzeit~A,1,2026-01-13,18:00            | "release date", join the two
          release,AM/PM~A,1,2026-01-13 06:00,PM                | "release", join the two
          """)
  void aColumnThatMayCompleteATimeIsPointedOut(String rest, String advice) {
    assertThat(doubts(rest)).singleElement().asString().contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U/M,x~A,1,min,2",
        "U/M,x (s)~A,1,h,72",
        "Shift,x~A,1,D,2~B,1,Day,2",
        "Site,release~A,1,Asia/Taipei,2026-01-13~B,1,Asia/Taipei,2026-01-14",
        "release,Queue~A,1,2026-01-13 06:00,1:30"
      })
  void oneThatWouldChangeNothingIsOnlyIgnored(String rest) {
    assertThat(doubts(rest)).isEmpty();
  }

  private static List<String> doubts(String rest) {
    List<String> notices = new ArrayList<>();
    Lists.read(FAB, "lot,wafers," + rest, notices);
    return notices.stream().filter(notice -> notice.contains("If it belongs to")).toList();
  }
}
