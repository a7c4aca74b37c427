package stepsim.cli;

import picocli.CommandLine.Option;

/** The option of the commands that can save their events. */
final class TraceOption {
  @Option(
      names = "--trace",
      description = "Also save every event in trace.csv: about 2 kB a wafer.")
  boolean wanted;
}
