package stepsim.scenario.key;

import java.util.List;
import java.util.Optional;

/** What may stand after a key, as a tree of data from which a schema or a form can be built. */
public sealed interface Shape
    permits Keys,
        Shape.Whole,
        Shape.Decimal,
        Shape.Words,
        Shape.Form,
        Shape.ListOf,
        Shape.ByName,
        Shape.Either,
        Shape.Named {

  /** A whole number. Both ends are allowed. */
  record Whole(long least, long most) implements Shape {}

  /** Any number. Both ends are allowed. */
  record Decimal(double least, double most) implements Shape {}

  /** One of these words. */
  record Words(List<String> choices) implements Shape {}

  /** A value with a notation of its own. */
  enum Form implements Shape {
    DURATION,
    SHARE,
    NOISE,
    FLAG,
    NAME,
    /** The name of something that is given elsewhere, such as a stage. */
    REFERENCE,
    PATH,
    /** Text that may be all digits, such as a date or an encoding. */
    CODE,
    /** Keys of the user's choice, each with a column's heading. */
    HEADINGS,
    /** Keys of the scenario with dots in them, each with any value. */
    SETTINGS,
    /** A share that may be above 100%. */
    LEVEL
  }

  /** Keys of the user's choice, such as the names of stages, each with a value of one shape. */
  record ByName(Shape value) implements Shape {}

  /** A list with from {@code least} to {@code most} entries. */
  record ListOf(Shape entry, int least, int most) implements Shape {}

  /** A short way to write a value, and a long one. */
  record Either(Shape brief, Shape full) implements Shape {}

  /** A shape that the schema defines once, under this name. */
  record Named(String name, Shape shape) implements Shape {}

  /** The keys directly inside, also where they are those of a list's entries. */
  default Optional<Keys<?>> inner() {
    if (this instanceof ListOf list) {
      return list.entry().inner();
    }
    if (this instanceof Either either) {
      return either.full().inner();
    }
    if (this instanceof Named named) {
      return named.shape().inner();
    }
    return this instanceof Keys<?> keys ? Optional.of(keys) : Optional.empty();
  }
}
