package stepsim.analysis.ports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepsim.analysis.question.CommonOptions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Declaration.Trait;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.PrecisionWish;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.sweep.GridReader;
import stepsim.input.InputException;
import stepsim.input.Value;
import stepsim.model.Costs;
import stepsim.model.Scenario;
import stepsim.output.words.Warnings;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.OptionValues;
import stepsim.study.Precision;

/** Asks how many ports each stepper needs. */
public final class SizePortsQuestion implements Question {

  private static final Option<List<Integer>> PORTS =
      Option.of("ports", "LIST", OptionValues::ports)
          .described(
              "Ports to try", "The counts to try, as a range such as 3..6 or a list such as 2,4.")
          .byDefault("2..8");

  private static final Option<List<Integer>> SIDE_PLACES =
      Option.of("side-places", "LIST", OptionValues::sidePlaces)
          .described("Side places to try", "Weigh so many side places against ports, as in 0..2.")
          .otherwise("the scenario's");

  private static final Option<Boolean> CARRIER_BUFFER =
      Option.flag("carrier-buffer")
          .described(
              "Try a carrier buffer",
              "Also try the side places as a carrier buffer, which parks emptied carriers. If the"
                  + " scenario's costs price one, it is tried in any case.");
  private static final String ALL_ALIKE = "*";

  private static final Option<Value> STEPPERS =
      Option.of("steppers", "KIND", Function.<Value>identity())
          .described(
              "Kind of stepper",
              "Size only this entry of steppers, by its name or its position from 0, and leave the"
                  + " others as they are. With *, all get the same dock.")
          .otherwise("all alike or, if their docks differ, each kind for itself")
          .with(Option.Trait.SELDOM_NEEDED);

  private static final Option<List<Double>> YIELDS =
      Option.of("yields", "LIST", OptionValues::yields)
          .described(
              "Lot sizes, as yields",
              "The yields to size for, as in 20%,40%. At 20%, a lot has about 5 of 25 wafers.")
          .otherwise("the scenario's lots");

  private static final Option<Double> MAX_LOSS =
      Option.of("max-loss", "SHARE", value -> OptionValues.smallShare(value, true))
          .described("Allowed loss", "How much capacity may be lost against unlimited ports.")
          .byDefault("1%");

  @Override
  public Declaration declaration() {
    return Declaration.of("size-ports", "How many ports?")
        .help("Say how many ports each stepper needs, at each yield.")
        .example("scenarios/baseline.yaml --ports 2..8 --yields 0.15,0.9")
        .aboutScenario()
        .options(PORTS, SIDE_PLACES, CARRIER_BUFFER, STEPPERS, YIELDS, MAX_LOSS)
        .options(PrecisionWish.OPTIONS)
        .options(CommonOptions.OF_SEARCH)
        .build(Trait.PARALLEL, Trait.KEEPS_TASKS);
  }

  @Override
  public Job prepare(Request request) {

    Inputs inputs = request.inputs();
    Options given = request.options();
    Scenario scenario = withUsableCosts(inputs, request.said());
    boolean stopsEarly = !given.has(CommonOptions.REPLICATIONS);
    PortSearch search =
        new PortSearch(
                given.get(PORTS),
                given.find(SIDE_PLACES).orElse(List.of()),
                given.find(YIELDS).orElse(List.of()),
                given.get(MAX_LOSS),
                stopsEarly,
                PrecisionWish.of(given, scenario))
            .withCarrierBuffer(weighsCarrierBuffer(scenario, given));
    List<PortSearch> searches = byKind(scenario, search, request);
    checkPricesAndSize(scenario, search, searches.size(), given);
    checkCanBeSaturated(inputs, given);
    if (!given.has(SIDE_PLACES) && scenario.costs().flatMap(Costs::sidePlace).isPresent()) {
      request
          .said()
          .accept(
              "Side places have a price, but are not weighed against ports. To try some, give"
                  + " --side-places.");
    }
    // Where a kind is sized for itself, its own dock is today's, and so is not without effect.
    if (inputs.hasOverrides() && searches.get(0).kind().isEmpty()) {
      warnOfReplacedOptions(inputs, search, given);
    }
    return new Job(
        scenario,
        runners -> {
          runners.watcher().say("Sizing the ports of " + scenario.name() + " ...");
          List<PortSizing> sizings =
              searches.stream().map(one -> PortStudy.run(scenario, one, runners.runner())).toList();
          inputs.refuseNoTime(
              sizings.stream()
                  .flatMap(sizing -> sizing.yields().stream())
                  .flatMap(at -> at.designs().stream())
                  .map(PortSizing.Design::runs));
          return PortReport.of(sizings);
        });
  }

