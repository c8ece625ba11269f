package org.strumcheck.pedal.drill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.store.LibraryStore;

/** What the foot menu offers below the active drill's own options. */
record MainMenu(DrillContext context) {
  List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>();
    items.add(MenuItem.list("Drills", this::drills));
    items.add(MenuItem.list("Lessons", this::lessons));
    addSaved(items, "My songs", LibraryStore.Kind.PROGRESSION, this::playSong);
    addSaved(items, "My shapes", LibraryStore.Kind.SHAPE, this::checkShape);
    items.add(drill("Teach the pedal " + checkedChord(), Teaching.TYPE));
    return items;
  }

  private String checkedChord() {
    Target target = context.settings().get(ChordCheck.TARGET);
    return ChordLibrary.nameOf(target, ListeningSettings.fretboard(context.settings()))
        .map(ChordName::toString)
        .orElse(target.toString());
  }

  private List<MenuItem> drills() {
    List<MenuItem> items = new ArrayList<>();
    items.add(drill("Chord check", ChordCheck.TYPE));
    items.add(drill("Song", ProgressionCheck.TYPE));
    items.add(drill("One-minute changes", Changes.TYPE));
    items.add(drill("Weak spots", WeakSpotsDrill.TYPE));
    items.add(drill("Strum pattern", Strumming.TYPE));
    items.add(drill("Lead", Lead.TYPE));
    items.add(drill("Jam", Jam.TYPE));
    items.add(drill("Free play", FreePlay.TYPE));
    return items;
  }

  private List<MenuItem> lessons() {
    return Lesson.ALL.stream()
        .map(lesson -> MenuItem.of(lesson.title(), () -> LessonIntro.show(context, lesson)))
        .toList();
  }

  /** An empty list is left out, since every line costs a stomp. */
  private void addSaved(
      List<MenuItem> items,
      String title,
      LibraryStore.Kind kind,
      Consumer<LibraryStore.Entry> start) {
    List<MenuItem> saved =
        context.library().all(kind).stream()
            .map(entry -> MenuItem.of(entry.name(), () -> start.accept(entry)))
            .toList();
    if (!saved.isEmpty()) {
      items.add(MenuItem.list(title, () -> saved));
    }
  }

  private void playSong(LibraryStore.Entry song) {
    ProgressionCheck.begin(context, song.name(), song.text());
  }

  private void checkShape(LibraryStore.Entry shape) {
    context.remember(ChordCheck.TARGET, Target.parse(shape.text()));
    context.remember(Drills.ACTIVE, ChordCheck.TYPE);
  }

  private MenuItem drill(String title, DrillType type) {
    return MenuItem.of(title, () -> context.remember(Drills.ACTIVE, type));
  }
}
