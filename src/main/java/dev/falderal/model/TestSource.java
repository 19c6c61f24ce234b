package dev.falderal.model;

/** Somewhere that tests come from. It also decides their titles, locations and ids. */
public interface TestSource {
  /** Returns what earlier sources read, with this source's tests added. */
  DocumentSet addTo(DocumentSet earlier);
}
