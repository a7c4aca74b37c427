package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Scenario;
import stepsim.testing.Fabs;

class AllocationTest {
  @ParameterizedTest
  @ValueSource(strings = {"unlimited", "0", "5"})
  void anEvaluationAllocatesNothing(String buffers) {
    Scenario scenario = Fabs.baseline("steppers.0.buffers=" + buffers);
    List<Lot> lots = Fabs.generated(scenario, 1, 20);
    StepperEmulator emulator =
        new Emulator(FabState.empty(scenario.fleet()), lots, EmulatorMode.TOOL).steppers().get(0);
    Frontier scratch = emulator.newFrontier();
    int[] order = IntStream.range(0, lots.size()).toArray();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int evaluations = 10_000;

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < evaluations; i++) {
      emulator.makespan(scratch, order, order.length);
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;

    // The smallest object is 16 bytes; the meter itself may take a few.
    assertThat(before).isPositive();
    assertThat(bytes).isLessThan(evaluations);
  }
}
