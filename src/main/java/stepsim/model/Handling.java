package stepsim.model;

/** The times that a tool takes per lot: the moves from the stocker and back, and a mask change. */
public record Handling(Distribution load, Distribution unload, Distribution maskChange) {
  static Handling fixed(long load, long unload, long maskChange) {
    return new Handling(
        new Distribution.Fixed(load),
        new Distribution.Fixed(unload),
        new Distribution.Fixed(maskChange));
  }
}
