package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.FLAG;
import static stepsim.scenario.key.KeyTypes.OWN_NAME;
import static stepsim.scenario.key.KeyTypes.choice;
import static stepsim.scenario.key.KeyTypes.count;
import static stepsim.scenario.key.KeyTypes.limit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.header.TableOptions;
import stepsim.model.ControlRules;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Handling;
import stepsim.model.Robot;
import stepsim.model.SideBuffer;
import stepsim.model.Stage;
import stepsim.model.Stops;
import stepsim.model.Tool;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;

/** An entry of a scenario's {@code steppers}. */
final class ToolKeys {
  private static final KeyType<Distribution, Distribution> TIME = TimeKeys.TIME.byDefault("0");

  private static final Keys<SideBuffer> SIDE_KEYS = new Keys<>();
  private static final Key<Integer> SIDE_PLACES =
      SIDE_KEYS.saved(
          "places", count(0, Limits.PORTS).byDefault("0"), "Each holds a lot.", SideBuffer::places);
  private static final Key<Distribution> SIDE_MOVE =
      SIDE_KEYS.saved("move", TIME, "From a side place onto a port, or back.", SideBuffer::move);
  private static final Key<Boolean> PARKS_EMPTY =
      SIDE_KEYS.savedIfSet(
          "parks-empty",
          FLAG.byDefault("false"),
          "true for a carrier buffer: an emptied carrier may leave its port for a side place.",
          SideBuffer::parksEmpty);

  static final Keys<Fleet.Group> KEYS = new Keys<>();
  static final Key<String> NAME =
      KEYS.savedIfAny(
          "name",
          OWN_NAME,
          "Of this kind. Its steppers are then NAME-1, NAME-2 and so on.",
          g -> g.tool().name());
  static final Key<Integer> COUNT =
      KEYS.saved(
          "count",
          count(1, Limits.STEPPERS).byDefault("1"),
          "How many steppers of this kind there are.",
          Fleet.Group::count);
  static final Key<List<Setting>> NAMES =
      KEYS.saved(
          "names",
          OWN_NAME.oneOrList(Limits.STEPPERS),
          "The fab's own names of these steppers. The count then follows.",
          Fleet.Group::names);
  private static final Key<Value> AVAILABLE_FROM =
      KEYS.savedIfAny(
          "available-from",
          InstantKeys.INSTANT.byDefault("0"),
          "When these steppers take their first lot: a time from the start, or a date.",
          g -> Optional.of(g.availableFrom()).filter(time -> time > 0));
  private static final Key<Integer> PORTS =
      KEYS.saved(
          "ports",
          limit(1, Limits.PORTS).byDefault("4"),
          "Each holds a lot.",
          g -> g.tool().ports());
  private static final Key<Section> SIDE_BUFFER =
      KEYS.savedIfAny(
          "side-buffer",
          SIDE_KEYS.section(),
          "Places for carriers beside the ports.",
          g -> Optional.of(g.tool().sideBuffer()).filter(side -> !side.equals(SideBuffer.NONE)));
  private static final Key<Distribution> LOAD =
      KEYS.saved("load", TIME, "The move from the stocker.", g -> g.tool().handling().load());
  private static final Key<Distribution> UNLOAD =
      KEYS.saved(
          "unload",
          TIME,
          "From the last wafer until the port is free.",
          g -> g.tool().handling().unload());
  private static final Key<Distribution> RETURN_TRIP =
      KEYS.savedIfSet(
          "return-trip",
          TIME,
          "From then until the lot is back.",
          g -> g.tool().handling().returnTrip());
  private static final Key<Distribution> MASK_CHANGE =
      KEYS.saved(
          "mask-change",
          TIME,
          "The time to change the mask, or reticle, between two lots.",
          g -> g.tool().handling().maskChange());
  private static final Key<Distribution> TRACK_SETUP =
      KEYS.savedIfSet(
          "track-setup",
          TIME,
          "Between two families of lots.",
          g -> g.tool().handling().trackSetup());
  private static final Key<Integer> BUFFERS =
      KEYS.saved(
          "buffers",
          StageKeys.PLACES.byDefault("unlimited"),
          "Places in front of each stage.",
          g -> g.tool().buffers());
  private static final Key<List<Setting>> STAGES =
      KEYS.saved(
          "stages",
          StageKeys.KEYS.section().named("stage").list(Limits.STAGES).required(),
          "In the order that a wafer passes them.",
          g -> g.tool().stages());
  private static final Key<Section> FAILURES =
      KEYS.savedIfAny(
          "failures",
          StopKeys.FAILURES,
          "The whole stepper halts.",
          g -> g.tool().stops().failures());
  private static final Key<List<Setting>> MAINTENANCE =
      KEYS.saved(
          "maintenance", StopKeys.PLANS, "Planned stops.", g -> g.tool().stops().maintenance());
  private static final Key<List<Setting>> ROBOTS =
      KEYS.saved(
          "robots",
          RobotKeys.ROBOTS,
          "They move wafers from stage to stage.",
          g -> g.tool().robots());
  private static final Key<Boolean> CHAMBER_ORDER =
      KEYS.savedIfSet(
          "chamber-order",
          choice("plan", "arrival"),
          "Which wafer gets a free chamber.",
          g -> g.tool().rules().chambersByArrival());
  private static final Key<Boolean> MASK_CHANGE_STARTS =
      KEYS.savedIfSet(
          "mask-change-starts",
          choice("early", "on-arrival"),
          "Before the wafer is there, or only then.",
          g -> g.tool().rules().maskChangeOnArrival());

