package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Taillard's flow shops (EJOR 64, 1993), generated from their seeds as a scenario and a list. */
public final class Taillard {
  private static final long MODULUS = Integer.MAX_VALUE;

  private Taillard() {}

  public static String tool(int machines, String buffers) {
    String stages =
        IntStream.rangeClosed(1, machines)
            .mapToObj(machine -> "{name: m" + machine + ", time: 50}")
            .collect(Collectors.joining(", "));
    return "steppers: [{ports: unlimited, buffers: " + buffers + ", stages: [" + stages + "]}]\n";
  }

  public static String lots(long seed, int jobs, int machines) {
    List<StringBuilder> rows = new ArrayList<>(List.of(new StringBuilder("lot,wafers")));
    for (int job = 1; job <= jobs; job++) {
      rows.add(new StringBuilder("J" + job + ",1"));
    }
    long state = seed;
    for (int machine = 1; machine <= machines; machine++) {
      rows.get(0).append(",m").append(machine);
      for (int job = 1; job <= jobs; job++) {
        state = state * 16_807 % MODULUS;
        rows.get(job).append(',').append(1 + 99 * state / MODULUS);
      }
    }
    return String.join("\n", rows) + "\n";
  }
}
