package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.file.WavWriter;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.Stomp;

/** Puts the page's stomps and actions into the drill's queue. */
public record DrillRoutes(Session session) implements Routes {
  private static final long PATIENCE_SECONDS = 5;
  private static final int EXAMPLE_RATE = 44_100;

  @Override
  public void addTo(RoutesConfig routes) {
    routes.post("/api/stomp", this::stomp);
    routes.post("/api/drill/{action}", this::act);
    routes.get("/api/example.wav", this::example);
  }

  private void stomp(Context request) {
    Map<String, @Nullable String> fields = Json.fields(request);
    session.stomped(
        new Stomp(
            Json.word(fields, "foot", Stomp.Foot.class),
            Json.word(fields, "gesture", Stomp.Gesture.class),
            session.now()));
    request.status(HttpStatus.ACCEPTED).json(Map.of());
  }

  private void act(Context request) throws InterruptedException {
    Map<String, String> arguments = new HashMap<>();
    Json.fields(request).forEach((key, text) -> arguments.put(key, text == null ? "" : text));
    answerTo(session.act(request.pathParam("action"), arguments));
    request.json(Map.of());
  }

  private void example(Context request) throws InterruptedException, IOException {
    float[] samples = answerTo(session.example()).samples(EXAMPLE_RATE);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = Math.max(-1, Math.min(1, samples[i]));
    }
    request.contentType("audio/wav").header("Cache-Control", "no-store");
    request.outputStream().write(WavWriter.header(EXAMPLE_RATE, samples.length));
    request.outputStream().write(WavWriter.samples(samples));
  }

  private static <T> T answerTo(CompletableFuture<T> question) throws InterruptedException {
    try {
      return question.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException refusal) {
      throw new IllegalArgumentException(
          Objects.requireNonNull(refusal.getCause()).getMessage(), refusal);
    } catch (TimeoutException e) {
      throw new ServiceUnavailableResponse("The drill did not answer");
    }
  }
}
