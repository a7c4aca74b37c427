package stepsim.analysis.question;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Hears how far a study has come. */
public interface Watcher {

  /** What it is about to do. */
  void say(String line);

  /** Does one step of the work. Any thread may ask meanwhile which share of that is done. */
  <T> T during(Supplier<T> work, DoubleSupplier share);
}
