package stepsim.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Gives every property a twentieth of its tries, unless the tests run in full. jqwik loads it as a
 * service.
 */
public final class QuickSample implements AroundPropertyHook {
  public static final boolean IN_FULL = Boolean.getBoolean("tests.full");

  private static final int ONE_IN = 20;
  private static final int LEAST_TRIES = 10;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyAttributes attributes = context.attributes();
    if (!IN_FULL) {
      attributes
          .tries()
          .ifPresent(
              tries -> attributes.setTries(Math.min(tries, Math.max(LEAST_TRIES, tries / ONE_IN))));
    }
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
