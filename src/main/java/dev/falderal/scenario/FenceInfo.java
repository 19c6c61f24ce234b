package dev.falderal.scenario;

import dev.falderal.text.SpellChecker;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the info string of a code fence, as the usual Markdown tools spell it. */
final class FenceInfo {
  private static final Pattern CODE_DIRECTIVE =
      Pattern.compile("\\{(?:code|code-block|code-cell|sourcecode)}\\s*+(.*+)");
  private static final Pattern CLASS = Pattern.compile("[{\\s]\\.([\\w+#-]++)");
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\{{0,2}\\s*+\\.?(?:lang(?:uage)?[-=:]\\s*+\"?)?([\\w+#-]*+)");

  private FenceInfo() {}

  /** Whether it marks code in one of these languages. */
  static boolean isTagged(String info, List<String> tags) {
    String text = info.strip().toLowerCase(Locale.ROOT);
    Matcher directive = CODE_DIRECTIVE.matcher(text);
    String rest = directive.matches() ? directive.group(1) : text;
    Matcher word = FIRST_WORD.matcher(rest);
    return tags.contains(rest.split("[\\s,{]", 2)[0])
        || (word.lookingAt() && tags.contains(word.group(1)))
        || (rest.startsWith("{")
            && CLASS.matcher(rest).results().anyMatch(it -> tags.contains(it.group(1))));
  }

  /** Whether it may mark such code, as "ipython3" and "{eval} python" may. */
  static boolean mentions(String info, List<String> tags) {
    for (String word : info.toLowerCase(Locale.ROOT).split("[^\\w+#]+", -1)) {
      for (String tag : tags) {
        if (word.matches("i?" + Pattern.quote(tag) + "\\d*") || SpellChecker.isTypoOf(word, tag)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it is a MyST directive of code, whose first lines may be options. */
  static boolean isCodeDirective(String info) {
    return CODE_DIRECTIVE.matcher(info.strip()).matches();
  }

  /** Whether it is a MyST directive that holds Markdown, such as a note or a tab. */
  static boolean isContainer(String info) {
    return info.strip()
        .matches(
            "\\{(admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|tab(s|-set|-item)?|dropdown|toggle|card|grid(-item.*)?|margin|sidebar|topic|exercise|solution)}.*");
  }
}
