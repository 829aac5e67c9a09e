#!/usr/bin/env bash
# Takes the screenshots of the demo. Needs xterm, Xvfb, xdotool, ImageMagick and the DejaVu fonts.
# usage: screenshots/take.sh [BINARY [FOLDER]]
set -euo pipefail
binary=$(realpath "${1:-target/release/gp4view}")
folder=${2:-$(dirname "$0")}
scratch=$(mktemp -d)
Xvfb -displayfd 3 -screen 0 2400x1500x24 -noreset -nolisten tcp 3>"$scratch/display" 2>/dev/null &
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY LANG=C.UTF-8 XDG_CONFIG_HOME=$scratch
unset NO_COLOR

dark=(-bg '#1a1d24' -fg '#d8dee9')
light=(-bg '#fbfaf7' -fg '#24292f')

# shot NAME COLUMNSxROWS KEYS XTERM-OPTION...
shot() {
    XDG_STATE_HOME=$scratch/$1 xterm -u8 -fa 'DejaVu Sans Mono' -fs 12 -b 8 -geometry "$2+0+0" \
        -xrm '*faintIsRelative:true' "${@:4}" -e env COLORTERM=truecolor "$binary" --demo &
    local terminal=$! window
    window=$(timeout 10 xdotool search --sync --onlyvisible --pid "$terminal")
    xdotool mousemove 40 40 sleep 0.5 type --delay 40 "$3"
    sleep 0.5
    import -window "$window" -strip "PNG24:$folder/$1.png"
    kill "$terminal"
    wait "$terminal" || true
}

shot staff 100x34 LLL "${dark[@]}"
shot fretboard 100x24 'uf]]]LL' "${light[@]}"
shot loop 80x24 ']vlr----LLL' "${light[@]}"
shot overview 100x20 ']]o' "${dark[@]}"
shot score 120x56 'a]]' "${dark[@]}"
