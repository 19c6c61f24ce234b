package dev.falderal.source;

import dev.falderal.model.TestCaption;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import dev.falderal.text.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives the tests of one document distinct titles, when a title is first asked for. */
public final class TestTitles {
  private static final int MAX_BODY = 30;

  private final List<Supplier<TestCaption>> untitled = new ArrayList<>();
  private final List<String> bodies = new ArrayList<>();
  private @Nullable List<TestCaption> captions;

  /** Adds a test. All of them must be added before any caption is asked for. */
  public Supplier<TestCaption> add(Supplier<TestCaption> caption, String body) {
    int index = bodies.size();
    untitled.add(caption);
    bodies.add(body);
    return () -> captions().get(index);
  }

  private synchronized List<TestCaption> captions() {
    if (captions == null) {
      List<TestCaption> plain =
          IntStream.range(0, bodies.size())
              .mapToObj(i -> untitled.get(i).get().titledWith(bodies.get(i)))
              .toList();
      Map<String, List<TestCaption>> byTitle = Lists.group(plain, TestCaption::title);
      UniqueNames names = new UniqueNames();
      captions = new ArrayList<>();
      for (TestCaption caption : plain) {
        boolean needsBody =
            byTitle.getOrDefault(caption.title(), List.of()).size() > 1
                && !caption.paragraph().isEmpty();
        String title = caption.title();
        if (needsBody) {
          title =
              title.replaceFirst("\\.$", "")
                  + ": "
                  + Texts.oneLine(bodies.get(captions.size()), MAX_BODY);
        }
        captions.add(
            new TestCaption(caption.headings(), caption.paragraph(), names.claim("", title)));
      }
    }
    return captions;
  }
}
