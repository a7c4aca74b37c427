package stepsim.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import stepsim.study.TaskKind;

/** A task's result as one line of JSON, from which every number comes back to the bit. */
public final class TaskJson {
  private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new Jdk8Module());

  private TaskJson() {}

  public static String write(Object result) {
    try {
      return MAPPER.writeValueAsString(result);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static <T> T read(String json, TaskKind<T> kind) {
    try {
      return MAPPER.readValue(json, kind.resultType());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
