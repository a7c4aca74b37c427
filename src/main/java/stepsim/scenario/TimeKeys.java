package stepsim.scenario;

import static stepsim.scenario.key.KeyTypes.DURATION;
import static stepsim.scenario.key.KeyTypes.number;
import static stepsim.scenario.key.KeyTypes.text;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import stepsim.input.Limits;
import stepsim.input.Value;
import stepsim.model.Distribution;
import stepsim.model.Distribution.Empirical;
import stepsim.model.Distribution.Exponential;
import stepsim.model.Distribution.Gamma;
import stepsim.model.Distribution.Lognormal;
import stepsim.model.Distribution.MeanAndSd;
import stepsim.model.Distribution.Normal;
import stepsim.model.Distribution.Triangular;
import stepsim.model.Distribution.Uniform;
import stepsim.model.Distribution.Weibull;
import stepsim.model.Millis;
import stepsim.output.words.Figures;
import stepsim.scenario.key.Key;
import stepsim.scenario.key.KeyType;
import stepsim.scenario.key.Keys;
import stepsim.scenario.key.Section;
import stepsim.scenario.key.Setting;
import stepsim.scenario.key.Shape;
import stepsim.scenario.yaml.YamlTree;

/** A TIME: a duration, or one distribution with its parameters. */
final class TimeKeys {
  /** Stands in for a time that is refused. */
  static final Distribution NO_TIME = new Distribution.Fixed(0);

  static final KeyType<Long, Long> POSITIVE = DURATION.readBy(Value::positiveDuration);

  private static final KeyType<Value, String> AS_TEXT = text(Shape.Form.DURATION).required();
  private static final Pattern BARE = Pattern.compile("[\\d.]+");
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[\\d.]+\\h*(?!min)\\p{L}+");

  private static final Keys<MeanAndSd> SPREAD_KEYS = new Keys<>();
  private static final Key<Value> MEAN =
      SPREAD_KEYS.saved("mean", AS_TEXT, "Of the time itself.", both -> texts(both).get(0));
  private static final Key<Value> SD =
      SPREAD_KEYS.saved("sd", AS_TEXT, "The standard deviation.", both -> texts(both).get(1));

  private static final Keys<Weibull> WEIBULL_KEYS = new Keys<>();
  private static final Key<Double> SHAPE =
      WEIBULL_KEYS.saved(
          "shape", number(0.2, 1_000).required(), "1 is exponential.", Weibull::shape);
  private static final Key<Long> SCALE =
      WEIBULL_KEYS.saved("scale", POSITIVE.required(), "63% are shorter.", Weibull::scale);

  private static final Keys<Distribution> KEYS = new Keys<>();
  private static final Key<Setting> UNIFORM =
      KEYS.savedIfAny(
          "uniform",
          times(2, 2),
          "[low, high]",
          Keys.of(Uniform.class, u -> List.of(u.low(), u.high())));
  private static final Key<Setting> TRIANGULAR =
      KEYS.savedIfAny(
          "triangular",
          times(3, 3),
          "[low, mode, high]",
          Keys.of(Triangular.class, t -> List.of(t.low(), t.mode(), t.high())));
  private static final Key<Long> EXPONENTIAL =
      KEYS.savedIfAny(
          "exponential", POSITIVE, "The mean.", Keys.of(Exponential.class, Exponential::mean));
  private static final Key<Section> LOGNORMAL = byMeanAndSd("lognormal", Lognormal.class);
  private static final Key<Section> GAMMA = byMeanAndSd("gamma", Gamma.class);
  private static final Key<Section> WEIBULL =
      KEYS.savedIfAny(
          "weibull", WEIBULL_KEYS.section(), "By shape and scale.", Keys.of(Weibull.class, w -> w));
  private static final Key<Section> NORMAL = byMeanAndSd("normal", Normal.class);
  private static final Key<Setting> EMPIRICAL =
      KEYS.savedIfAny(
          "empirical",
          times(1, Limits.YAML_VALUES),
          "Each value is equally likely.",
          Keys.of(Empirical.class, Empirical::times));

  static {
    SPREAD_KEYS.label(SD, "Std. dev.");
  }

  private static final List<Key<?>> FAMILIES = KEYS.rivals(KEYS.all());

  static final KeyType<Distribution, Distribution> TIME =
      new KeyType<>(
          new Shape.Named("time", new Shape.Either(DURATION.shape(), KEYS)),
          TimeKeys::read,
          TimeKeys::write);

  private TimeKeys() {}

  private static Key<Section> byMeanAndSd(String name, Class<? extends MeanAndSd> family) {
    return KEYS.savedIfAny(
        name, SPREAD_KEYS.section(), "By mean and sd.", Keys.of(family, both -> both));
  }

