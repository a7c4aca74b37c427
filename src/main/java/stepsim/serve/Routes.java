package stepsim.serve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import stepsim.analysis.calibrate.CalibrateReport;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.plan.PlanStudy;
import stepsim.analysis.question.Calibrate;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.OptionNames;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Questions;
import stepsim.analysis.question.SizePorts;
import stepsim.analysis.report.Report;
import stepsim.analysis.whatif.WhatIfFigures;
import stepsim.analysis.whatif.WhatIfStudy;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.output.Json;
import stepsim.output.words.Names;
import stepsim.scenario.ScenarioReader;
import stepsim.serve.Uploads.Part;
import stepsim.study.PlanResult;

/** Every question that the server answers. */
final class Routes {

  static final String PREFIX = "/api/";

  private static final Set<String> READ_PLANS = Set.of("check", "validate", "emulate", "simulate");

  private final Map<String, Endpoint> endpoints = new TreeMap<>();

  // A study uses every core. What the user waits for as they type must not queue behind it.
  private final Semaphore studies = new Semaphore(1, true);
  private final Semaphore whatIfs = new Semaphore(1, true);
  private final Semaphore readings = new Semaphore(2, true);

  private interface Asker {
    Question ask(Inputs inputs, Call call);
  }

  private record EstimateLine(WhatIfFigures estimate) {}

  /** The first design is the reference. */
  private record Pinned(List<List<WhatIfFigures.Figure>> designs) {}

  private record Differences(List<List<WhatIfFigures.Difference>> differences) {}

  Routes(Opening opening) {
    study(
        "check",
        readings,
        OptionNames.CHECK,
        (inputs, call) ->
            runners -> Questions.check(inputs, call.uploads().find(Part.PLAN), call.said()));
    study("run", studies, OptionNames.RUN, (inputs, call) -> Questions.run(inputs, call.options()));
    study(
        "size-ports",
        studies,
        OptionNames.SIZE_PORTS,
        (inputs, call) -> new SizePorts(inputs, call.options()));
    study(
        "sweep",
        studies,
        OptionNames.SWEEP,
        (inputs, call) -> Questions.sweep(inputs, call.options(), call.said()));
    study(
        "validate",
        studies,
        OptionNames.VALIDATE,
        (inputs, call) -> Questions.validate(inputs, call.uploads().find(Part.PLAN)));
    study(
        "schedule",
        studies,
        OptionNames.SCHEDULE,
        (inputs, call) -> Questions.schedule(inputs, call.options()));
    study("emulate", studies, OptionNames.CHECK, timePlan(PlanStudy::emulate));
    study("simulate", studies, OptionNames.CHECK, timePlan(PlanStudy::simulate));
    post("calibrate", studies, Part.LOG, OptionNames.CALIBRATE, Routes::calibrate);

    post("page/what-if", whatIfs, Part.SCENARIO, List.of(), Routes::whatIf);
    post("page/draft", readings, Part.SCENARIO, List.of(), call -> Json.compact(Draft.of(call)));
    post("page/file", readings, Part.FILE, List.of(), call -> Json.compact(DroppedFile.of(call)));
    post("page/differences", readings, Part.JSON, List.of(), Routes::differences);
    endpoints.put(
        "page/opening",
        new Endpoint("GET", readings, Part.JSON, List.of(), call -> Json.compact(opening)));
  }

  Endpoint find(String method, String path) {
    Endpoint endpoint = endpoints.get(path.substring(PREFIX.length()));
    if (endpoint == null) {
      List<String> names = endpoints.keySet().stream().filter(name -> !name.contains("/")).toList();
      throw new Refusal(
          HttpStatus.NOT_FOUND_404,
          "There is no such route. Under " + PREFIX + " are " + Names.series(names) + ".");
    }
    if (!endpoint.method().equals(method)) {
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED_405, "This route takes " + endpoint.method() + ".");
    }
    return endpoint;
  }

  private void study(String command, Semaphore turns, List<String> options, Asker asker) {
    post(
        command,
        turns,
        Part.SCENARIO,
        options,
        call -> {
          call.uploads()
              .allowOnly(
                  READ_PLANS.contains(command)
                      ? Set.of(Part.SCENARIO, Part.LOTS, Part.PLAN)
                      : Set.of(Part.SCENARIO, Part.LOTS));
          Inputs inputs = call.inputs(command);
          Report report = asker.ask(inputs, call).answer(call.runners());
          return call.isStreamed()
              ? Json.compact(Delivery.ofStudy(command, inputs.scenario(), report, call))
              : report.json();
        });
  }

  private void post(
      String name, Semaphore turns, Part body, List<String> options, Function<Call, String> work) {
    endpoints.put(name, new Endpoint("POST", turns, body, options, work));
  }

  private static Asker timePlan(BiFunction<Scenario, Plan, PlanResult> method) {
    return (inputs, call) ->
        Questions.timePlan(inputs, call.uploads().get(Part.PLAN), call.options(), method);
  }

  /** With a scenario beside the log, that is scored, as with --against. */
  private static String calibrate(Call call) {
    call.uploads().allowOnly(Set.of(Part.LOG, Part.SCENARIO, Part.LOTS));
    Calibrate question = new Calibrate(call.uploads().get(Part.LOG), call.options(), call.said());
    Calibration result =
        call.uploads().find(Part.SCENARIO).isPresent()
            ? question.score(
                ScenarioReader.readTools(
                    call.uploads().source().scenario(), call.options().overrides(), call.said()),
                call)
            : question.fit(call);
    Report report = CalibrateReport.of(result);
    return call.isStreamed()
        ? Json.compact(Delivery.ofCalibration(result, report, call))
        : report.json();
  }

  private static String whatIf(Call call) {
    Inputs inputs = call.inputs("A run");
    inputs.refuseEmptyList(inputs.scenario());
    WhatIfFigures last =
        WhatIfStudy.run(
            inputs.scenario(),
            call.runners().runner(),
            figures -> call.tell(new EstimateLine(figures)));
    return Json.compact(new EstimateLine(last));
  }

  private static String differences(Call call) {
    List<List<WhatIfFigures.Figure>> designs = call.json(Pinned.class).designs();
    return Json.compact(
        new Differences(
            designs.stream().map(own -> WhatIfFigures.differences(own, designs.get(0))).toList()));
  }
}
