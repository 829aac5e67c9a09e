//! Reads Guitar Pro files.
pub mod decode;
pub mod song;
pub mod print { pub mod json; }
/// tmp
pub fn tmp() {
    let d = decode::open(std::path::Path::new(&std::env::args().next_back().unwrap()), None).unwrap();
    let order = song::play_order(&d.song.measures).unwrap();
    print::json::write(&mut std::io::BufWriter::new(std::io::stdout().lock()), &d.song, &print::json::Origin{format:d.format.name(), encoding:d.encoding.name(), damage:d.damage.map(|e| e.to_string())}, &order).unwrap();
}
