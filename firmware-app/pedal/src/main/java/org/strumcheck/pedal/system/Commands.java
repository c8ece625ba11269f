package org.strumcheck.pedal.system;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Runs other programs, never through a shell. Calls wait, so the audio and drill make none. */
public interface Commands {
  /** How a program ended, and what it printed. */
  record Result(int status, String output, String errors) {
    public boolean succeeded() {
      return status == 0;
    }
  }

  /**
   * Runs a program to its end.
   *
   * @param input its standard input. Secrets go here, since every user can read arguments
   * @throws IOException if it cannot be started or outlasts the limit
   */
  Result run(List<String> command, String input, Duration limit) throws IOException;

  /** Has systemd do one of the few things that need root, and waits for it. */
  default void admin(AdminVerb verb) throws IOException {
    Result result = run(List.of("systemctl", "start", verb.unit()), "", verb.limit());
    if (!result.succeeded()) {
      throw new IOException(verb.unit() + " failed: " + result.errors().strip());
    }
  }
}
