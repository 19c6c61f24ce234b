package dev.falderal.exec;

import dev.falderal.text.Lists;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A process and everything that it started, including orphans where the system can tell. */
final class ProcessTree {
  /** The environment variable by which the orphans of a run are known. */
  static final String MARK_VARIABLE = "FALDERAL_RUN_ID";

  private static final Duration GRACE = Duration.ofSeconds(1);
  private static final Duration POLL = Duration.ofMillis(10);
  private static final int KILL_ATTEMPTS = 100;

  private final @Nullable String mark;
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Set<String> pipes = new HashSet<>();

  ProcessTree(ProcessHandle root, @Nullable String mark) {
    this.mark = mark;
    members.add(root);
  }

  /** Sends TERM, and KILL to whatever ignores it, is stopped, or starts meanwhile. */
  void end() {
    boolean interrupted = Thread.interrupted();
    gather();
    members.forEach(ProcessHandle::destroy);
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (anyRunning() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(POLL.toNanos());
    }
    gather();
    for (int attempt = 0; attempt < KILL_ATTEMPTS && anyRunning(); attempt++) {
      members.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(POLL.toNanos());
      gather();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean anyRunning() {
    return members.stream()
        .anyMatch(member -> member.isAlive() && !ProcFileSystem.isZombie(member.pid()));
  }

  /** An orphan is known by the mark in its environment, or by a pipe of ours that it holds. */
  private void gather() {
    long self = ProcessHandle.current().pid();
    Map<Long, List<ProcessHandle>> children = new HashMap<>();
    List<ProcessHandle> others = new ArrayList<>();
    for (ProcessHandle process : ProcessHandle.allProcesses().toList()) {
      long parent = process.parent().map(ProcessHandle::pid).orElse(0L);
      children.computeIfAbsent(parent, key -> new ArrayList<>()).add(process);
      // A child that we are just starting holds all our pipes for a moment.
      if (process.pid() != self && parent != self) {
        others.add(process);
      }
    }
    addDescendants(children);
    Set<String> ours = ProcFileSystem.pipes(self, 3);
    for (ProcessHandle member : members) {
      pipes.addAll(Lists.filter(ProcFileSystem.pipes(member.pid(), 0), ours::contains));
    }
    for (ProcessHandle process : others) {
      if ((mark != null && ProcFileSystem.environment(process.pid()).contains(mark))
          || !Collections.disjoint(pipes, ProcFileSystem.pipes(process.pid(), 0))) {
        members.add(process);
      }
    }
    addDescendants(children);
  }

  private void addDescendants(Map<Long, List<ProcessHandle>> children) {
    Deque<ProcessHandle> pending = new ArrayDeque<>(members);
    pending.removeIf(member -> !member.isAlive());
    while (!pending.isEmpty()) {
      for (ProcessHandle child : children.getOrDefault(pending.pop().pid(), List.of())) {
        if (members.add(child)) {
          pending.push(child);
        }
      }
    }
  }
}
