package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.SettingsStore;

/** The song on the stand, and finding and opening the others. */
public record SongRoutes(SettingsStore store, LibraryStore library, Supplier<View> view)
    implements Routes {
  private static final Pattern MARKUP = Pattern.compile("\\[[^\\]]*\\]|\\{[^}]*\\}");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /**
   * @param bare whether it is only a row of chords
   */
  record Listed(String name, String text, boolean bare) {}

  record Shelves(List<Listed> saved, List<Listed> starters) {}

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/song", request -> request.json(SongJson.of(onTheStand())));
    routes.get("/api/song/sheet", request -> request.json(SheetJson.of(onTheStand())));
    routes.get(
        "/api/songs",
        request ->
            request.json(
                new Shelves(found(saved(), request), found(CurrentSong.STARTERS, request))));
    routes.get("/api/songs/saved", request -> request.json(open(saved(), request)));
    routes.get("/api/songs/starters", request -> request.json(open(CurrentSong.STARTERS, request)));
  }

  /** A lesson or Today brings its own, and leaves the player's in the settings. */
  private Song onTheStand() {
    View shown = view.get();
    return CurrentSong.of(shown.guide() == null ? store.current() : shown.settings());
  }

  private List<LibraryStore.Entry> saved() {
    return library.all(LibraryStore.Kind.PROGRESSION);
  }

  private static SheetJson open(List<LibraryStore.Entry> shelf, Context request) {
    String name = Objects.requireNonNullElse(request.queryParam("name"), "");
    return shelf.stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .map(entry -> SheetJson.of(CurrentSong.saved(entry)))
        .orElseThrow(() -> new IllegalArgumentException("There is no song called \"" + name + '"'));
  }

  /** Those with every word of {@code find} in their title, chords or lyric. */
  private static List<Listed> found(List<LibraryStore.Entry> shelf, Context request) {
    String find = folded(Objects.requireNonNullElse(request.queryParam("find"), "")).strip();
    List<String> words = List.of(find.split("\\s+", -1));
    return shelf.stream()
        .filter(entry -> find.isEmpty() || words.stream().allMatch(searchable(entry)::contains))
        .map(entry -> new Listed(entry.name(), entry.text(), entry.song() == null))
        .toList();
  }

  private static String searchable(LibraryStore.Entry entry) {
    String lyric = MARKUP.matcher(Objects.requireNonNullElse(entry.song(), "")).replaceAll("");
    return folded(entry.name() + " " + entry.text() + " " + lyric);
  }

  private static String folded(String text) {
    String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return bare.toLowerCase(Locale.ROOT).replace('’', '\'');
  }
}
