package stepsim.experiment.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stepsim.analysis.plan.PlanStudy;
import stepsim.experiment.task.TaskJson;
import stepsim.model.Distribution;
import stepsim.model.LotTicket;
import stepsim.model.LotTimes;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.Estimate;
import stepsim.study.LayerSharing;
import stepsim.study.LotFigures;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.RandomFab;

class LayerFiguresTest {
  /** A lot of n wafers takes 2 + (1 + 3n) + 1 + 4 min alone, and its mask change 5 min. */
  private static final String TOOL =
      """
      steppers:
        - ports: 1
          load: 2
          unload: 1
          return-trip: 4
          mask-change: 5
          stages: [{name: coat, time: 1}, {name: expose, time: 3, mask: true}]
      dispatch: fifo
      replications: 1
      """;

  private static final String LAYERED =
      """
      steppers:
        - {name: old, stages: [{name: expose, time: 2, mask: true}]}
        - {name: new, count: 2, stages: [{name: expose, time: 1, mask: true}]}
      layers:
        - {name: gate, product: P1, times: {expose: {uniform: [1, 2]}}, steppers: [new], dedicated: true}
        - {name: metal, product: P1, times-on: {old: {expose: 3}}}
        - {name: gate, product: P2, share: 2}
        - {name: unused, share: 0}
      lots: {per-hour: 6, wafers: 5}
      dispatch: fifo
      shifts: {count: 4, warm-up: 1}
      replications: 3
      """;

  /**
   * The mask change starts when a lot is sent for, and holds its first wafer up by 2 min. So A is
   * back after 13 min. B is sent for at 9 min, when A is lifted off, and is back at 9 + 14 + 2.
   */
  @Test
  void rawProcessTimeHasTheMovesButNoMaskChangeAndNoWait() {
    RunResult run = Fabs.run(Fabs.withLots(TOOL, "lot,wafers\nA,1\nB,2\n"));

    assertThat(mean(run.flow().rawProcessTime())).isEqualTo((11 + 14) / 2.0);
    assertThat(mean(run.flow().queueTime())).isEqualTo((2 + 11) / 2.0);
    assertThat(mean(run.flow().xFactor())).isEqualTo(38 / 25.0);
    assertThat(run.layers()).isEmpty();
    assertThat(run.products()).isEmpty();
  }

  @Test
  void aListsLayersAndProductsOnlyGroupItsLots() {
    String list =
        """
        lot,wafers,release,layer,product
        A,1,0,via,P2
        B,2,100,gate,P2
        C,3,200,via,
        D,4,300,,P1
        E,5,400,,
        """;

    RunResult run = Fabs.run(Fabs.withLots(TOOL, list));

    assertThat(run.layers()).extracting(LotFigures::name).containsExactly("via", "gate");
    assertThat(run.layers())
        .extracting(one -> mean(one.rawProcessTime()))
        .containsExactly(14.0, 14.0);
    assertThat(run.products()).extracting(LotFigures::name).containsExactly("P2", "P1");
    assertThat(run.products()).extracting(one -> mean(one.cycleTime())).containsExactly(14.5, 22.0);
    assertThat(mean(run.flow().rawProcessTime())).isEqualTo(17);
  }

  @Test
  void lotsThatTakeNoTimeHaveNoXFactor() {
    RunResult run =
        Fabs.run(Fabs.withLots("steppers: [{stages: [{name: x, time: 0}]}]", "lot,wafers\nA,1\n"));

    assertThat(mean(run.flow().rawProcessTime())).isZero();
    assertThat(run.flow().xFactor()).isEmpty();
  }

