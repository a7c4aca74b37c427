package stepsim.measure;

import java.util.Optional;
import stepsim.model.Layer;

/** What tells a layer from all others. Either text is empty if the lots have no such name. */
public record LayerName(String layer, String product) {
  /** The lots that belong to no layer are counted under this name. */
  public static final LayerName NONE = new LayerName("", "");

  public static LayerName of(Layer layer) {
    return new LayerName(layer.name(), layer.product());
  }

  public static LayerName of(Optional<Layer> layer) {
    return layer.isPresent() ? of(layer.get()) : NONE;
  }
}
