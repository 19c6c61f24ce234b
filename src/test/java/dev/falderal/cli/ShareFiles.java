package dev.falderal.cli;

import com.beust.jcommander.Parameter;
import dev.falderal.io.FileNames;
import dev.falderal.io.Resources;
import dev.falderal.report.ReportFormat;
import dev.falderal.text.Texts;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the man page and the shell completions from the options and the help. */
final class ShareFiles {
  private static final String NOTICE =
      "Generated from Options.java and help.txt by ShareFilesTest. Do not edit.";

  private ShareFiles() {}

  static Map<String, String> all() {
    return Map.of(
        "src/main/share/man/man1/falderal.1",
        manPage(),
        "src/main/share/bash-completion/completions/falderal",
        bash(),
        "src/main/share/zsh/site-functions/_falderal",
        zsh());
  }

  private static String manPage() {
    String[] help =
        Resources.read(HelpText.class, "help.txt").split("\n\\{options}\n|\nExamples:\n", -1);
    StringBuilder options = new StringBuilder();
    HelpText.optionsByCategory()
        .forEach(
            (category, members) -> {
              options.append(".SS ").append(category).append('\n');
              for (Parameter option : members) {
                options.append(
                    ".TP\n\\fB%s\\fR%s\n%s\n"
                        .formatted(
                            roff(String.join(", ", option.names())),
                            takesValue(option)
                                ? " \\fI" + roff(option.defaultValueDescription()) + "\\fR"
                                : "",
                            roff(option.description())));
              }
            });
    return """
      .\\" %s
      .TH FALDERAL 1 2026-12-21 falderal
      .SH NAME
      falderal \\- run a language's tests against every implementation
      .SH SYNOPSIS
      \\fBfalderal\\fR [\\fIOPTION\\fR]... [\\fIPATH\\fR]...
      .SH DESCRIPTION
      %s.PP
      %s.SH OPTIONS
      %s.SH EXAMPLES
      .nf
      %s.fi
      .SH SEE ALSO
      README.md and the doc folder of the installation are the manual.
      """
        .formatted(
            NOTICE,
            roff(help[0].split("\n", 2)[1]),
            roff(help[1]),
            options,
            roff(help[2].stripIndent().replace("\n  ", "\n").stripLeading()));
  }

  private static String roff(String text) {
    return text.replace("-", "\\-").replace("'", "\\(aq");
  }

  /** The words that an option takes, if they can be listed. */
  private static String choices(Parameter option) {
    return switch (longName(option)) {
      case "--format" -> words(ReportFormat.values());
      case "--report" -> words(ReportFormat.values()).replace(" ", "= ") + "=";
      case "--recipe" -> recipes();
      case "--color" -> "auto always never";
      case "--scenarios" -> "bash js python ruby sh";
      case "--export" -> option.defaultValueDescription();
      case "--jobs" -> "auto";
      default -> "";
    };
  }

  private static String recipes() {
    return Stream.of(new File("doc/recipes").list())
        .filter(it -> it.endsWith(".md"))
        .map(FileNames::withoutExtension)
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static String words(Enum<?>[] constants) {
    return Stream.of(constants)
        .map(it -> it.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  static List<Parameter> options() {
    return HelpText.optionsByCategory().values().stream().flatMap(List::stream).toList();
  }

  static boolean takesValue(Parameter option) {
    return !option.defaultValueDescription().isEmpty();
  }

  private static boolean takesFile(Parameter option) {
    return option.defaultValueDescription().startsWith("FILE")
        || option.defaultValueDescription().equals("PATH");
  }

  static String longName(Parameter option) {
    return option.names()[option.names().length - 1];
  }

  private static String bash() {
    String cases =
        options().stream()
            .filter(it -> takesValue(it) && !takesFile(it))
            .map(
                it ->
                    "    %s) words='%s' ;;\n"
                        .formatted(String.join(" | ", it.names()), choices(it)))
            .collect(Collectors.joining());
    String all =
        options().stream()
            .map(it -> "        " + longName(it) + "\n")
            .collect(Collectors.joining());
    return """
      # %s
      # shellcheck shell=bash disable=SC2207

      _falderal() {
        local option=$3 words
        # Bash splits --format=json into three words.
        [ "$option" != = ] || option=${COMP_WORDS[COMP_CWORD - 2]}
        case $option in
      %s    *)
            [[ $2 == -* ]] || return 0
            words='
      %s      '
            ;;
        esac
        compopt +o default 2>/dev/null
        [ "$option" != --report ] || compopt -o nospace 2>/dev/null
        COMPREPLY=($(compgen -W "$words" -- "$2"))
      }

      complete -o default -F _falderal falderal
      """
        .formatted(NOTICE, cases, all);
  }

  private static String zshAction(Parameter option) {
    if (takesFile(option)) {
      return "_files";
    } else if (longName(option).equals("--report")) {
      // The value is FORMAT=FILE. Once it has an equals sign, only the rest is completed.
      return "{if compset -P 1 \"*=\"; then _files; else compadd -S \"\" %s; fi}"
          .formatted(choices(option));
    }
    return choices(option).isEmpty() ? " " : "(" + choices(option) + ")";
  }

  private static String zsh() {
    StringBuilder specs = new StringBuilder();
    for (Parameter option : options()) {
      for (String name : option.names()) {
        String spec =
            "*"
                + name
                + (!takesValue(option) ? "" : name.startsWith("--") ? "=" : "+")
                + "["
                + option.description().replace(":", "\\:")
                + "]"
                + (takesValue(option)
                    ? ":"
                        + option.defaultValueDescription().replace(":", "\\:")
                        + ":"
                        + zshAction(option)
                    : "");
        specs.append("  ").append(Texts.shellWord(spec)).append(" \\\n");
      }
    }
    return "#compdef falderal\n# "
        + NOTICE
        + "\n\n_arguments -s -S \\\n"
        + specs
        + "  '*:document:_files'\n";
  }
}