  private static KeyType<Setting, List<Long>> times(int least, int most) {
    return new KeyType<>(
        new Shape.ListOf(DURATION.shape(), least, most),
        Function.identity(),
        times -> AS_TEXT.list(most).writer().apply(texts(times)));
  }

  private static YamlTree write(Distribution time) {
    return time instanceof Distribution.Fixed fixed
        ? DURATION.writer().apply(fixed.time())
        : KEYS.write(time);
  }

  private static List<String> texts(MeanAndSd both) {
    return texts(List.of(both.mean(), both.sd()));
  }

  /** Beside a time with a unit, a bare number would be doubted when it is read back. */
  private static List<String> texts(List<Long> times) {
    boolean allBare = times.stream().map(Figures::duration).noneMatch(text -> text.contains(" "));
    return times.stream().map(allBare ? Figures::duration : Figures::durationWithUnit).toList();
  }

  private static Distribution read(Setting time) {
    if (time.tree() instanceof YamlTree.Text) {
      return new Distribution.Fixed(time.value().duration());
    }
    if (time.tree() instanceof YamlTree.Items) {
      throw time.error(
          time.label() + " is a bare list. For a range, write {uniform: [low, high]}.");
    }
    Section keys = time.section(KEYS);
    if (keys.settings().isEmpty() && !time.tree().children().isEmpty()) {
      // Its unknown key is already among the problems.
      return new Distribution.Fixed(Millis.MINUTE);
    }
    return distribution(keys.exactlyOneOf(FAMILIES), keys);
  }

  private static Distribution distribution(Key<?> family, Section keys) {
    if (family.equals(UNIFORM)) {
      List<Long> ends = ascending(keys.require(UNIFORM), "low", "high");
      return new Uniform(ends.get(0), ends.get(1));
    } else if (family.equals(TRIANGULAR)) {
      List<Long> points = ascending(keys.require(TRIANGULAR), "low", "mode", "high");
      return new Triangular(points.get(0), points.get(1), points.get(2));
    } else if (family.equals(EXPONENTIAL)) {
      return new Exponential(keys.require(EXPONENTIAL));
    } else if (family.equals(WEIBULL)) {
      Section parameters = keys.require(WEIBULL);
      return new Weibull(parameters.require(SHAPE), parameters.require(SCALE));
    } else if (family.equals(EMPIRICAL)) {
      return new Empirical(durations(keys.require(EMPIRICAL)));
    } else if (family.equals(NORMAL)) {
      return spread(keys.require(NORMAL), (mean, sd) -> new Normal(mean.duration(), sd));
    } else if (family.equals(GAMMA)) {
      return spread(keys.require(GAMMA), (mean, sd) -> new Gamma(mean.positiveDuration(), sd));
    }
    return spread(
        keys.require(LOGNORMAL), (mean, sd) -> new Lognormal(mean.positiveDuration(), sd));
  }

  private static Distribution spread(Section keys, BiFunction<Value, Long, Distribution> family) {
    Value mean = keys.require(MEAN);
    long sd = keys.require(SD).duration();
    doubtBareNumber(List.of(keys.setting(MEAN), keys.setting(SD)));
    return family.apply(mean, sd);
  }

  private static List<Long> ascending(Setting list, String... roles) {
    List<Long> times = durations(list);
    boolean ordered = times.equals(times.stream().sorted().toList());
    if (times.size() != roles.length || !ordered) {
      List<String> found =
          list.list(times.size()).stream().map(item -> item.value().text()).toList();
      String range = "the range must be " + List.of(roles) + ", smallest first.";
      throw list.error(list.label() + " is " + found + ", but " + range);
    }
    return times;
  }

  private static List<Long> durations(Setting list) {
    List<Setting> items = list.list(Limits.YAML_VALUES);
    List<Long> times = items.stream().map(item -> item.value().duration()).toList();
    doubtBareNumber(items);
    return times;
  }

  /** In {mean: 72 s, sd: 5}, the 5 is easily taken for seconds too. */
  private static void doubtBareNumber(List<Setting> times) {
    if (times.stream().map(time -> time.value().text()).noneMatch(OTHER_UNIT.asMatchPredicate())) {
      return;
    }
    for (Setting time : times) {
      Value value = time.value();
      if (BARE.matcher(value.text()).matches() && value.duration() > 0) {
        String words =
            " has no unit, so it is " + value.text() + " minutes, unlike the time beside it.";
        time.problems().doubt(time.notice(words));
        return;
      }
    }
  }
}
