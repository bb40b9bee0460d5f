# Bash completion for foaf: source this file. It asks the program itself, so it never goes stale.
_foaf() {
  local program=${1/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} choices=''
  if ((COMP_CWORD == 1)); then
    choices=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | grep -E '^ {1,6}-' | sed -E 's/^ +//; s/  .*//' |
      grep -oE -- '(^| )--?[a-z][a-z-]*')
  elif ((COMP_CWORD == 2)) && [[ $command =~ ^(grow|theory|exact|check|simulate)$ ]]; then
    choices=$("$program" rules 2>/dev/null | sed -n '/^Mechanisms/q; /^[a-z]/s/$/:/p')
    compopt -o nospace 2>/dev/null
  fi
  # shellcheck disable=SC2207
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _foaf foaf ./foaf
