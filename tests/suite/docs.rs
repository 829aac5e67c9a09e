use crate::songs::demo;

#[test]
fn demo_file() {
    std::fs::write("samples/demo.gp4", demo::song().gp4()).unwrap();
}
