package stepsim.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import stepsim.analysis.question.Watcher;
import stepsim.output.words.SafeText;

/**
 * Shows how far long work has come: as a bar on a terminal, and else as a plain line now and then.
 * Short work shows nothing.
 */
final class Progress implements Watcher {
  private static final int WIDTH = 72;
  private static final int STEPS = 1_000;
  private static final Duration TICK = Duration.ofMillis(200);
  private static final String GREEN = "\u001B[32m";
  private static final String PLAIN = "\u001B[0m";

  private final Terminal terminal;
  private final Duration beforeBar;
  private final Duration betweenLines;

  Progress(Terminal terminal) {
    this(terminal, Duration.ofSeconds(1), Duration.ofSeconds(20));
  }

  Progress(Terminal terminal, Duration beforeBar, Duration betweenLines) {
    this.terminal = terminal;
    this.beforeBar = beforeBar;
    this.betweenLines = betweenLines;
  }

  @Override
  public void say(String line) {
    terminal.err().println(SafeText.inert(line));
  }

  /** Does the work, while another thread asks which share of it is done. */
  @Override
  public <T> T during(Supplier<T> work, DoubleSupplier share) {
    Display display = new Display(share);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    long first = (terminal.isInteractive() ? beforeBar : betweenLines).toMillis();
    long period = (terminal.isInteractive() ? TICK : betweenLines).toMillis();
    var ticks = timer.scheduleAtFixedRate(display::update, first, period, TimeUnit.MILLISECONDS);
    try {
      return work.get();
    } finally {
      ticks.cancel(false);
      timer.shutdown();
      display.close();
    }
  }

  private final class Display {
    private final DoubleSupplier share;
    private final long startedAt = System.nanoTime();
    private @Nullable ProgressBar bar;
    private boolean closed;

    Display(DoubleSupplier share) {
      this.share = share;
    }

    synchronized void update() {
      if (closed) {
        return;
      }
      double done = Math.min(1, share.getAsDouble());
      if (terminal.isInteractive()) {
        bar = bar == null ? newBar() : bar;
        bar.stepTo((long) (STEPS * done));
      } else {
        say(
            (int) (100 * done)
                + "% done"
                + timeLeft().map(left -> "; " + inWords(left)).orElse("")
                + ".");
      }
    }

    synchronized void close() {
      closed = true;
      if (bar != null) {
        bar.close();
        terminal.err().print("\r" + " ".repeat(WIDTH) + "\r");
        terminal.err().flush();
      }
    }

    private Optional<Duration> timeLeft() {
      double done = Math.min(1, share.getAsDouble());
      double nanos = (System.nanoTime() - startedAt) * (1 - done) / done;
      return done == 0 ? Optional.empty() : Optional.of(Duration.ofNanos((long) nanos));
    }

    private static String inWords(Duration left) {
      return "about "
          + (left.toSeconds() < 90 ? left.toSeconds() + 1 + " s" : left.toMinutes() + 1 + " min")
          + " left";
    }

    private ProgressBar newBar() {
      return new ProgressBarBuilder()
          .setInitialMax(STEPS)
          .setStyle(ProgressBarStyle.ASCII)
          .setUpdateIntervalMillis((int) TICK.toMillis())
          .continuousUpdate()
          .hideEta()
          .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
          .build();
    }

    /**
     * The library's count of steps and its clock mean nothing here, so the time left replaces them.
     */
    private void draw(String rendered) {
      String meter = rendered.substring(0, rendered.indexOf(']') + 1).strip();
      String left =
          String.format(Locale.ROOT, " %-22s", timeLeft().map(Display::inWords).orElse(""));
      terminal.err().print("\r" + (terminal.hasColour() ? GREEN + meter + PLAIN : meter) + left);
      terminal.err().flush();
    }
  }
}
