package dev.falderal.source;

import dev.falderal.io.Json;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A text of a listing: strings and files, which are read and joined when it is needed. */
record ListedText(List<Piece> pieces) {
  /** A string, or the path of a file. Ids and titles have the label in its place. */
  record Piece(String value, String label, boolean isFile) {}

  /** Gives the one piece for a file, however often it is named. */
  interface Files {
    Piece named(String path) throws IOException;
  }

  /** Returns null if the field is missing. */
  static @Nullable ListedText parse(Json json, Files files) throws IOException {
    if (json.isNull()) {
      return null;
    }
    List<Piece> pieces = new ArrayList<>();
    for (Json item : json.value() instanceof List ? json.items() : List.of(json)) {
      if (item.value() instanceof String text) {
        pieces.add(new Piece(text, text, false));
      } else if (item.value() instanceof Map && item.keys().equals(List.of("file"))) {
        pieces.add(files.named(Location.plain(item.get("file").text())));
      } else {
        throw new Json.MalformedException(
            json.name() + " should be a string, {\"file\": PATH}, or a list of those");
      }
    }
    return new ListedText(List.copyOf(pieces));
  }

  /** A file's byte-order mark is dropped, unless every byte counts. */
  String read(boolean everyByteCounts) throws InvalidSuiteException {
    StringJoiner text = new StringJoiner("");
    for (Piece piece : pieces) {
      text.add(
          !piece.isFile
              ? piece.value
              : everyByteCounts
                  ? FileContents.exact(piece.value)
                  : FileContents.withoutMark(piece.value));
    }
    return text.toString();
  }

  List<String> files() {
    return pieces.stream().filter(Piece::isFile).map(Piece::value).toList();
  }

  /** The file that is the whole text, if one is. */
  @Nullable String onlyFile() {
    return pieces.size() == 1 && pieces.get(0).isFile ? pieces.get(0).value : null;
  }

  /** The text with the name of each file in its place, for ids and titles. */
  String withFileNames() {
    return pieces.size() == 1
        ? pieces.get(0).label
        : pieces.stream().map(Piece::label).collect(Collectors.joining());
  }
}