  private static boolean weighsCarrierBuffer(Scenario scenario, Options given) {
    boolean triesPlaces =
        given.find(SIDE_PLACES).orElse(List.of()).stream().anyMatch(places -> places > 0);
    boolean isPriced = scenario.costs().flatMap(Costs::carrierBuffer).isPresent();
    if (!given.isOn(CARRIER_BUFFER)) {
      return triesPlaces && isPriced;
    }
    if (!triesPlaces) {
      throw new InputException(
          given.origin(CARRIER_BUFFER),
          "a carrier buffer needs places. Give the side places to try, such as 0..4.");
    }
    if (scenario.costs().isPresent() && !isPriced) {
      throw new InputException(
          given.origin(CARRIER_BUFFER),
          "the scenario's costs price a port, but no carrier buffer. Give"
              + " costs.carrier-buffer.price.");
    }
    return true;
  }

  private static Scenario withUsableCosts(Inputs inputs, Warnings said) {
    Scenario scenario = inputs.scenarioWithLots();
    if (scenario.costs().isEmpty() || inputs.file().givesProfit()) {
      return scenario;
    }
    said.accept(
        "The costs are left out, since a profit needs both costs.port and costs.wafer-value.");
    return scenario.copy().costs(Optional.empty()).build();
  }

  /**
   * A kind that has yet to arrive in the period that is sized would seem to need no port at all, so
   * it is left out.
   */
  private static List<PortSearch> byKind(Scenario scenario, PortSearch search, Request request) {
    Optional<Value> named = request.options().find(STEPPERS);
    if (named.filter(name -> name.text().equals(ALL_ALIKE)).isPresent()) {
      return List.of(search);
    }
    List<SizedKind> kinds =
        named
            .map(name -> List.of(SizedKind.named(name, scenario.fleet())))
            .orElseGet(() -> SizedKind.whereDocksDiffer(scenario.fleet(), search));
    if (kinds.isEmpty()) {
      return List.of(search);
    }
    Scenario sized = Designs.saturated(scenario);
    List<PortSearch> searches = new ArrayList<>();
    for (SizedKind kind : kinds) {
      String absence =
          "the busiest period, for which docks are sized, comes before the arrival of "
              + kind.inWords()
              + ".";
      if (kind.isPresentIn(sized)) {
        searches.add(search.forKind(kind));
      } else if (named.isPresent()) {
        throw new InputException(named.get().origin(), absence);
      } else {
        request.said().accept("One kind is not sized: " + absence);
      }
    }
    return searches.isEmpty() ? List.of(search) : searches;
  }

  private static void checkPricesAndSize(
      Scenario scenario, PortSearch search, int kinds, Options given) {
    boolean lacksPrice = scenario.costs().filter(costs -> costs.sidePlace().isEmpty()).isPresent();
    if (lacksPrice && search.sidePlaces().stream().anyMatch(places -> places > 0)) {
      throw new InputException(
          given.origin(SIDE_PLACES),
          "the scenario's costs price a port, but no side place. Give costs.side-place.price.");
    }
    double designs =
        (double) kinds
            * search.ports().size()
            * Math.max(1, search.sidePlaces().size())
            * (search.weighsCarrierBuffer() ? 2 : 1)
            * Math.max(1, search.yields().size());
    int replications = search.precision().map(Precision::cap).orElse(scenario.replications());
    GridReader.checkSize(given.origin(PORTS), designs);
    GridReader.checkTasks(given.origin(PORTS), designs * replications);
  }

  /**
   * Reads the scenario as a saturated design, so that a fleet that cannot be saturated is refused
   * before the study starts. The lowest yield is tried, because it needs the most lots.
   */
  private static void checkCanBeSaturated(Inputs inputs, Options given) {
    if (inputs.file().lotList().isPresent()) {
      if (given.has(YIELDS)) {
        throw new InputException(
            given.origin(YIELDS), "a lot list gives each lot's wafers itself.");
      }
      return;
    }
    List<KeyOverride> saturating = new ArrayList<>();
    saturating.add(new KeyOverride("size-ports", "lots.saturate", "true"));
    saturating.add(new KeyOverride("size-ports", "stocker.capacity", "unlimited"));
    lowestYield(given).ifPresent(saturating::add);
    inputs.quietlyWith(saturating);
  }

  /**
   * Reads the scenario as the largest design, so that the reader warns of any option that the
   * designs replace, such as {@code --set steppers.0.ports=5}.
   */
  private static void warnOfReplacedOptions(Inputs inputs, PortSearch search, Options given) {
    List<KeyOverride> design = new ArrayList<>();
    for (int group = 0; group < inputs.scenario().fleet().groups().size(); group++) {
      String tool = "steppers." + group;
      design.add(
          new KeyOverride(
              given.origin(PORTS), tool + ".ports", Collections.max(search.ports()).toString()));
      if (search.weighsSidePlaces()) {
        String places = Collections.max(search.sidePlaces()).toString();
        design.add(
            new KeyOverride(given.origin(SIDE_PLACES), tool + ".side-buffer.places", places));
      }
    }
    lowestYield(given).ifPresent(design::add);
    inputs.scenarioWith(design);
  }

  private static Optional<KeyOverride> lowestYield(Options given) {
    return given
        .find(YIELDS)
        .map(
            yields ->
                new KeyOverride(given.origin(YIELDS), "lots.yield", yields.get(0).toString()));
  }
}
