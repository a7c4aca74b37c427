package stepsim.analysis.validate.cases;

import java.util.ArrayList;
import java.util.List;
import stepsim.analysis.plan.ClaimCheck;
import stepsim.input.Spelling;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.output.words.Summary;
import stepsim.study.Verdict;

/** The verdict on an emulator under test, its smallest failure and the likely cause, in words. */
final class CasesSummary {
  private static final int MOST_LOTS_SHOWN = 20;

  private final CasesResult result;
  private final String who;

  CasesSummary(CasesResult result) {
    this.result = result;
    who = result.isFromTable() ? "the emulator behind this table" : "the program";
  }

  Summary summary() {
    Summary summary =
        new Summary()
            .paragraph(
                result.scenario().name()
                    + ": "
                    + Figures.count(result.cases().size(), "case")
                    + " with "
                    + Figures.count(result.lots().size(), "lot")
                    + ", answered by "
                    + result.subject())
            .blankLine()
            .paragraph(verdict());
    result
        .smallest()
        .ifPresent(
            smallest ->
                summary
                    .paragraph(cause())
                    .paragraph(failure(smallest))
                    .blankLine()
                    .table(lots(smallest)));
    return summary
        .blankLine()
        .table(kinds())
        .blankLine()
        .paragraph(
            "An error is a share of the time from when the lot can start until its claimed return."
                + " Above 0, the lot came back later than claimed.");
  }

  private String verdict() {
    String tolerance = "the " + result.tolerance() + " tolerance";
    String worst = " Their worst error is " + Figures.signed(result.worstError(), 2) + "%.";
    return result.verdict() == Verdict.PASS
        ? "These times can be trusted on such cases (pass): every lot is within "
            + tolerance
            + "."
            + worst
        : "These times cannot be trusted (fail): in "
            + result.casesFailed()
            + " of "
            + Figures.count(result.cases().size(), "case")
            + ", a lot is outside "
            + tolerance
            + "."
            + worst;
  }

  private String cause() {
    List<List<Assumption>> explanations = result.diagnosis().explanations();
    if (explanations.isEmpty()) {
      return "No cause can be named. None of the mistakes that stepsim knows gives these times in"
          + " every case, alone or with two others.";
    }

    return "Most likely, "
        + who
        + " "
        + result.diagnosis().inWords()
        + ". With "
        + (explanations.size() == 1 ? "that" : "any of these")
        + " assumed, the simulation gives its times in every case.";
  }

  private String failure(CheckedCase smallest) {
    TestCase test = smallest.test();
    ClaimCheck.Claim miss = smallest.check().firstMisses().get(0);
    String size =
        Figures.count(test.lots().size(), "lot") + " and " + Figures.count(test.wafers(), "wafer");
    String lead =
        result.isFromTable()
            ? "The smallest failure is "
                + test.label()
                + ", with "
                + size
                + ". Only a program can be asked about smaller ones."
            : "The smallest failure has " + size + ", and was cut down from " + test.label() + ".";
    return lead
        + " Lot "
        + Spelling.quote(miss.lot())
        + " is claimed back at "
        + claimed(miss)
        + " min, and simulated at "
        + simulated(miss)
        + " min.";
  }

  private static List<List<String>> lots(CheckedCase smallest) {
    List<CaseLot> lots = smallest.test().lots();
    List<ClaimCheck.Claim> claims = smallest.check().lots();
    int firstMiss = claims.indexOf(smallest.check().firstMisses().get(0));
    int from = Math.max(0, firstMiss + 1 - MOST_LOTS_SHOWN);

    boolean hasSetups =
        smallest.test().steppers().stream().anyMatch(one -> one.tool().needsSetups());

    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            lots.size() > MOST_LOTS_SHOWN ? "Some lots" : "Lot",
            "Stepper",
            "Wafers",
            hasSetups ? "Mask, family" : "Mask",
            "Release",
            "Claimed",
            "Simulated",
            "Error"));
    for (int index = from; index < Math.min(lots.size(), from + MOST_LOTS_SHOWN); index++) {
      CaseLot lot = lots.get(index);
      ClaimCheck.Claim claim = claims.get(index);
      rows.add(
          List.of(
              lot.name(),
              String.valueOf(claim.stepper()),
              String.valueOf(lot.wafers()),
              lot.mask().orElse("own") + (hasSetups ? ", " + lot.setup().orElse("none") : ""),
              minutes(lot.release()),
              claimed(claim),
              simulated(claim),
              Figures.signed(claim.errorPercent().mean(), 2) + "%"));
    }

    return rows;
  }

  private List<List<String>> kinds() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Cases with", "Tried", "Failed")));
    result
        .byKind()
        .forEach(
            (kind, cases) ->
                rows.add(
                    List.of(
                        kind.words(),
                        String.valueOf(cases.size()),
                        String.valueOf(cases.stream().filter(CheckedCase::fails).count()))));
    return rows;
  }

  private static String claimed(ClaimCheck.Claim claim) {
    return minutes(claim.claimed());
  }

  private static String simulated(ClaimCheck.Claim claim) {
    return Figures.fixed(claim.simulatedMinutes().mean(), 2);
  }

  private static String minutes(long millis) {
    return Figures.fixed(Millis.toMinutes((double) millis), 2);
  }
}
