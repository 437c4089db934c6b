# Bash completion for emetrophy. The words come from its own --help, so they are never out of date.

# The first words of the list under a heading: _emetrophy_listed PROGRAM HEADING [COMMAND]
_emetrophy_listed() {
    "$1" ${3:+"$3"} --help 2>/dev/null |
        sed -n "/^$2:/,/^\$/s/^  \(-., \)\{0,1\}\([^ ][^ ]*\).*/\2/p"
}

_emetrophy_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$current")
}

_emetrophy_paths() {
    compopt -o filenames 2>/dev/null
    _emetrophy_offer "$1"
}

_emetrophy_value() {
    case $1 in
    --session)
        _emetrophy_offer -W "$(_emetrophy_listed "$program" 'Built-in sessions' init)"
        ((${#COMPREPLY[@]})) || _emetrophy_paths -f
        ;;
    --rules)
        _emetrophy_offer -W "$("$program" init --help | sed -n 's/,//g; s/^Built-in rules://p')"
        ((${#COMPREPLY[@]})) || _emetrophy_paths -f
        ;;
    --lang) _emetrophy_offer -W 'en it' ;;
    --band) _emetrophy_offer -W '144 432 1.2G 2.3G 5.7G 10G 160m 80m 40m 20m 15m 10m' ;;
    --mode) _emetrophy_offer -W 'CW SSB RTTY DIGITAL' ;;
    --trophy) _emetrophy_paths -d ;;
    -o | --output | --cty | --logo) _emetrophy_paths -f ;;
    esac
}

_emetrophy() {
    local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} current=${COMP_WORDS[COMP_CWORD]}
    local arguments=() option= word
    COMPREPLY=()
    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        _emetrophy_offer -W "$(_emetrophy_listed "$program" Commands) help"
        return
    fi
    # Bash makes a word of the = in --lang=it.
    [[ $current == = ]] && current=
    for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
        case $word in
        = | --json | --strict | --help | --copy-rules | --trust-proxy | --no-browser) ;;
        --?* | -o) option=$word ;;
        *) [[ $option ]] && option= || arguments+=("$word") ;;
        esac
    done
    if [[ $option ]]; then
        _emetrophy_value "$option"
    elif [[ $current == -* ]]; then
        _emetrophy_offer -W "$(_emetrophy_listed "$program" Options "$command")"
    else
        case $command:${#arguments[@]}:${arguments[1]-} in
        check:* | convert:* | add:[1-9]*) _emetrophy_paths -f ;;
        template:*) ;;
        *:0:* | trophy:1:*) _emetrophy_paths -d ;;
        rule:1:*) _emetrophy_offer -W "$(_emetrophy_listed "$program" 'Kinds of ruling' rule)" ;;
        rule:2:strike-all)
            _emetrophy_offer -W 'not-in-log busted-call busted-exchange time-mismatch mode-mismatch
                band-mismatch no-log unique moon-down'
            ;;
        rule:2:*) _emetrophy_paths -f ;;
        esac
    fi
}

complete -F _emetrophy emetrophy
