package stepsim.simulation.event;

import stepsim.simulation.random.Disturbances;
import stepsim.simulation.random.WaferTimes;

/** What all the parts of one replication work with. */
public record Context(Clock clock, Listener listener, WaferTimes times, Disturbances draws) {}
