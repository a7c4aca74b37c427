package stepsim.simulation.event;

import stepsim.random.Disturbances;
import stepsim.random.WaferTimes;

/** What all the parts of one replication work with. */
public record Context(Clock clock, Listener listener, WaferTimes times, Disturbances draws) {}
