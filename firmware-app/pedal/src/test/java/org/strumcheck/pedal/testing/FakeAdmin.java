package org.strumcheck.pedal.testing;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.strumcheck.pedal.system.Commands;

/** A computer with a pretended systemctl, and no other program. */
public final class FakeAdmin implements Commands {
  public final List<String> ran = new CopyOnWriteArrayList<>();
  public volatile boolean refuses;

  @Override
  public Result run(List<String> command, String input, Duration limit) throws IOException {
    if (!command.get(0).equals("systemctl")) {
      throw new IOException(command.get(0) + " is not installed");
    }
    ran.add(String.join(" ", command));
    return refuses ? new Result(1, "", "Access denied\n") : new Result(0, "", "");
  }
}
