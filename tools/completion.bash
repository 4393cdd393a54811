# shellcheck shell=bash
# Completes commands, options and their values for prev's tools, from their --help.

_prev_complete() {
  local tool=$1 word=$2 before=$3 help words option
  help=$("$tool" --help 2>/dev/null) || return
  words=$(sed -n '/^SUBCOMMANDS/,/^OPTIONS/s/^  \([a-z]*\) *- .*/\1/p' <<<"$help")
  if [[ -n $words ]] && ((COMP_CWORD > 1)); then
    help=$("$tool" "${COMP_WORDS[1]}" --help 2>/dev/null)
    words=
  fi

  # Bash makes a word of each '='.
  if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 1]} word=
  elif [[ $before == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  if [[ -n ${option:-} ]]; then
    words=$(awk -v flag="$option=" '$1 ~ /^-/ { on = index($1, flag) == 1 } on && $1 ~ /^=/ { print substr($1, 2) }' <<<"$help")
  elif [[ $word == -* ]]; then
    words=$(sed -n 's/^ *\(-[-[:alnum:]]*=\?\).*/\1/p' <<<"$help")
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

complete -o default -F _prev_complete prev prev-mmix prev-opt prev-smith prev-translate
