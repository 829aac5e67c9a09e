//! Reads Guitar Pro files.
pub mod decode;
pub mod song;
pub mod layout;
pub mod print;
/// tmp
pub fn tmp() {
    let a: Vec<String> = std::env::args().collect();
    let f = a.last().unwrap();
    let d = if f == "-" { decode::read(std::io::stdin(), None) } else {decode::open(std::path::Path::new(f), None)}.unwrap();
    let order = song::play_order(&d.song.measures).unwrap();
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    let origin = print::json::Origin{format:d.format.name(), encoding:d.encoding.name(), damage:d.damage.map(|e| e.to_string())};
    if a[1] == "--json" { return print::json::write(&mut out, &d.song, &origin, &order).unwrap(); }
    if a[1] == "--info" { return print::write_sheet(&mut out, &print::info::sheet(&d.song, &origin, Ok(Default::default()), 80), false).unwrap(); }
    let n = |k: &str| a.iter().position(|x| x == k).map(|i| a[i+1].parse::<usize>().unwrap());
    let mut p = print::tab::Page::whole(&d.song, n("--width").unwrap_or(80));
    if let Some(t) = n("--track") { p.request.tracks = vec![t-1]; p.request.borrow_lyrics = true; }
    p.write(&d.song, &mut out).ok();
}
pub mod play;