  static {
    KEYS.common(NAME, NAMES, COUNT, PORTS, LOAD, UNLOAD, MASK_CHANGE, STAGES);
    KEYS.label(NAME, "Name of the kind");
    KEYS.label(COUNT, "Number of steppers");
    KEYS.label(NAMES, "Names of the steppers");
    KEYS.label(LOAD, "Load time");
    KEYS.label(UNLOAD, "Unload time");
    KEYS.label(BUFFERS, "Buffer places");
    KEYS.label(CHAMBER_ORDER, "Order at chambers");
    KEYS.label(TRACK_SETUP, "Track set-up");
    SIDE_KEYS.label(SIDE_PLACES, "Side places");
    SIDE_KEYS.label(SIDE_MOVE, "Move to a port");
    SIDE_KEYS.label(PARKS_EMPTY, "Parks empty carriers");
  }

  private ToolKeys() {}

  static Fleet.Group read(Setting entry, TableOptions dates, Consumer<String> notices) {
    Section keys = entry.section(KEYS);
    int ports = keys.get(PORTS);
    Handling handling =
        new Handling(
            keys.get(LOAD),
            keys.get(UNLOAD),
            keys.get(RETURN_TRIP),
            keys.get(MASK_CHANGE),
            keys.get(TRACK_SETUP));
    SideBuffer side =
        keys.read(
                SIDE_BUFFER,
                inner ->
                    new SideBuffer(
                        inner.get(SIDE_PLACES), inner.get(SIDE_MOVE), inner.get(PARKS_EMPTY)))
            .orElse(SideBuffer.NONE);
    int buffers = keys.get(BUFFERS);
    int before = entry.problems().count();
    List<Stage> stages = keys.each(STAGES, new StageKeys()::read);
    boolean stagesAreSound = entry.problems().count() == before;
    List<Robot> robots =
        stagesAreSound ? keys.each(ROBOTS, new RobotKeys(stages)::read) : List.of();
    ControlRules rules = new ControlRules(keys.get(CHAMBER_ORDER), keys.get(MASK_CHANGE_STARTS));
    Stops stops =
        new Stops(
            keys.read(FAILURES, StopKeys::failures),
            keys.each(MAINTENANCE, plan -> StopKeys.maintenance(plan, dates)));
    Tool tool =
        new Tool(ports, side, handling, buffers, stages, stops, robots, rules, keys.read(NAME));
    List<String> names = ToolNames.read(keys);
    long availableFrom =
        keys.read(AVAILABLE_FROM, at -> InstantKeys.sinceStart(at, dates)).orElse(0L);
    Fleet.Group group =
        new Fleet.Group(
            names.isEmpty() ? keys.get(COUNT) : names.size(),
            tool,
            names,
            Math.max(0, availableFrom));
    entry.problems().check(() -> StopKeys.checkTimeIsLeft(group, entry));
    checkCombinations(keys, tool, stagesAreSound, notices);
    return group;
  }

  private static void checkCombinations(
      Section keys, Tool tool, boolean stagesAreSound, Consumer<String> notices) {
    Setting entry = keys.whole();
    List<Stage> stages = tool.stages();
    if (stagesAreSound && tool.maskChange() > 0 && tool.maskStage().isEmpty()) {
      notices.accept(entry.notice(".mask-change has no effect, since no stage has mask: true."));
    }
    noticeIdleSideBuffer(entry, tool, notices);
    if (stagesAreSound && !stages.isEmpty() && tool.needsSetups() && tool.aligner() == 0) {
      entry
          .problems()
          .add(
              keys.setting(TRACK_SETUP)
                  .error(
                      "track-setup needs a track, but no stage stands in front of the aligner, "
                          + Spelling.quote(stages.get(0).name())
                          + ". Add one, which may have a time of 0, or put mask: true on a later"
                          + " stage."));
    }
  }

  private static void noticeIdleSideBuffer(Setting entry, Tool tool, Consumer<String> notices) {
    if (tool.sideBuffer().places() > 0 && tool.ports() == Tool.UNLIMITED) {
      notices.accept(entry.notice(".side-buffer has no effect, since the ports are unlimited."));
    }
    if (tool.sideBuffer().parksEmpty() && !tool.parksCarriers() && tool.ports() != Tool.UNLIMITED) {
      String lack =
          tool.ports() == 1
              ? "the one port must stay open to carriers that come back for their wafers"
              : "there is no side place";
      notices.accept(entry.notice(".side-buffer.parks-empty has no effect, since " + lack + "."));
    }
  }

  static void checkSize(Fleet fleet, Setting steppers) {
    if (fleet.size() > Limits.STEPPERS) {
      throw steppers.error(
          "the fleet has " + fleet.size() + " steppers, but the limit is " + Limits.STEPPERS + ".");
    }
    if (fleet.groups().stream().mapToLong(group -> group.count() * placesIn(group.tool())).sum()
        > Limits.FLEET_PLACES) {
      throw steppers.error(
          Limits.passed("the fleet", Limits.FLEET_PLACES, "chambers and buffer places"));
    }
  }

  private static long placesIn(Tool tool) {
    long places = 0;
    for (int stage = 0; stage < tool.stages().size(); stage++) {
      places += tool.stages().get(stage).chambers();
      places += tool.placesBefore(stage) == Tool.UNLIMITED ? 0 : tool.placesBefore(stage);
    }
    return places;
  }
}