  /** The simulation of each lot alone owes nothing to the emulator, which gives the raw time. */
  @Property(tries = 100, seed = "26")
  void rawProcessTimeIsWhatEachLotTakesAloneInTheSimulation(@ForAll long seed) {
    Scenario scenario = new RandomFab(seed).listed().copy().replications(1).build();
    Scenario masksMounted =
        scenario
            .copy()
            .eachTool(
                tool -> tool.withHandling(tool.handling().withMaskChange(Distribution.zero())))
            .build();
    RunResult run = Fabs.run(scenario);

    double total = 0;
    for (LotTimes times : run.firstLots()) {
      LotTicket lot = times.lot().releasedAt(0);
      Plan plan = new Plan(List.of(new Plan.Assignment(times.stepper(), lot.name())));
      total +=
          (double)
              PlanStudy.simulate(masksMounted.copy().listing(List.of(lot)).build(), plan)
                  .lots()
                  .get(0)
                  .returned();
    }

    assertThat(mean(run.flow().rawProcessTime()))
        .isCloseTo(Millis.toMinutes(total / run.firstLots().size()), within(1e-9));
  }

  @Test
  void layersAddUpOverTheirProductsAndOneWithoutLotsHasNoTimes() {
    RunResult run = Fabs.run(Fabs.scenario(LAYERED));

    assertThat(run.layers())
        .extracting(LotFigures::name)
        .containsExactly("gate", "metal", "unused");
    for (List<LotFigures> parts : List.of(run.layers(), run.products())) {
      assertThat(parts.stream().mapToDouble(one -> one.lotsPerHour().mean()).sum())
          .isCloseTo(run.fleet().lotsPerHour().mean(), within(1e-9));
    }
    assertThat(run.layers().get(2).lotsPerHour().mean()).isZero();
    assertThat(run.layers().get(2).cycleTime()).isEmpty();
    LayerSharing gate = run.layerSharing().get(0);
    assertThat(gate.qualified()).containsExactlyInAnyOrder(2, 3);
    assertThat(gate.lotsByStepper()).containsOnlyKeys(2, 3);
    assertThat(run.layerSharing().stream().mapToLong(LayerSharing::lots).sum())
        .isEqualTo(run.flow().cycleTimes().total());
  }

  @Test
  void aListedLayerMayRunWhereverOneOfItsLotsMay() {
    String list = "lot,wafers,layer,steppers\nA,1,x,1\nB,1,x,3\nC,1,y,\nD,1,y,2\nE,1,z,2\nF,1,z,\n";

    RunResult run = Fabs.run(Fabs.withLots(TOOL, list, "steppers.0.count=3"));

    assertThat(run.layerSharing())
        .extracting(LayerSharing::qualified)
        .containsExactly(Set.of(1, 3), Set.of(), Set.of());
    assertThat(run.layerSharing().get(0).lotsByStepper()).isEqualTo(Map.of(1, 1L, 3, 1L));
  }

  @Test
  void aSavedReplicationComesBackWholeAndItsLotsGetTheirLayersBack() {
    Scenario scenario = Fabs.scenario(LAYERED);
    Replication replication = Replication.run(scenario, Schedulers.of(scenario), 1);

    assertThat(TaskJson.read(TaskJson.write(replication), Replication.WHOLE))
        .isEqualTo(replication);
    assertThat(Fabs.run(scenario).firstLots())
        .isNotEmpty()
        .extracting(LotTimes::lot)
        .allMatch(lot -> scenario.supply().layers().all().contains(lot.layer().orElseThrow()))
        .allMatch(lot -> lot.route().equals(lot.layer().orElseThrow().route()));
  }

  @Test
  void listedLotsGetTheirOwnRoutesBack() {
    String list = "lot,wafers,layer,product,expose on old\nA,1,metal,P1,7\nB,1,gate,P2,\n";
    Scenario scenario = Fabs.withLots(LAYERED, list);

    assertThat(Fabs.run(scenario).firstLots())
        .extracting(LotTimes::lot)
        .containsExactlyInAnyOrderElementsOf(Fabs.tickets(scenario));
  }

  private static double mean(Optional<Estimate> figure) {
    return figure.orElseThrow().mean();
  }
}
