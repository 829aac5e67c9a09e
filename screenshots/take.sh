#!/usr/bin/env bash
# Takes the screenshots of the demo. Needs xterm, Xvfb, xdotool, ImageMagick and the DejaVu fonts.
# usage: screenshots/take.sh [BINARY [FOLDER]]
set -euo pipefail
binary=$(realpath "${1:-target/release/gp4view}")
folder=${2:-$(dirname "$0")}
scratch=$(mktemp -d)
Xvfb -displayfd 3 -screen 0 2400x1500x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY LANG=C.UTF-8
unset NO_COLOR

dark=(-bg '#1c1f26' -fg '#d8dee9' -xrm '*color1:#e06c75' -xrm '*color2:#98c379' -xrm '*color5:#c678dd' -xrm '*color6:#56b6c2')
light=(-bg '#fbfaf7' -fg '#24292f' -xrm '*color1:#cf222e' -xrm '*color2:#1a7f37' -xrm '*color5:#8250df' -xrm '*color6:#0b7285')

# shot NAME COLUMNSxROWS KEYS XTERM-OPTION...
shot() {
    XDG_STATE_HOME=$scratch/$1 xterm -u8 -fa 'DejaVu Sans Mono' -fs 12 -b 8 -geometry "$2+0+0" \
        -xrm '*faintIsRelative:true' "${@:4}" -e "$binary" --demo &
    local terminal=$! window
    window=$(xdotool search --sync --onlyvisible --pid "$terminal")
    xdotool mousemove 40 40 sleep 0.5 type --delay 40 "$3"
    sleep 0.5
    import -window "$window" -strip "PNG8:$folder/$1.png"
    kill "$terminal"
    wait "$terminal" || true
}

shot staff 100x30 LLL "${dark[@]}"
shot fretboard 100x30 'uf]]]LL' "${light[@]}"
shot overview 100x22 ']]o' "${dark[@]}"
shot score 120x56 'a]]' "${dark[@]}"
