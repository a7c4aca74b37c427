package stepsim.input.table.header;

import stepsim.input.Limits;

/**
 * How large a kind of table may be.
 *
 * @param noun what its rows are, in the plural
 */
public record TableSize(int megabytes, int rows, String noun, int cells) {
  public static final TableSize OF_LOTS =
      new TableSize(Limits.TABLE_MEGABYTES, Limits.LOTS, "lots", Limits.CELLS);
  public static final TableSize OF_LAYERS =
      new TableSize(Limits.TABLE_MEGABYTES, Limits.LAYERS, "layers", Limits.CELLS / 10);
  public static final TableSize OF_LOG = new TableSize(1_500, 10_000_000, "rows", 300_000_000);
}
