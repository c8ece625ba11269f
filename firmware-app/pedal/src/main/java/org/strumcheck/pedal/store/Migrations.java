package org.strumcheck.pedal.store;

import java.util.List;

/** The schema. A database's version is the number of these steps that it has taken. */
final class Migrations {
  /** Only ever append. A step may hold several statements, and is taken whole or not at all. */
  static final List<String> ALL =
      List.of(
          "CREATE TABLE setting (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT",
          """
          CREATE TABLE taught_take (
            tuning TEXT NOT NULL, capo INTEGER NOT NULL, shape TEXT NOT NULL, imprint BLOB NOT NULL
          ) STRICT\
          """,
          """
          CREATE TABLE library (
            kind TEXT NOT NULL, name TEXT NOT NULL, text TEXT NOT NULL, PRIMARY KEY (kind, name)
          ) STRICT\
          """,
          """
          CREATE TABLE history_period (id INTEGER PRIMARY KEY, day INTEGER NOT NULL) STRICT;
          CREATE TABLE history_tally (
            period INTEGER NOT NULL,
            kind TEXT NOT NULL CHECK (kind IN
              ('STROKE', 'CHANGE', 'MUTED', 'EXTRA', 'WRONG_FRET', 'MINUTE', 'TIMING', 'SECONDS')),
            chord TEXT NOT NULL, detail TEXT NOT NULL, count INTEGER NOT NULL CHECK (count > 0),
            sum REAL NOT NULL, squares REAL NOT NULL, most REAL NOT NULL,
            PRIMARY KEY (period, kind, chord, detail)
          ) STRICT, WITHOUT ROWID;
          CREATE TABLE history_zone (id TEXT NOT NULL) STRICT;
          INSERT INTO history_zone VALUES ('')\
          """,
          "CREATE TABLE secret_network (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT",
          "CREATE TABLE secret_phone (hash TEXT PRIMARY KEY, name TEXT NOT NULL) STRICT",
          // SQLite cannot change a CHECK, so the table is made again.
          """
          ALTER TABLE history_tally RENAME TO old_tally;
          CREATE TABLE history_tally (
            period INTEGER NOT NULL,
            kind TEXT NOT NULL CHECK (kind IN ('STROKE', 'CHANGE', 'MUTED', 'EXTRA', 'WRONG_FRET',
              'MINUTE', 'OLD_MINUTE', 'TIMING', 'SECONDS')),
            chord TEXT NOT NULL, detail TEXT NOT NULL, count INTEGER NOT NULL CHECK (count > 0),
            sum REAL NOT NULL, squares REAL NOT NULL, most REAL NOT NULL,
            PRIMARY KEY (period, kind, chord, detail)
          ) STRICT, WITHOUT ROWID;
          INSERT INTO history_tally SELECT period, iif(kind = 'MINUTE', 'OLD_MINUTE', kind),
            chord, detail, count, sum, squares, most FROM old_tally;
          DROP TABLE old_tally\
          """,
          """
          CREATE TABLE adaptation (
            part TEXT PRIMARY KEY, version INTEGER NOT NULL, networks INTEGER NOT NULL,
            weights TEXT NOT NULL,
            answers INTEGER NOT NULL, right_before INTEGER NOT NULL, right_after INTEGER NOT NULL
          ) STRICT;
          CREATE TABLE secret_take_audio (
            version INTEGER NOT NULL, tuning TEXT NOT NULL, capo INTEGER NOT NULL,
            target TEXT NOT NULL, played TEXT NOT NULL, string_gap REAL NOT NULL,
            samples BLOB NOT NULL
          ) STRICT\
          """,
          """
          ALTER TABLE history_tally RENAME TO old_tally;
          CREATE TABLE history_tally (
            period INTEGER NOT NULL,
            kind TEXT NOT NULL CHECK (kind IN ('STROKE', 'CHANGE', 'MUTED', 'EXTRA', 'WRONG_FRET',
              'MINUTE', 'OLD_MINUTE', 'TIMING', 'SECONDS', 'SONG')),
            chord TEXT NOT NULL, detail TEXT NOT NULL, count INTEGER NOT NULL CHECK (count > 0),
            sum REAL NOT NULL, squares REAL NOT NULL, most REAL NOT NULL,
            PRIMARY KEY (period, kind, chord, detail)
          ) STRICT, WITHOUT ROWID;
          INSERT INTO history_tally SELECT * FROM old_tally;
          DROP TABLE old_tally\
          """,
          "ALTER TABLE library ADD COLUMN song TEXT");

  private Migrations() {}
}
