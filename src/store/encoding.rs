//! Text from bytes, however the file was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Goes by the byte-order mark, then the zero bytes of UTF-16, then strict UTF-8, then Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("it is saved as UTF-32. Save it as UTF-8".into());
    }
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (unmarked_utf16(bytes), bytes),
    };
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some(wide), _) if wide != UTF_8 => wide
            .decode_without_bom_handling_and_without_replacement(bytes)
            .ok_or("it looks like UTF-16, but is cut short or damaged. Save it again as UTF-8")?,
        (_, Ok(text)) => Cow::Borrowed(text),
        _ => legacy(bytes),
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(format!(
            "line {} holds a zero byte, so the file is damaged or not text. Save it as UTF-8 text, or use an earlier copy",
            before.matches('\n').count() + 1
        )),
        None => Ok(text),
    }
}

/// In UTF-16 every other byte of Latin text is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(512);
    let mostly_zero = |side: usize| {
        pairs().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 3 > pairs().count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(side, _)| mostly_zero(*side))
        .map(|(_, encoding)| encoding)
}

/// Windows-1252, or UTF-8 into which some of it was pasted.
fn legacy(bytes: &[u8]) -> Cow<'_, str> {
    let western = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let line = |line| std::str::from_utf8(line).map_or_else(|_| western(line), Cow::Borrowed);
    Cow::Owned(bytes.split_inclusive(|byte| *byte == b'\n').map(line).collect())
}
