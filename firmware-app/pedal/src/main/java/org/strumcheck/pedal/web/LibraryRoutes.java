package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.drill.lesson.Lesson;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.SongSheet;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;

/** Lists, saves and deletes the player's shapes, progressions and patterns. */
public record LibraryRoutes(LibraryStore library) implements Routes {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/library/{kind}", request -> request.json(library.all(kind(request))));
    routes.put("/api/library/{kind}", this::put);
    routes.delete("/api/library/{kind}", this::remove);
    routes.post("/api/sheet", LibraryRoutes::readSheet);
    routes.get("/api/lessons", request -> request.json(Lesson.ALL));
  }

  /** Saves nothing: the player looks the result over first. */
  private static void readSheet(Context request) throws IOException {
    SongSheet sheet =
        SongSheet.read(request.bodyInputStream().readNBytes(SongSheet.MOST_BYTES + 1));
    request.json(
        Map.of(
            "name", sheet.title(), "text", sheet.progression().toString(), "notes", sheet.notes()));
  }

  /** The text as it is kept. Throws with a message for the player if it cannot be read. */
  private String checked(LibraryStore.Kind kind, String text) {
    return switch (kind) {
      case SHAPE -> Shape.parse(text).toString();
      case PROGRESSION -> Progression.parse(text).toString();
      case PATTERN -> StrumPattern.parse(text).toString();
    };
  }

  private void put(Context request) {
    LibraryStore.Kind kind = kind(request);
    Map<String, @Nullable String> fields = Json.fields(request);
    library.put(
        kind, field(fields, "name"), checked(kind, field(fields, "text")), fields.get("replaces"));
    request.json(library.all(kind));
  }

  private void remove(Context request) {
    library.remove(kind(request), field(Json.fields(request), "name"));
    request.json(library.all(kind(request)));
  }

  private static LibraryStore.Kind kind(Context request) {
    return Setting.ofEnum("kind", LibraryStore.Kind.SHAPE)
        .reader()
        .apply(request.pathParam("kind"));
  }

  private static String field(Map<String, @Nullable String> fields, String key) {
    String text = fields.get(key);
    if (text == null) {
      throw new IllegalArgumentException("The request needs a " + key);
    }
    return text;
  }
}
