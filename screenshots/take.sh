#!/usr/bin/env bash
# Takes the screenshots of the demo. Needs xterm, Xvfb, xdotool, ImageMagick, poppler, PulseAudio and the DejaVu fonts.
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

# The animation plays into a sound server of its own, which nobody hears.
HOME=$scratch XDG_RUNTIME_DIR=$scratch pulseaudio -n --daemonize=no --exit-idle-time=-1 --disable-shm --log-level=error \
    -L "module-native-protocol-unix socket=$scratch/sound auth-anonymous=1" -L module-null-sink 2>/dev/null &
export PULSE_SERVER=unix:$scratch/sound

# open_viewer NAME COLUMNSxROWS KEYS XTERM-OPTION... sets $terminal and $window.
open_viewer() {
    XDG_STATE_HOME=$scratch/$1 xterm -u8 -fa 'DejaVu Sans Mono' -fs 12 -b 8 -geometry "$2+0+0" \
        -xrm '*faintIsRelative:true' "${@:4}" -e env COLORTERM=truecolor "$binary" --demo &
    terminal=$!
    window=$(timeout 10 xdotool search --sync --onlyvisible --pid "$terminal")
    xdotool mousemove 40 40 sleep 0.5 type --delay 40 "$3"
    sleep 0.5
}

close_viewer() {
    kill "$terminal"
    wait "$terminal" || true
}

shot() {
    open_viewer "$@"
    import -window "$window" -strip "PNG24:$folder/$1.png"
    close_viewer
}

# Each frame is shown for as long as it took to get the next.
film() {
    local frames=() end=$((SECONDS + 11)) before now
    open_viewer "$@"
    xdotool key space
    before=$(date +%s%2N)
    while ((SECONDS < end)); do
        import -silent -window "$window" "$scratch/$before.ppm"
        sleep 0.06
        now=$(date +%s%2N)
        frames+=(-delay $((now - before)) "$scratch/$before.ppm")
        before=$now
    done
    close_viewer
    convert "${frames[@]}" +dither -layers RemoveDups -layers Optimize "$folder/$1.gif"
}

shot staff 100x34 LLL "${dark[@]}"
shot fretboard 100x24 'uf]]]LL' "${light[@]}"
shot loop 80x24 ']vlr----LLL' "${light[@]}"
shot overview 100x20 ']]o' "${dark[@]}"
shot score 120x56 'a]]' "${dark[@]}"
shot chords 80x28 ']ls' "${dark[@]}"
film playing 110x24 f "${dark[@]}"

"$binary" --demo --paper a4 --pdf - | pdftoppm -r 220 -l 1 -gray |
    convert - -resize 50% -bordercolor '#bbbbbb' -border 1 -strip "$folder/pdf.png"
