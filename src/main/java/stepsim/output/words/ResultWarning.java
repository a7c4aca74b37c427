package stepsim.output.words;

import java.util.Optional;

/**
 * Something that a reader must know before acting on the figures.
 *
 * @param code for scripts; the message may be reworded
 */
public record ResultWarning(String code, String message) {

  public static Optional<ResultWarning> one(String code, String message) {
    return Optional.of(new ResultWarning(code, message));
  }
}
