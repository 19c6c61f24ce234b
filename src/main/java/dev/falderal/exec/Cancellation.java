package dev.falderal.exec;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A request to stop work, which any thread may make. */
public final class Cancellation {
  private final @Nullable Cancellation parent;
  private volatile boolean requested;

  public Cancellation() {
    this(null);
  }

  private Cancellation(@Nullable Cancellation parent) {
    this.parent = parent;
  }

  /** A cancellation that can be requested by itself, or through this one. */
  public Cancellation newChild() {
    return new Cancellation(this);
  }

  public void request() {
    requested = true;
  }

  /** For the end of the JVM, which stops all work. */
  void requestAll() {
    request();
    if (parent != null) {
      parent.requestAll();
    }
  }

  public boolean isRequested() {
    return requested || (parent != null && parent.isRequested());
  }

  /** Throws {@link CancellationException} on a request, or if this thread has been interrupted. */
  public void check() {
    if (isRequested() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
