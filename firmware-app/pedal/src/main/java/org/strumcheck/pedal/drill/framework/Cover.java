package org.strumcheck.pedal.drill.framework;

/**
 * Something that opens over the drill, which keeps its place.
 *
 * @param id the name of its card on the page
 */
public record Cover(String id, Opener opener) {
  /** Makes a fresh one each time it is opened. */
  public interface Opener {
    Drill open(DrillContext context, Drill covered, Runnable close);
  }
}
