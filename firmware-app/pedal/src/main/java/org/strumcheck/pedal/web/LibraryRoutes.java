package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.drill.lesson.Lesson;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Setting;

/** Lists, saves and deletes the player's shapes, progressions and patterns. */
public record LibraryRoutes(LibraryStore library) implements Routes {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/library/{kind}", request -> request.json(listed(kind(request))));
    routes.put("/api/library/{kind}", this::put);
    routes.delete("/api/library/{kind}", this::remove);
    routes.get("/api/lessons", request -> request.json(Lesson.ALL));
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
    String name = Json.required(fields, "name");
    String replaces = fields.get("replaces");
    String song = fields.get("song");
    if (kind == LibraryStore.Kind.PROGRESSION && song != null) {
      library.put(CurrentSong.entry(name, Song.parse(song)), replaces);
    } else {
      String text = checked(kind, Json.required(fields, "text"));
      library.put(new LibraryStore.Entry(kind, name, text, kept(kind, replaces, text)), replaces);
    }
    request.json(listed(kind));
  }

  /** A client that knows only progressions can rename a song without losing its words. */
  private @Nullable String kept(LibraryStore.Kind kind, @Nullable String replaces, String text) {
    return Optional.ofNullable(replaces)
        .flatMap(name -> library.find(kind, name))
        .filter(old -> old.text().equals(text))
        .map(LibraryStore.Entry::song)
        .orElse(null);
  }

  /** Without their songs, which are long. */
  private List<LibraryStore.Entry> listed(LibraryStore.Kind kind) {
    return library.all(kind).stream()
        .map(entry -> new LibraryStore.Entry(kind, entry.name(), entry.text()))
        .toList();
  }

  private void remove(Context request) {
    library.remove(kind(request), Json.required(Json.fields(request), "name"));
    request.json(listed(kind(request)));
  }

  private static LibraryStore.Kind kind(Context request) {
    return Setting.ofEnum("kind", LibraryStore.Kind.SHAPE)
        .reader()
        .apply(request.pathParam("kind"));
  }
}
