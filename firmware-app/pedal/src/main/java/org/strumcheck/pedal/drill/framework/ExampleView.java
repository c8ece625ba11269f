package org.strumcheck.pedal.drill.framework;

/**
 * An example, while it is played to the learner.
 *
 * @param silent the pedal has no output to play it on
 */
public record ExampleView(String name, boolean silent) implements DrillView {
  /** What the pedal's state calls this cover. */
  public static final String ID = "example";
}
