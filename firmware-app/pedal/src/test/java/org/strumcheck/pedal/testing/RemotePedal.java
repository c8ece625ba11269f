package org.strumcheck.pedal.testing;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.strumcheck.pedal.Pedal;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.panel.FakeHardware;

/** An appliance on loopback that takes every client for one from the network. */
public final class RemotePedal implements AutoCloseable {
  public final FakeHardware hardware = new FakeHardware();
  public final FakeAdmin admin = new FakeAdmin();
  public final Api api;
  public volatile boolean trusts;
  private final Pedal pedal;
  private boolean closed;

  public RemotePedal(Path folder) throws IOException {
    pedal =
        new Pedal(
            new Pedal.Options(
                folder, "127.0.0.1", 0, InputChoice.DEMO, hardware, admin, address -> trusts));
    api = new Api(pedal.address());
  }

  /** Asks as if from the pedal itself. */
  public JsonNode ownView(String path) throws IOException, InterruptedException {
    trusts = true;
    try {
      return api.get(path);
    } finally {
      trusts = false;
    }
  }

  public void holdBothUntil(Callable<Boolean> done) {
    // The switches ignore a contact that is closed when they are first looked at.
    await().atMost(Duration.ofMinutes(1)).until(() -> !hardware.highPins.isEmpty());
    hardware.groundedPins.addAll(List.of(5, 6));
    await().atMost(Duration.ofMinutes(1)).until(done);
    hardware.groundedPins.clear();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pedal.close();
    }
  }
}
