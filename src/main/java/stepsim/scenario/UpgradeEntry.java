package stepsim.scenario;

import java.util.List;
import stepsim.model.Upgrade;

/**
 * One of a scenario's options, as it stands in the file.
 *
 * @param origin the file and line that an error about the whole option names
 * @param changes what turns the scenario into one that has the option
 */
public record UpgradeEntry(Upgrade upgrade, String origin, List<KeyOverride> changes) {}
