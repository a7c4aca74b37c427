package stepsim.model;

import java.util.List;

/**
 * A one-armed robot that carries wafers into the stages that it serves.
 *
 * @param stages their names
 * @param move from one place to another, with a wafer or without
 */
public record Robot(String name, List<String> stages, long move, long pick, long place) {
  public Robot {
    stages = List.copyOf(stages);
  }
}
