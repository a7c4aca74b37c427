package stepsim.testing;

import java.util.Arrays;

/**
 * A saturated stepper whose ports are the customers of a closed network of exponential chambers.
 */
public final class ClosedNetwork {
  public static final String SCENARIO =
      """
      steppers:
        - load: 0.5
          unload: 0.25
          stages:
            - {name: coat, time: {exponential: 1}, per: wafer}
            - {name: expose, time: {exponential: 1.5}, per: wafer, mask: true}
            - {name: develop, time: {exponential: 0.75}, per: wafer}
      lots: {saturate: true, wafers: 1}
      scheduler: fifo
      replications: 1
      """;

  /** With unlimited ports, the slowest chamber never idles. */
  public static final double MOST_WAFERS_PER_HOUR = 60 / 1.5;

  private static final double MOVES = 0.75;
  private static final double[] SERVICES = {1, 1.5, 0.75};

  private ClosedNetwork() {}

  /** Reiser and Lavenberg's mean value analysis, with the moves to and fro as a pure delay. */
  public static double wafersPerHour(int ports) {
    double[] queues = new double[SERVICES.length];
    double throughput = 0;
    for (int n = 1; n <= ports; n++) {
      double[] stays = new double[SERVICES.length];
      Arrays.setAll(stays, i -> SERVICES[i] * (1 + queues[i]));
      throughput = n / (MOVES + Arrays.stream(stays).sum());
      for (int i = 0; i < queues.length; i++) {
        queues[i] = throughput * stays[i];
      }
    }
    return 60 * throughput;
  }

  public static double loss(int ports) {
    return 1 - wafersPerHour(ports) / MOST_WAFERS_PER_HOUR;
  }
}
