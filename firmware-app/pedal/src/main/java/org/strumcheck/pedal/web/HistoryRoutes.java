package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Stretch;

/** The player's progress, and the date by which it is filed. */
public record HistoryRoutes(HistoryStore history) implements Routes {
  private static final Setting<Stretch.Range> RANGE = Setting.ofEnum("range", Stretch.Range.DAYS);

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/progress", this::progress);
    routes.get("/api/days", request -> request.json(history.days()));
    routes.get("/api/history.csv", this::export);
    routes.put("/api/clock", this::setClock);
  }

  private void progress(Context request) {
    String range = Objects.requireNonNullElse(request.queryParam("range"), RANGE.fallbackText());
    request.json(history.progress(RANGE.reader().apply(range)));
  }

  private void export(Context request) throws IOException {
    List<String> stretches = history.stretches(Stretch.Range.ALL, HistoryCsv::rows);
    request
        .contentType("text/csv; charset=utf-8")
        .header(Header.CONTENT_DISPOSITION, "attachment; filename=strumcheck-history.csv");
    OutputStream body = request.res().getOutputStream();
    body.write(HistoryCsv.HEADER.getBytes(StandardCharsets.UTF_8));
    for (String rows : stretches) {
      body.write(rows.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void setClock(Context request) {
    Map<String, @Nullable String> fields = Json.fields(request);
    try {
      history.setClock(
          Instant.parse(String.valueOf(fields.get("now"))),
          ZoneId.of(String.valueOf(fields.get("zone"))));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "Give now as in 2026-03-01T18:30:00Z, and zone as in Europe/Paris. " + e.getMessage(), e);
    }
    request.json(Map.of());
  }
}
