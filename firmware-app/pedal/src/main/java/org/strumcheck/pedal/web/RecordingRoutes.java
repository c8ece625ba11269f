package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.Settings;

/** Takes one recording at a time, analyses it in the background, and serves the report. */
public final class RecordingRoutes implements Routes, AutoCloseable {
  /** Ten minutes of 24-bit stereo at 48 kHz, with room to spare. */
  private static final int MOST_MEGABYTES = 200;

  private static final int MEGABYTE = 1_000_000;
  private static final int LONGEST_NAME = 100;
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final RecordingReport NONE = RecordingReport.at(RecordingReport.Stage.NONE, "", 0);

  private final Path file;
  private final Supplier<Settings> settings;
  private final int mostMegabytes;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile RecordingReport report = NONE;
  private volatile @Nullable Thread analysing;

  /** The upload waits in the data folder, since a Pi's /tmp may be in its memory. */
  public RecordingRoutes(Path folder, Supplier<Settings> settings) {
    this(folder, settings, MOST_MEGABYTES);
  }

  RecordingRoutes(Path folder, Supplier<Settings> settings, int mostMegabytes) {
    file = folder.resolve("upload.tmp");
    this.settings = settings;
    this.mostMegabytes = mostMegabytes;
    if (Files.exists(file)) {
      RecordingAnalysis.delete(file);
    }
  }

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/recording", request -> request.json(report));
    routes.post("/api/recording", this::upload);
    routes.delete(
        "/api/recording",
        request -> {
          close();
          request.json(Map.of());
        });
  }

  private void upload(Context request) {
    String typed = parameter(request, "target").orElse("");
    Target target = typed.isBlank() ? null : Target.parse(typed);
    String given = parameter(request, "name").orElse("The recording");
    String name = given.substring(0, Math.min(given.length(), LONGEST_NAME));
    checkSize(request.req().getContentLengthLong());
    if (!busy.compareAndSet(false, true)) {
      throw new ConflictResponse("Another recording is being analysed. Wait for it, or stop it");
    }
    RecordingReport before = report;
    try {
      report = RecordingReport.at(RecordingReport.Stage.RECEIVING, name, 0);
      receive(request);
    } catch (RuntimeException e) {
      RecordingAnalysis.delete(file);
      report = before;
      busy.set(false);
      throw e;
    }
    report = RecordingReport.at(RecordingReport.Stage.ANALYSING, name, 0);
    ListenerSettings listening = GuitarAndJudging.of(settings.get());
    Thread thread =
        new Thread(new RecordingAnalysis(file, name, listening, target, this::update), "recording");
    thread.setDaemon(true);
    analysing = thread;
    thread.start();
    request.status(HttpStatus.ACCEPTED).json(Map.of());
  }

  /** Javalin decodes a query in the body's charset, and drops it all if that is "binary". */
  private static Optional<String> parameter(Context request, String key) {
    return Arrays.stream(Objects.requireNonNullElse(request.queryString(), "").split("&", -1))
        .filter(pair -> pair.startsWith(key + "="))
        .map(pair -> STRAY_PERCENT.matcher(pair.substring(key.length() + 1)).replaceAll("%25"))
        .map(value -> URLDecoder.decode(value, StandardCharsets.UTF_8))
        .findFirst();
  }

  private void update(RecordingReport next) {
    report = next;
    if (next.stage() == RecordingReport.Stage.DONE) {
      busy.set(false);
    }
  }

  private void receive(Context request) {
    try (OutputStream out = Files.newOutputStream(file)) {
      InputStream in = request.req().getInputStream();
      byte[] buffer = new byte[64 * 1024];
      long size = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        checkSize(size);
        out.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new HttpResponseException(
          HttpStatus.INSUFFICIENT_STORAGE.getCode(),
          "The recording could not be received: " + Problems.causeOf(e));
    }
  }

  private void checkSize(long bytes) {
    if (bytes > (long) mostMegabytes * MEGABYTE) {
      throw new HttpResponseException(
          HttpStatus.CONTENT_TOO_LARGE.getCode(),
          "A recording may be at most " + mostMegabytes + " MB. Shorten it, or save it as FLAC");
    }
  }

  /** Stops an analysis. What it has heard so far becomes the report. */
  @Override
  public void close() {
    Thread thread = analysing;
    if (thread != null) {
      thread.interrupt();
    }
  }
}
