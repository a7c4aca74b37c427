package stepsim.experiment.task;

import com.fasterxml.jackson.core.JsonProcessingException;
import stepsim.output.Json;

/** A task's result as one line of JSON, from which every number comes back to the bit. */
public final class TaskJson {

  private TaskJson() {}

  public static String write(Object result) {
    return Json.compact(result);
  }

  public static <T> T read(String json, TaskKind<T> kind) {
    try {
      return Json.MAPPER.readValue(json, kind.resultType());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
