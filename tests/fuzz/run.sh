#!/usr/bin/env bash
# Fuzzes one family of song files, zips of songs or set lists with libFuzzer.
# Needs a C++ compiler; stable Rust will do.
# usage: tests/fuzz/run.sh gp1_2|gp3_5|gp6_8|zips|set_lists [SECONDS]
set -euo pipefail
cd "$(dirname "$0")"
case ${1:-} in
    gp1_2 | gp3_5 | gp6_8) program=songs ;;
    zips | set_lists) program=$1 ;;
    *) echo "name a target: gp1_2, gp3_5, gp6_8, zips or set_lists" >&2 && exit 2 ;;
esac
host=$(rustc --print host-tuple)
export RUSTFLAGS="-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4 --cfg fuzzing \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table \
    -Cllvm-args=-sanitizer-coverage-trace-compares"
cargo build --release --target "$host"
"target/$host/release/seeds" target/corpus
exec "target/$host/release/$program" "target/corpus/$1" -max_total_time="${2:-600}" -max_len=16384 -timeout=10 \
    -rss_limit_mb=1024 -artifact_prefix=target/ -print_final_stats=1
