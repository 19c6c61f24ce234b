package dev.falderal.model;

import java.util.List;

/**
 * What a document says about one of its tests, as plain text.
 *
 * @param headings the path of headings above the test, outermost first
 * @param paragraph the last paragraph between the innermost heading and the test, or nothing
 */
public record TestCaption(List<String> headings, String paragraph) {
  public static final TestCaption NONE = new TestCaption(List.of(), "");
}
