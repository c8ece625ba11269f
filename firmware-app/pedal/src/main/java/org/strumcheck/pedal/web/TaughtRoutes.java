package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.TaughtStore;

/** Lists, hands over and forgets what the player has taught. */
public record TaughtRoutes(TaughtStore store) implements Routes {
  record TaughtShape(String tuning, int capo, Shape shape, @Nullable ChordName name, long takes) {}

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/taught", request -> request.json(taughtShapes()));
    routes.delete("/api/taught", this::forget);
    routes.get("/api/adaptation", request -> request.json(store.adaptation().kept()));
    routes.delete("/api/adaptation", this::forgetAdaptation);
    routes.get("/api/taught/audio", request -> request.json(store.audio().usage()));
    routes.get("/api/taught/audio.zip", this::sendAudio);
    routes.delete("/api/taught/audio", this::deleteAudio);
  }

  private void forgetAdaptation(Context request) {
    store.adaptation().forget();
    store.save();
    request.json(store.adaptation().kept());
  }

  private void sendAudio(Context request) throws IOException {
    if (store.audio().groups().isEmpty()) {
      throw new NotFoundResponse("No audio has been kept");
    }
    request
        .contentType("application/zip")
        .header(Header.CONTENT_DISPOSITION, "attachment; filename=\"strumcheck-takes.zip\"");
    CorpusZip.write(store.audio(), request.outputStream());
  }

  private void deleteAudio(Context request) {
    store.audio().deleteAll();
    request.json(store.audio().usage());
  }

  private List<TaughtShape> taughtShapes() {
    List<TaughtTake> takes = store.current();
    Map<List<Object>, TaughtShape> found = new LinkedHashMap<>();
    for (TaughtTake take : takes) {
      found.computeIfAbsent(
          List.of(take.fretboard(), take.shape()),
          unused -> describe(take.fretboard(), take.shape(), takes));
    }
    return List.copyOf(found.values());
  }

  private static TaughtShape describe(Fretboard fretboard, Shape shape, List<TaughtTake> takes) {
    return new TaughtShape(
        fretboard.tuning().toString(),
        fretboard.capo().fret(),
        shape,
        ChordLibrary.nameOf(shape, fretboard).orElse(null),
        takes.stream().filter(take -> take.isOf(fretboard, shape)).count());
  }

  private void forget(Context request) {
    Map<String, @Nullable String> fields = Json.fields(request);
    Tuning tuning = Tuning.parse(needed(fields, "tuning"));
    Capo capo = new Capo(GuitarAndJudging.CAPO.reader().apply(needed(fields, "capo")));
    store.forget(new Fretboard(tuning, capo), Shape.parse(needed(fields, "shape")));
    store.save();
    request.json(taughtShapes());
  }

  private static String needed(Map<String, @Nullable String> fields, String key) {
    String text = fields.get(key);
    if (text == null) {
      throw new IllegalArgumentException("Say which " + key + " to forget");
    }
    return text;
  }
}
