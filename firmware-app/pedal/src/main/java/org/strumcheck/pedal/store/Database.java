package org.strumcheck.pedal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;

/**
 * The pedal's SQLite file. If it cannot be opened, every transaction fails with the reason. Calls
 * wait for the disk, so the audio and drill threads make none.
 */
public final class Database implements AutoCloseable {
  public static final String FILE_NAME = "strumcheck.db";

  private static final String PART = "database";
  private static final DatabaseFile NO_FILE =
      new DatabaseFile(Path.of("The database in memory"), Migrations.ALL);

  private record Mirror(Runnable save, Runnable reload) {}

  private final DatabaseFile file;
  private final Problems problems;
  private final TrialLoad trial;
  private final List<Mirror> mirrors = new CopyOnWriteArrayList<>();
  private final AtomicInteger restores = new AtomicInteger();
  private final AtomicInteger failures = new AtomicInteger();
  private @Nullable Connection connection;
  private @Nullable String faultOfContents;
  private String whyClosed = "it has been closed";

  /** The statements of one transaction. */
  public interface Work<T> {
    T in(Connection connection) throws SQLException;
  }

  private interface Opening {
    Connection of(DatabaseFile file) throws IOException, SQLException;
  }

  public Database(Path folder) {
    this(folder, new Problems());
  }

  public Database(Path folder, Problems problems) {
    this(folder, Migrations.ALL, problems, TrialLoad.NONE);
  }

  /**
   * Keeps only data that has been shown to load: the file now, and later each backup.
   *
   * @param stores opens every store on the database that it is given, and closes them again
   */
  public Database(Path folder, Problems problems, Consumer<Database> stores) {
    this(folder, Migrations.ALL, problems, new TrialLoad(stores));
  }

  Database(Path folder, List<String> migrations) {
    this(folder, migrations, new Problems(), TrialLoad.NONE);
  }

  private Database(Path folder, List<String> migrations, Problems problems, TrialLoad trial) {
    this(
        new DatabaseFile(folder.toAbsolutePath().resolve(FILE_NAME), migrations),
        problems,
        trial,
        file -> {
          Files.createDirectories(folder);
          return file.open(trial, notice -> problems.report(PART, notice));
        });
  }

  private Database(DatabaseFile file, Problems problems, TrialLoad trial, Opening opening) {
    this.problems = problems;
    this.trial = trial;
    this.file = file;
    try {
      connection = opening.of(file);
    } catch (IOException e) {
      whyClosed = "its folder cannot be written";
    } catch (SQLException e) {
      whyClosed = DatabaseFile.explain(e);
    } catch (LinkageError e) {
      whyClosed = Problems.causeOf(e);
    }
  }

  /** An empty database that is forgotten when it is closed. */
  public static Database inMemory(Problems problems) {
    return new Database(NO_FILE, problems, TrialLoad.NONE, DatabaseFile::openInMemory);
  }

  /** On a connection that its lender closes. */
  static Database borrowing(Connection connection) {
    return new Database(NO_FILE, new Problems(), TrialLoad.NONE, unused -> connection);
  }

  /** The version of the schema that this release writes. */
  public static int schema() {
    return Migrations.ALL.size();
  }

  /** What has kept the saved data from being read whole or added to, if anything has. */
  public synchronized Optional<String> fault() {
    return connection == null
        ? Optional.of(whyClosed)
        : Optional.ofNullable(problems.current().get(PART)).or(this::faultOfContents);
  }

  synchronized Optional<String> faultOfContents() {
    return Optional.ofNullable(faultOfContents);
  }

  /** When this returns, the work is on the disk. When it throws, none of it is. */
  public synchronized <T> T transaction(Work<T> work) {
    if (connection == null) {
      failures.incrementAndGet();
      throw new StoreException(file.path() + " cannot be used: " + whyClosed, null);
    }
    try {
      return Sql.atomically(connection, work);
    } catch (SQLException e) {
      failures.incrementAndGet();
      if (DatabaseFile.isFaultOfContents(e)) {
        faultOfContents = Problems.causeOf(e);
      }
      throw new StoreException(file.path() + " cannot be used: " + DatabaseFile.explain(e), e);
    }
  }

  /**
   * Enrols a store that holds rows in memory.
   *
   * @param save runs before a backup
   * @param reload runs after a restore with this object's lock held, so it must take no other
   */
  void mirror(Runnable save, Runnable reload) {
    mirrors.add(new Mirror(save, reload));
  }

  /** Writes what the stores hold in memory, and says whether the disk took all of it. */
  public boolean saveAll() {
    // The stores keep their failures to themselves, so they are counted here.
    int before = failures.get();
    mirrors.forEach(mirror -> mirror.save().run());
    return failures.get() == before;
  }

  /**
   * All of the player's data as one file. It is made in memory, so a full disk can be backed up.
   */
  public byte[] backup() {
    saveAll();
    return transaction(live -> new Backup(file.migrations()).of(live));
  }

  /**
   * Replaces the player's data with a backup's, whole or not at all.
   *
   * @throws IllegalArgumentException with the reason why the backup is refused
   */
  public synchronized void restore(byte[] backup) {
    try (Connection source = new Backup(file.migrations()).open(backup)) {
      Optional<String> fault = trial.faultIn(source);
      if (fault.isPresent()) {
        throw Backup.unloadable(fault.get());
      }
      transaction(live -> Schema.copy(source, live));
    } catch (SQLException e) {
      throw Backup.damaged(e);
    }
    problems.clear(PART);
    mirrors.forEach(mirror -> mirror.reload().run());
    restores.incrementAndGet();
  }

  /** How many backups have been restored since the start. Never waits. */
  public int restores() {
    return restores.get();
  }

  @Override
  public synchronized void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      whyClosed = Problems.causeOf(e);
    }
    connection = null;
  }
}
