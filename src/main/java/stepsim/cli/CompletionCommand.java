package stepsim.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Completion for shells. */
@Command(
    name = "completion",
    description = "Print the script with which bash and zsh complete commands and options.",
    footer = {"", "Example: source <(stepsim completion)"})
final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandSpec command = requireNonNull(spec);
    command
        .commandLine()
        .getOut()
        .print(AutoComplete.bash("stepsim", command.root().commandLine()) + "\n");
  }
}
