package stepsim.serve;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.IO;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import stepsim.input.InputFile;

/** The page and its routes, for one person on this machine. */
public final class PageServer implements AutoCloseable {

  static final String LOOPBACK = "127.0.0.1";

  private static final int TOKEN_BYTES = 24;

  private final Server server = new Server();
  private final ServerConnector connector;
  private final Path folder;
  private final String token = newToken();

  private PageServer(int port, Optional<InputFile> scenario) throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    Routes routes = new Routes(Opening.of(scenario));
    connector.open();
    folder = Files.createTempDirectory("stepsim");
    server.addConnector(connector);
    server.setErrorHandler(Requests::refuse);
    server.setHandler(new Requests(new Guard(connector.getLocalPort(), token), routes, folder));
  }

  /**
   * Starts one.
   *
   * @param port 0 for any that is free
   * @param scenario what the page opens with
   * @throws IOException if the port cannot be had
   */
  public static PageServer start(int port, Optional<InputFile> scenario) throws IOException {
    // Jetty would otherwise say that it has no logger.
    System.setProperty("slf4j.provider", NOP_FallbackServiceProvider.class.getName());
    System.setProperty("slf4j.internal.verbosity", "WARN");
    PageServer started = new PageServer(port, scenario);
    try {
      started.server.start();
    } catch (Exception e) {
      started.close();
      throw new IllegalStateException(e);
    }
    return started;
  }

  /** Whoever has it can use the server. */
  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + "/?token=" + token);
  }

  /** Returns the folder in which uploads lie until they are answered. */
  Path folder() {
    return folder;
  }

  public void awaitEnd() throws InterruptedException {
    server.join();
  }

  /** Also removes any uploads in hand. */
  @Override
  public void close() {
    try {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      IO.delete(folder);
    }
  }

  private static String newToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
