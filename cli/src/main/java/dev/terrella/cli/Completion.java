package dev.terrella.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * The script that completes commands, flags, their choices and relations. Files are the shell's.
 */
final class Completion {
  private static final String SCRIPT =
      """
      # Completion of terrella, for bash and zsh. Read it with "source".
      if [ -n "${ZSH_VERSION:-}" ]; then
        type compdef >/dev/null || { autoload -U +X compinit && compinit; }
        autoload -U +X bashcompinit && bashcompinit
      fi

      _terrella() {
        local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} flag= operands=0 offers= i
        for ((i = 2; i < COMP_CWORD; i++)); do
          case ${COMP_WORDS[i]} in
            =) flag=${COMP_WORDS[i-1]} ;;
            @VALUED) flag=${COMP_WORDS[i]} ;;
            --*) flag= ;;
            *) [ -n "$flag" ] || operands=$((operands + 1)); flag= ;;
          esac
        done
        [ "$word" != = ] || word=
        if [ "$COMP_CWORD" = 1 ]; then
          offers="@COMMANDS --help --version"
        elif [ -n "$flag" ]; then
          case $flag in
      @CHOICES    esac
        else
          case $command:$operands:$word in
      @OFFERS      help:0:*) offers="@COMMANDS" ;;
          esac
        fi
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }
      complete -o default -F _terrella terrella ./terrella
      """;

  private Completion() {}

  static String script() {
    List<String> valued = new ArrayList<>();
    StringBuilder choices = new StringBuilder();
    for (Option option : Option.values()) {
      if (!option.label.isEmpty()) {
        valued.add(option.flag);
      }
      if (!option.choices().isEmpty()) {
        choices.append(offer(option.flag, option.choices()));
      }
    }
    List<String> commands = new ArrayList<>();
    StringBuilder offers = new StringBuilder();
    for (Command command : Command.values()) {
      commands.add(command.word());
      List<String> flags = command.options().stream().map(option -> option.flag).toList();
      offers.append(offer(command.word() + ":*:-*", flags));
      int relation = List.of(command.operands.split("[ \\[]+", -1)).indexOf("RELATION");
      if (relation >= 0) {
        offers.append(offer(command.word() + ":" + relation + ":*", Arguments.relationNames()));
      }
    }
    offers.append(offer(Command.CONSTRUCT.word() + ":0:*", Construction.words()));
    return SCRIPT
        .replace("@VALUED", String.join(" | ", valued))
        .replace("@COMMANDS", String.join(" ", commands))
        .replace("@CHOICES", choices)
        .replace("@OFFERS", offers);
  }

  private static String offer(String pattern, List<String> words) {
    return "      " + pattern + ") offers=\"" + String.join(" ", words) + "\" ;;\n";
  }
}
