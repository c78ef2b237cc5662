# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for bash. It asks the tool for its commands, options and icons, so it has no lists.

_linedispctl_commands()
{
	"$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'
}

# _linedispctl_options TOOL [COMMAND]: an option that has a value ends in "="
_linedispctl_options()
{
	"$@" --help 2>/dev/null | sed -n 's/^  [-a-zA-Z, ]\{3\} \(--[a-z-]*=\{0,1\}\).*/\1/p'
}

_linedispctl_displays()
{
	local dir

	for dir in /sys/class/linedisp/linedisp* /sys/class/linedisp-field/linedisp*; do
		[[ -e $dir/label ]] || continue
		echo "${dir##*/linedisp}"
		cat "$dir/label"
	done
}

# _linedispctl_offer START: takes the lines of the input that begin so
_linedispctl_offer()
{
	local line

	while IFS= read -r line; do
		[[ $line != "$1"* ]] || COMPREPLY+=("${line// /\\ }")
	done
}

# _linedispctl_files START
_linedispctl_files()
{
	compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -f -- "$1")
}

# _linedispctl_value OPTION START
_linedispctl_value()
{
	case $1 in
	-d | --display) _linedispctl_offer "$2" < <(_linedispctl_displays) ;;
	--align) _linedispctl_offer "$2" < <(printf '%s\n' left center right) ;;
	--input) _linedispctl_files "${2:-/dev/input/}" ;;
	-o | --output) _linedispctl_files "$2" ;;
	esac
}

_linedispctl()
{
	local tool=${1/#\~/$HOME} current=$2 command='' display=0 option='' word i
	local -a arguments=()

	COMPREPLY=()
	# Bash makes three words of --display=0. The variable option holds one that awaits its value.
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $word == = ]]; then
			option=${COMP_WORDS[i - 1]}
		elif [[ $option ]]; then
			[[ $option != -d && $option != --display ]] || display=$word
			option=''
		elif [[ $word == -[dot] ]]; then
			option=$word
		elif [[ $word == -* ]]; then
			! _linedispctl_options "$tool" ${command:+"$command"} | grep -qxe "$word=" ||
				option=$word
		elif [[ $command ]]; then
			arguments+=("$word")
		else
			command=$word
		fi
	done
	[[ ${COMP_WORDS[COMP_CWORD]} != = ]] || option=${COMP_WORDS[COMP_CWORD - 1]} current=''

	if [[ $option ]]; then
		_linedispctl_value "$option" "$current"
	elif [[ $current == -* ]]; then
		_linedispctl_offer "$current" < <(_linedispctl_options "$tool" ${command:+"$command"})
		[[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
	elif [[ ! $command ]]; then
		_linedispctl_offer "$current" < <(_linedispctl_commands "$tool")
	elif [[ $command == compile ]]; then
		_linedispctl_files "$current"
	elif [[ $command == icon && ${#arguments[@]} == 0 ]]; then
		_linedispctl_offer "$current" < <("$tool" icon -d "$display" 2>/dev/null | cut -f1)
	elif [[ $command == icon && ${#arguments[@]} == 1 ]]; then
		_linedispctl_offer "$current" < <(printf '%s\n' on off blink spin)
	fi
	return 0
}

complete -F _linedispctl linedispctl
