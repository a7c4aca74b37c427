package stepsim.cli;

import stepsim.question.Inputs;
import java.util.List;
import picocli.CommandLine.Mixin;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import stepsim.model.Scenario;

import static java.util.Objects.requireNonNull;

/** A study of a scenario file. */
abstract class ScenarioCommand extends StudyCommand {

  @Mixin InputOptions files = new InputOptions();

  private @Nullable Inputs inputs;

  @Override
  final Scenario scenario() {
    inputs = new Inputs(name(), files.source().with(options()), this::warn);
    return inputs.scenario();
  }

  final Inputs inputs() {
    return requireNonNull(inputs);
  }

  @Override
  final List<Path> filesRead() {
    return inputs().tablesRead();
  }
}
