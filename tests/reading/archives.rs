//! What is packed in another way than gzip is named, with the advice to unpack it.

use crate::{FASTA, gzip, refusal};

fn tar(signature: &[u8]) -> Vec<u8> {
    let mut header = vec![0; 512];
    header[..4].copy_from_slice(b"a.fa");
    header[148..156].fill(b' ');
    header[257..][..signature.len()].copy_from_slice(signature);
    let checksum: u32 = header.iter().map(|&byte| u32::from(byte)).sum();
    header[148..155].copy_from_slice(format!("{checksum:06o}\0").as_bytes());
    [header, FASTA.into(), vec![0; 1024]].concat()
}

#[test]
fn tar_is_named_however_old_or_compressed() {
    for bytes in [tar(b"ustar\x0000"), tar(b""), gzip(&tar(b"ustar  "))] {
        assert!(refusal(bytes).contains("tar archive, which cannot be read. Unpack it"));
    }
}

#[test]
fn bzip2_is_named_at_every_level() {
    for level in 1..=9 {
        assert!(refusal(format!("BZh{level}1AY&SYabc")).contains("bzip2 file"));
    }
}

#[test]
fn only_zeros_may_follow_gzip() {
    let bytes = [gzip(FASTA.as_bytes()), vec![0; 9], FASTA.into()].concat();
    assert!(refusal(bytes).contains("gzip data is cut short or damaged"));
}
