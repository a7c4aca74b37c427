package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import stepsim.analysis.question.Inputs;
import stepsim.model.Scenario;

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
