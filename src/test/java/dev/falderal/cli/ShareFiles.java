package dev.falderal.cli;

import dev.falderal.io.Resources;
import dev.falderal.report.ReportFormat;
import dev.falderal.shell.ShellWords;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the man page and the shell completions from the options and the help. */
final class ShareFiles {
  private static final String NOTICE =
      "Generated from Option.java and help.txt by ShareFilesTest. Do not edit.";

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
    for (Option.Group group : Option.Group.values()) {
      options.append(".SS ").append(group.title).append('\n');
      for (Option option : Option.values()) {
        if (option.group == group) {
          String names =
              option.shortName.isEmpty()
                  ? option.longName
                  : option.shortName + ", " + option.longName;
          options.append(
              ".TP\n\\fB%s\\fR%s\n%s\n"
                  .formatted(
                      roff(names),
                      option.takesValue ? " \\fI" + roff(option.argument) + "\\fR" : "",
                      roff(option.description)));
        }
      }
    }
    return """
      .\\" %s
      .TH FALDERAL 1 2026-12-21 falderal
      .SH NAME
      falderal \\- run a language's tests against every implementation
      .SH SYNOPSIS
      \\fBfalderal\\fR [\\fIOPTION\\fR]... \\fIPATH\\fR...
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
  private static String choices(Option option) {
    return switch (option) {
      case FORMAT ->
          Stream.of(ReportFormat.values()).map(ReportFormat::word).collect(Collectors.joining(" "));
      case REPORT -> choices(Option.FORMAT).replace(" ", "= ") + "=";
      case COLOR -> "auto always never";
      case SCENARIOS -> "bash js python ruby sh";
      case EXPORT -> "jasmine";
      case JOBS -> "auto";
      default -> "";
    };
  }

  private static boolean takesFile(Option option) {
    return option.argument.startsWith("FILE") || option.argument.equals("PATH");
  }

  private static List<String> names(Option option) {
    return option.shortName.isEmpty()
        ? List.of(option.longName)
        : List.of(option.shortName, option.longName);
  }

  private static String bash() {
    String cases =
        Stream.of(Option.values())
            .filter(it -> it.takesValue && !takesFile(it))
            .map(
                it ->
                    "    %s) words='%s' ;;\n".formatted(String.join(" | ", names(it)), choices(it)))
            .collect(Collectors.joining());
    String all =
        Stream.of(Option.values())
            .map(it -> "        " + it.longName + "\n")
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

  private static String zsh() {
    StringBuilder specs = new StringBuilder();
    for (Option option : Option.values()) {
      String action =
          takesFile(option)
              ? "_files"
              : choices(option).isEmpty()
                  ? " "
                  : option == Option.REPORT
                      ? "{compadd -S \"\" " + choices(option) + "}"
                      : "(" + choices(option) + ")";
      for (String name : names(option)) {
        String spec =
            "*"
                + name
                + (!option.takesValue ? "" : name.startsWith("--") ? "=" : "+")
                + "["
                + option.description.replace(":", "\\:")
                + "]"
                + (option.takesValue
                    ? ":" + option.argument.replace(":", "\\:") + ":" + action
                    : "");
        specs.append("  ").append(ShellWords.quote(spec)).append(" \\\n");
      }
    }
    return "#compdef falderal\n# "
        + NOTICE
        + "\n\n_arguments -s -S \\\n"
        + specs
        + "  '*:document:_files'\n";
  }
}
