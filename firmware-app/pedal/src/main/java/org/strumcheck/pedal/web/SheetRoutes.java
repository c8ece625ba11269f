package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.pedal.song.BarEdit;
import org.strumcheck.pedal.song.Reading;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.song.SongSheet;
import org.strumcheck.pedal.song.Transposer;
import org.strumcheck.pedal.store.Setting;

/** Reads and reworks song sheets. Nothing is saved: the player looks the result over first. */
public record SheetRoutes() implements Routes {
  private static final int OCTAVE = 12;

  @Override
  public void addTo(RoutesConfig routes) {
    routes.post("/api/sheet", SheetRoutes::read);
    routes.post(
        "/api/sheet/edit", request -> request.json(SheetJson.of(edited(Json.fields(request)))));
  }

  private static void read(Context request) throws IOException {
    Set<Reading> chosen = EnumSet.noneOf(Reading.class);
    for (String word : request.queryParams("reading")) {
      Reading reading = Setting.ofEnum("reading", Reading.LETTERS).reader().apply(word);
      chosen.remove(reading.opposite());
      chosen.add(reading);
    }
    byte[] sheet = request.bodyInputStream().readNBytes(SongSheet.MOST_BYTES + 1);
    request.json(SheetJson.of(SongSheet.read(sheet, chosen)));
  }

  private static Song edited(Map<String, @Nullable String> fields) {
    Song song = Song.parse(Json.required(fields, "song"));
    if (fields.containsKey("transpose")) {
      return Transposer.transposed(song, number(fields, "transpose", -OCTAVE, OCTAVE));
    }
    if (fields.containsKey("capo")) {
      return Transposer.withCapo(song, new Capo(number(fields, "capo", 0, Capo.HIGHEST)));
    }
    BarEdit edit = Json.word(fields, "bars", BarEdit.class);
    int last = song.places().size() - 1;
    return edit.applyTo(song, edit == BarEdit.CONFIRM ? 0 : number(fields, "place", 0, last));
  }

  private static int number(Map<String, @Nullable String> fields, String key, int least, int most) {
    String text = Json.required(fields, key);
    int number = text.matches("-?[0-9]{1,6}") ? Integer.parseInt(text) : most + 1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          key + " must be a whole number from " + least + " to " + most);
    }
    return number;
  }
}
