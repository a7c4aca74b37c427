package stepsim.simulation.random;

/** What a draw is for. The codes are part of every key, so they never change. */
enum Purpose {
  LOT_SIZE(1),
  LOT_MASK(2),
  ARRIVAL(3),
  RECIPE(4),
  WAFER_TIME(5),
  NOISE(6),
  SEARCH(7),
  LOAD(8),
  UNLOAD(9),
  MASK_CHANGE(10),
  FAILURE(11),
  REPAIR(12),
  MAINTENANCE(13),
  REWORK(14),
  LOT_TERMS(15),
  RETURN_TRIP(16),
  SIDE_MOVE(17),
  TRACK_SETUP(18),
  MASK_MOVE(19),
  LOT_SETUP(20),
  DEDICATION(21),
  DEMAND(22);

  private final int code;

  Purpose(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
