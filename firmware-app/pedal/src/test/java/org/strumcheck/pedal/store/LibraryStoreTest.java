package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.strumcheck.pedal.store.LibraryStore.Kind.PROGRESSION;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryStoreTest {
  @TempDir Path folder;

  @Test
  void aChangeIsInTheFileBeforeAnythingIsClosed() {
    try (Database database = new Database(folder)) {
      LibraryStore library = new LibraryStore(database);
      library.put(PROGRESSION, "Old", "C G", null);
      library.put(PROGRESSION, "Gone", "D A", null);
      library.put(PROGRESSION, " Rock 'n' roll ", "A D E", "Old");
      library.remove(PROGRESSION, "Gone");
      try (Database again = new Database(folder)) {
        assertThat(new LibraryStore(again).all(PROGRESSION))
            .containsExactly(new LibraryStore.Entry(PROGRESSION, "Rock 'n' roll", "A D E"));
      }
    }
  }

  @Test
  void aTakenNameAndAFullLibraryAreRefusedAndNothingIsLost() {
    try (Database database = new Database(folder)) {
      LibraryStore library = new LibraryStore(database);
      for (int i = 0; i < LibraryStore.MOST_ENTRIES; i++) {
        library.put(PROGRESSION, "Song " + i, "C G", null);
      }
      assertThatThrownBy(() -> library.put(PROGRESSION, "Song 1", "D", "Song 2"))
          .hasMessageContaining("already have");
      assertThatThrownBy(() -> library.put(PROGRESSION, "More", "D", null))
          .hasMessageContaining("delete one");
      library.put(PROGRESSION, "Song 1", "C G", "Song 1");
      assertThat(library.all(PROGRESSION))
          .hasSize(LibraryStore.MOST_ENTRIES)
          .allMatch(entry -> entry.text().equals("C G"));
    }
  }
}
