package dev.falderal.exec;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Finds out how many jobs the limit on open files leaves room for. */
public final class OpenFileLimit {
  /** A job needs six descriptors to start a process, and as many for a normaliser. */
  private static final int PER_JOB = 12;

  private OpenFileLimit() {}

  /** Java cannot ask for the limit, so this opens as many files as the jobs would. */
  public static int jobsThatFit(int wanted) {
    List<InputStream> opened = new ArrayList<>();
    try {
      while (opened.size() < (wanted + 1) * PER_JOB) {
        opened.add(new FileInputStream("/dev/null"));
      }
    } catch (FileNotFoundException limitReached) {
      // The count so far is the answer.
    }
    for (InputStream file : opened) {
      try {
        file.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    // One job's share is kept for our own classes and reports.
    return Math.max(1, opened.size() / PER_JOB - 1);
  }
}
