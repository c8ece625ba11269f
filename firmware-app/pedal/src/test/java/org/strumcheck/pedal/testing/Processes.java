package org.strumcheck.pedal.testing;

import java.util.concurrent.TimeUnit;

/** Waits for and ends child processes, never for ever. */
final class Processes {
  private Processes() {}

  static int exitStatus(Process process) throws InterruptedException {
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("Still running after two minutes: " + process.info());
    }
    return process.exitValue();
  }

  static void stop(Process process) {
    process.destroy();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
  }
}
