package stepsim.scenario.key;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import stepsim.input.Value;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.scenario.yaml.YamlTree;

/** The types of single values. */
public final class KeyTypes {
  public static final KeyType<Long, Long> DURATION =
      single(Shape.Form.DURATION, Value::duration, Figures::duration);
  public static final KeyType<Double, Double> SHARE =
      single(Shape.Form.SHARE, value -> value.share(1), KeyTypes::percent);
  public static final KeyType<Double, Double> VARIATION =
      single(Shape.Form.NOISE, Value::noise, KeyTypes::percent);
  public static final KeyType<Boolean, Boolean> FLAG =
      single(Shape.Form.FLAG, Value::flag, String::valueOf);
  public static final KeyType<String, String> OWN_NAME = name(Shape.Form.NAME).readBy(Value::name);

  private KeyTypes() {}

  public static <R, W> KeyType<R, W> single(
      Shape shape, Function<Value, R> reader, Function<W, String> writer) {
    return new KeyType<>(
        shape,
        given -> reader.apply(given.value()),
        value -> new YamlTree.Text("", writer.apply(value)));
  }

  /** For a value whose meaning depends on other keys. */
  public static KeyType<Value, String> text(Shape shape) {
    return single(shape, Function.identity(), Function.identity());
  }

  public static KeyType<Value, String> name(Shape.Form form) {
    return new KeyType<>(form, Setting::value, name -> new YamlTree.Text("", name, true));
  }

  public static KeyType<Integer, Integer> count(int least, int most) {
    return single(new Shape.Whole(least, most), value -> value.count(least, most), String::valueOf);
  }

  public static KeyType<Long, Long> whole(long least, long most) {
    return single(new Shape.Whole(least, most), value -> value.whole(least, most), String::valueOf);
  }

  public static KeyType<Double, Double> number(double least, double most) {
    return single(new Shape.Decimal(least, most), v -> v.number(least, most), Figures::exact);
  }

  /** A count, or {@code unlimited}. */
  public static KeyType<Integer, Integer> limit(int least, int most) {
    Shape shape = countOr("unlimited", least, most);
    return single(shape, value -> value.countOrUnlimited(least, most), Names::limit);
  }

  public static Shape countOr(String word, int least, int most) {
    return new Shape.Either(new Shape.Whole(least, most), new Shape.Words(List.of(word)));
  }

  public static KeyType<String, String> oneOf(List<String> words) {
    return single(new Shape.Words(words), value -> value.oneOf(words), Function.identity());
  }

  /** A constant's name in lower case. */
  public static <E extends Enum<E>> KeyType<E, E> oneOf(E[] constants) {
    List<String> words = Stream.of(constants).map(Names::key).toList();
    return single(
        new Shape.Words(words), value -> constants[words.indexOf(value.oneOf(words))], Names::key);
  }

  /** True for the other word. The usual one is the default. */
  public static KeyType<Boolean, Boolean> choice(String usual, String other) {
    List<String> words = List.of(usual, other);
    KeyType<Boolean, Boolean> type =
        single(new Shape.Words(words), v -> v.oneOf(words).equals(other), is -> is ? other : usual);
    return type.byDefault(usual);
  }

  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
