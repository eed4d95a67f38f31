//! One member of a gzip file (RFC 1952).
//!
//! flate2 reads these too, but the tables of its checksum would add 17 kB to the page's workers.

use std::io::{self, ErrorKind, Read};

use crc::{CRC_32_ISO_HDLC, Crc};
use flate2::bufread::DeflateDecoder;

static CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// What follows the header, which has up to four optional parts.
fn body(member: &[u8]) -> Option<&[u8]> {
    let ([0x1f, 0x8b, 8, flags @ ..32, ..], mut rest) = member.split_first_chunk::<10>()? else {
        return None;
    };
    if flags & 4 != 0 {
        let (length, extra) = rest.split_first_chunk()?;
        rest = extra.get(usize::from(u16::from_le_bytes(*length))..)?;
    }
    for _name_or_comment in [8, 16].into_iter().filter(|flag| flags & flag != 0) {
        rest = &rest[memchr::memchr(0, rest)? + 1..];
    }
    rest.get(if flags & 2 != 0 { 2 } else { 0 }..)
}

/// Moves `rest` past a member, and adds up to `room` of its bytes to `out`. Returns their number.
/// A member that fills the room is not checked.
pub(super) fn read_member(rest: &mut &[u8], room: u64, out: &mut Vec<u8>) -> io::Result<usize> {
    *rest = body(rest).ok_or(ErrorKind::InvalidData)?;
    let size = DeflateDecoder::new(&mut *rest).take(room).read_to_end(out)?;
    let trailer = [CHECKSUM.checksum(&out[out.len() - size..]), size as u32].map(u32::to_le_bytes);
    if (size as u64) < room {
        *rest = rest.strip_prefix(trailer.as_flattened()).ok_or(ErrorKind::InvalidData)?;
    }
    Ok(size)
}
