package stepsim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.serve.PageServer;

/** The page in a browser. */
@Command(
    name = "serve",
    description = "Open a page on which to describe a cell, ask what if, and run the studies.",
    footer = {
      "",
      "It runs until you press Ctrl-C.",
      "Example: stepsim serve scenarios/scanner-cell.yaml"
    })
final class ServeCommand implements Callable<Integer> {

  /** The browser keeps edits by port, so it is the same each time if it can be. */
  private static final int USUAL_PORT = 8470;

  private static final int LAST_PORT = 65_535;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "What the page opens with. The file is never changed.")
  private @Nullable Path scenario;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 picks a free one. Default: 8470, or any if that is taken.")
  private @Nullable String port;

  @Option(names = "--no-open", description = "Print the address, but start no browser.")
  private boolean noOpen;

  @Override
  public Integer call() throws InterruptedException {
    CommandLine command = requireNonNull(spec).commandLine();
    PageServer server = start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    command.getOut().println(server.address());
    command.getOut().flush();
    boolean isOpened = !noOpen && openBrowser(server.address());
    command
        .getErr()
        .println(
            (isOpened ? "If no browser shows the page, open" : "Open")
                + " that address in a browser on this machine. Press Ctrl-C to stop.");
    server.awaitEnd();
    return 0;
  }

  private PageServer start() {
    if (port == null) {
      return tryToStart(USUAL_PORT)
          .or(() -> tryToStart(0))
          .orElseThrow(() -> new InputException("serve", "no port of 127.0.0.1 can be had."));
    }
    Value given = new Value("--port " + port, "the port", port);
    return tryToStart(given.count(0, LAST_PORT))
        .orElseThrow(
            () -> given.but("it is taken or not allowed. With --port 0, a free one is picked"));
  }

  private Optional<PageServer> tryToStart(int number) {
    try {
      return Optional.of(
          PageServer.start(number, Optional.ofNullable(scenario).map(InputFile::of)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** By the system's own command, since Java's needs a desktop library that servers lack. */
  private static boolean openBrowser(URI address) {
    List<String> command = new ArrayList<>(List.of(SystemUtils.IS_OS_MAC ? "open" : "xdg-open"));
    if (SystemUtils.IS_OS_WINDOWS) {
      command = new ArrayList<>(List.of("rundll32", "url.dll,FileProtocolHandler"));
    }
    command.add(address.toString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
