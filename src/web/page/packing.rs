//! Files packed into a link: zlib, whose checksum tells a link that was cut short, in base64.

use std::io::{Read, Write};
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;

/// No more than this is packed into a link, or unpacked from one of its files.
pub(super) const MOST_BYTES: usize = 2 << 20;

/// The files of the main input and of the background. With none, the input was left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct PackedInput(pub(super) [Vec<Rc<str>>; 2]);

impl PackedInput {
    pub(super) fn new(files: [&[Vec<u8>]; 2]) -> Self {
        Self(files.map(|files| files.iter().map(|bytes| packed(bytes).into()).collect()))
    }

    pub(super) fn is_left_out(&self) -> bool {
        self.0[0].is_empty()
    }

    pub(super) fn unpacked(&self) -> [Vec<Vec<u8>>; 2] {
        self.0.each_ref().map(|files| files.iter().filter_map(|text| unpacked(text)).collect())
    }
}

pub(super) fn packed(bytes: &[u8]) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    URL_SAFE_NO_PAD
        .encode(encoder.write_all(bytes).and_then(|()| encoder.finish()).unwrap_or_default())
}

pub(super) fn unpacked(text: &str) -> Option<Vec<u8>> {
    let (compressed, mut bytes) = (URL_SAFE_NO_PAD.decode(text).ok()?, Vec::new());
    ZlibDecoder::new(&compressed[..]).take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes).ok()?;
    (bytes.len() <= MOST_BYTES && !compressed.is_empty()).then_some(bytes)
}
