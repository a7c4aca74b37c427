import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import stepsim.api.Answer;
import stepsim.api.Study;
import stepsim.input.InputException;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Stepper;
import stepsim.scheduler.DispatchRule;
import stepsim.scheduler.InvalidPlanException;
import stepsim.scheduler.Objective;
import stepsim.scheduler.Offer;
import stepsim.study.ScheduleResult;

/**
 * A program written against release b1e92ea, with the calls that it added. It stands for a user's
 * program, so it must never be edited to suit a later release. Its argument is the folder
 * saved-by-b1e92ea/given.
 */
public class NewerCalls {
  public static void main(String[] args) throws Exception {
    Path given = Path.of(args[0]);
    Study plain = Study.load(given.resolve("plain.yaml"), "shifts.warm-up=0", "shifts.count=3");
    Study listed = Study.load(given.resolve("listed.yaml"));
    answers(plain, listed, given);
    plans(listed);
    dispatching(plain);
    refusals(plain);
    System.out.println("The calls of release b1e92ea work.");
  }

  static void answers(Study plain, Study listed, Path given) throws Exception {
    AtomicInteger reports = new AtomicInteger();
    Answer ports =
        plain
            .withProgress(share -> reports.incrementAndGet())
            .sizePorts("ports=1..2", "yields=15%,40%", "max-loss=5%", "set=steppers.0.unload=1");
    expect(reports.get() > 0, "withProgress");
    expect(ports.number("/designs/0/wafers_per_hour/mean").orElseThrow() > 0, "number");
    expect(!ports.text().isBlank() && ports.json().contains("recommended"), "text and json");
    expect(Files.size(ports.save(Path.of("ports"))) > 0, "save");

    expect(plain.check().passed(), "check");
    expect(plain.validate("replications=3").number("/error_percent/mean").isPresent(), "validate");
    expect(!listed.validate(given.resolve("claims.csv")).passed(), "validate with wrong claims");
    Answer sweep = plain.sweep("factor=steppers.0.ports=1,2");
    expect(sweep.number("/designs/1/steppers_0_ports").orElseThrow() == 2, "sweep");

    Path log = given.resolve("log.csv");
    Study fitted = Study.calibrate(log).study();
    expect(fitted.scoreOn(log).number("/held_out/lots").orElseThrow() > 0, "scoreOn");
    expect(!Study.calibrate(log, share -> {}, "seed=2").warnings().isEmpty(), "warnings");
  }

  static void plans(Study listed) {
    Objective onePerLot =
        new Objective() {
          @Override
          public double cost(Lot lot, long returned) {
            return lot.ticket().tardiness(returned) >= 0 ? 1 : 0;
          }

          @Override
          public long rank(Lot lot, Stepper stepper) {
            return lot.wafers();
          }
        };
    ScheduleResult best = listed.withObjective("one-per-lot", onePerLot).schedule();
    expect(best.objectiveValue() == 3, "withObjective");

    Plan plan =
        new Plan(
            List.of(
                new Plan.Assignment(1, "M\u00fcller"),
                new Plan.Assignment(2, "010"),
                new Plan.Assignment(1, "C 3")));
    expect(listed.emulate(plan).makespan() == listed.simulate(plan).makespan(), "emulate");
  }

  static void dispatching(Study plain) {
    AtomicInteger choices = new AtomicInteger();
    DispatchRule smallestFirst =
        new DispatchRule() {
          @Override
          public Lot choose(Offer offer) {
            choices.incrementAndGet();
            expect(offer.time() >= 0 && offer.lots().iterator().hasNext(), "an offer's lots");
            expect(offer.state().stepper().equals(offer.stepper()), "an offer's state");
            expect(offer.maskMove(offer.first()) == 0, "maskMove");
            return offer
                .lastSent()
                .flatMap(last -> offer.firstWith(last.ticket().mask()))
                .orElse(offer.first());
          }

          @Override
          public long rank(Lot lot, Stepper stepper) {
            return lot.wafers();
          }

          @Override
          public Stepper place(Lot lot, Offer offer) {
            return offer.rivalsFor(lot).stream().findFirst().orElse(offer).stepper();
          }
        };
    var rate = plain.withDispatchRule("smallest", smallestFirst).run().fleet().wafersPerHour();
    expect(rate.isKnown() && choices.get() > 0, "withDispatchRule");
  }

  static void refusals(Study plain) {
    try {
      plain.sizePorts("ports=many");
      expect(false, "InputException");
    } catch (InputException refusal) {
      expect(!new InputException(refusal.problems()).problems().isEmpty(), "problems");
    }
    try {
      plain.withScheduler("none", (state, lots, seed) -> new Plan(List.of())).run();
      expect(false, "InvalidPlanException");
    } catch (InvalidPlanException refusal) {
      expect(!refusal.getMessage().isBlank(), "a refused plan's message");
    }
  }

  static void expect(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError(what + " does not work as it did in release b1e92ea.");
    }
  }
}
