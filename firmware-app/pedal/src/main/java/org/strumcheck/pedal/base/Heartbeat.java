package org.strumcheck.pedal.base;

/**
 * Tells a loop that is stuck in its work from one that has no work, such as the analysis while the
 * interface is unplugged. One thread works, and one other asks.
 */
public final class Heartbeat {
  private final String name;
  private volatile boolean working;
  private volatile boolean moved;
  private volatile boolean dead;

  public Heartbeat(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Does one step. The loops recover from exceptions, but an Error ends their thread. */
  public void during(Runnable step) {
    moved = true;
    working = true;
    try {
      step.run();
    } catch (Error fatal) {
      dead = true;
      throw fatal;
    } finally {
      working = false;
    }
  }

  /** Whether the loop has died, or is still in the step that it was in when last asked. */
  public boolean isStuck() {
    boolean stuck = dead || (working && !moved);
    moved = false;
    return stuck;
  }
}
