package org.strumcheck.pedal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs real programs. Its errors name only the program, since arguments may be private. */
public final class ProcessCommands implements Commands {
  private static final int MOST_OUTPUT_BYTES = 1 << 20;

  @Override
  public Result run(List<String> command, String input, Duration limit) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // Output is parsed, so it must not be translated. Only the daemon may report to systemd.
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("NOTIFY_SOCKET");
    long deadline = System.nanoTime() + limit.toNanos();
    Process process = builder.start();
    try {
      Future<String> output = aside(() -> drain(process.getInputStream()));
      Future<String> errors = aside(() -> drain(process.getErrorStream()));
      // A program may end without reading its input, so a failure to write it means nothing.
      Future<Boolean> unused = aside(() -> feed(process.getOutputStream(), input));
      int status = by(deadline, process.onExit()).exitValue();
      return new Result(status, by(deadline, output), by(deadline, errors));
    } catch (TimeoutException e) {
      throw new IOException(command.get(0) + " did not finish in " + limit.toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw new IOException(command.get(0) + "'s output could not be read", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(command.get(0) + " was interrupted");
    } finally {
      process.toHandle().destroyForcibly();
    }
  }

  private static <T> T by(long deadline, Future<T> result)
      throws InterruptedException, ExecutionException, TimeoutException {
    return result.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  /** Each pipe has a thread, or a full one would block the program and escape the limit. */
  private static <T> Future<T> aside(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "command");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static boolean feed(OutputStream pipe, String input) throws IOException {
    try (pipe) {
      pipe.write(input.getBytes(UTF_8));
      return true;
    }
  }

  private static String drain(InputStream pipe) throws IOException {
    try (pipe) {
      byte[] kept = pipe.readNBytes(MOST_OUTPUT_BYTES);
      pipe.transferTo(OutputStream.nullOutputStream());
      return new String(kept, UTF_8);
    }
  }
}
