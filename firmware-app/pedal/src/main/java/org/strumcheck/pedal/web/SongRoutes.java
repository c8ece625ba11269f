package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.store.SettingsStore;

/** The song on the stand. */
public record SongRoutes(SettingsStore store) implements Routes {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/song", request -> request.json(SongJson.of(CurrentSong.of(store.current()))));
  }
}
