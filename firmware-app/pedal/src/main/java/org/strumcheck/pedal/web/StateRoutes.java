package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.websocket.WsContext;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jetty.websocket.api.Callback;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.panel.Panel;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.system.Shutdown;

/**
 * The state, on request and live. A phone gets its next message only after it has answered the
 * last, and then gets the latest state. So a slow one queues nothing and holds up no one.
 */
public final class StateRoutes implements Routes, AutoCloseable {
  /** Smooth enough for a level meter, and little work for a Pi Zero. */
  private static final Duration FRAME = Duration.ofMillis(40);

  /** An unchanged state is repeated, so that a phone can tell a quiet pedal from a lost one. */
  private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Supplier<StateJson> state;
  private final Map<String, Phone> phones = new ConcurrentHashMap<>();
  private final Worker worker = new Worker("live", FRAME, this::broadcast, () -> {});
  private final Problems problems;

  public StateRoutes(
      Panel panel,
      SettingsStore store,
      IntSupplier restores,
      Supplier<Shutdown.Stage> power,
      Problems problems) {
    this.state =
        () ->
            StateJson.of(
                panel.state().withoutSecrets(),
                panel.isAttached(),
                store.all(),
                restores.getAsInt(),
                power.get(),
                problems);
    this.problems = problems;
  }

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/state", request -> request.json(state.get()));
    routes.ws(
        "/api/live",
        socket -> {
          socket.onConnect(link -> phones.put(link.sessionId(), new Phone(link)));
          socket.onMessage(
              link ->
                  Optional.ofNullable(phones.get(link.sessionId()))
                      .ifPresent(phone -> phone.answered = true));
          socket.onClose(link -> phones.remove(link.sessionId()));
          socket.onError(link -> phones.remove(link.sessionId()));
        });
    worker.start();
  }

  /** Whether any phone has the page open. */
  public boolean isWatched() {
    return !phones.isEmpty();
  }

  private void broadcast() {
    if (phones.isEmpty()) {
      return;
    }
    try {
      String json = Json.write(state.get());
      phones.values().forEach(phone -> phone.offer(json));
      problems.clear("live");
    } catch (RuntimeException e) {
      problems.report("live", "The page cannot be kept up to date: " + Problems.causeOf(e));
    }
  }

  @Override
  public void close() {
    worker.close();
  }

  private static final class Phone {
    private final WsContext link;
    private volatile boolean answered = true;
    private volatile boolean written = true;
    private String sent = "";
    private long sentAt;

    Phone(WsContext link) {
      this.link = link;
    }

    void offer(String json) {
      long now = System.nanoTime();
      if (answered && written && (!json.equals(sent) || now - sentAt >= REPEAT_NANOS)) {
        answered = false;
        written = false;
        sent = json;
        sentAt = now;
        link.session.sendText(
            json, Callback.from(() -> written = true, failure -> link.session.disconnect()));
      }
    }
  }
}
