package stepsim.serve;

import java.util.Optional;
import stepsim.analysis.calibrate.log.LogReader;
import stepsim.input.InputFile;
import stepsim.scenario.ScenarioDraft;

/**
 * What a file that was dropped on the page is.
 *
 * @param name as the server will call it
 * @param yaml the text of a scenario
 */
record DroppedFile(Kind kind, String name, Optional<String> yaml) {

  enum Kind {
    SCENARIO,
    LOG,
    LOTS
  }

  /** Any other file is taken for a lot list, whose reader then says what is wrong with it. */
  static DroppedFile of(Call call) {
    InputFile file = call.uploads().get(Uploads.Part.FILE);
    String name = file.toString();
    if (name.matches("(?is).*\\.(ya?ml|json)(\\.txt)?")) {
      return new DroppedFile(Kind.SCENARIO, name, Optional.of(ScenarioDraft.text(file)));
    }
    return new DroppedFile(LogReader.isLog(file) ? Kind.LOG : Kind.LOTS, name, Optional.empty());
  }
}
