//! The numbered objects of a PDF file, while they are written.

use flate2::Compression;
use flate2::write::ZlibEncoder;

use pdf_writer::{Filter, Pdf, Ref, Stream};
use std::io::{self, Write};

const COMPRESSION_LEVEL: u32 = 2;

pub(super) struct Objects {
    pub(super) pdf: Pdf,
    next_id: Ref,
    /// One serves all streams. A new one for each would leave the heap in pieces.
    encoder: ZlibEncoder<Vec<u8>>,
}

impl Objects {
    pub(super) fn new() -> Self {
        Self {
            pdf: Pdf::new(),
            next_id: Ref::new(1),
            encoder: ZlibEncoder::new(Vec::new(), Compression::new(COMPRESSION_LEVEL)),
        }
    }

    pub(super) fn new_id(&mut self) -> Ref {
        self.next_id.bump()
    }

    /// Adds a compressed stream. `describe` may add to its dictionary.
    pub(super) fn add_stream(
        &mut self,
        bytes: &[u8],
        describe: impl FnOnce(&mut Stream),
    ) -> io::Result<Ref> {
        self.encoder.write_all(bytes)?;
        let compressed = self.encoder.reset(Vec::new())?;

        let id = self.new_id();
        let mut stream = self.pdf.stream(id, &compressed);
        stream.filter(Filter::FlateDecode);
        describe(&mut stream);
        Ok(id)
    }
}
