package stepsim.study;

import java.nio.file.Path;
import java.util.List;
import stepsim.support.Internal;

/**
 * What a result needs to remember of the input that it was worked out from.
 *
 * @param files the files that the study read or that its scenario names, which saving the result
 *     must not move or overwrite
 * @param warnings what was ignored or guessed in the input, such as a column with an unknown
 *     heading
 */
public record StudyInput(List<Path> files, List<String> warnings) {
  @Internal public static final StudyInput NONE = new StudyInput(List.of(), List.of());

  public StudyInput {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }
}
