package stepsim.scenario;

import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.InputFile;
import stepsim.lots.LotList;
import stepsim.lots.PlanFile;
import stepsim.lots.PlanReader;
import stepsim.model.Scenario;
import stepsim.table.header.TableOptions;

/** A scenario as it was read, with what it says about the tables that go with it. */
public final class ScenarioFile {
  private final Scenario scenario;
  private final Optional<LotList> lotList;
  private final TableOptions tables;

  ScenarioFile(Scenario scenario, Optional<LotList> lotList, TableOptions tables) {
    this.scenario = scenario;
    this.lotList = lotList;
    this.tables = tables;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Absent if the lots are generated. */
  public Optional<LotList> lotList() {
    return lotList;
  }

  /**
   * Reads a plan for the listed lots.
   *
   * @param withClaims whether to read the return times that it may have
   */
  public PlanFile plan(InputFile file, boolean withClaims, Consumer<String> notices) {
    return new PlanReader(file, scenario.fleet(), lotList.orElseThrow().lots(), tables, notices)
        .read(withClaims);
  }
}
