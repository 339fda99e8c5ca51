//! Text from bytes, however the file was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Why bytes cannot be read as text.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum EncodingError {
    #[error("it is saved as UTF-32. Save it as UTF-8")]
    Utf32,
    #[error("it looks like UTF-16, but is cut short or damaged. Save it again as UTF-8")]
    DamagedUtf16,
    #[error(
        "line {line} holds a zero byte, so the file is damaged or not text. Save it as UTF-8 text, or use an earlier copy"
    )]
    ZeroByte { line: usize },
    #[error(
        "line {line} is neither UTF-8 nor, it seems, Windows-1252, in which it reads `{word}`. Save the file as UTF-8"
    )]
    Unknown { line: usize, word: String },
}

/// Goes by the byte-order mark, then the zero bytes of UTF-16, then strict UTF-8, then Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, EncodingError> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(EncodingError::Utf32);
    }
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, length)) => (Some(encoding), &bytes[length..]),
        None => (unmarked_utf16(bytes), bytes),
    };
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some(wide), _) if wide != UTF_8 => wide
            .decode_without_bom_handling_and_without_replacement(bytes)
            .ok_or(EncodingError::DamagedUtf16)?,
        (_, Ok(text)) => Cow::Borrowed(text),
        _ => Cow::Owned(legacy(bytes)?),
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(EncodingError::ZeroByte {
            line: before.matches('\n').count() + 1,
        }),
        None => Ok(text),
    }
}

/// In UTF-16 every other byte of Latin text is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(512);
    let mostly_zero = |side: usize| {
        pairs()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0)
            .count()
            * 3
            > pairs().count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(side, _)| mostly_zero(*side))
        .map(|(_, encoding)| encoding)
}

/// Windows-1252, or UTF-8 into which some of it was pasted.
fn legacy(bytes: &[u8]) -> Result<String, EncodingError> {
    let mut text = String::with_capacity(bytes.len());
    for (line, number) in bytes.split_inclusive(|byte| *byte == b'\n').zip(1_usize..) {
        let balance = |chunk: std::str::Utf8Chunk<'_>| {
            chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize
                - 2 * chunk.invalid().len() as isize
        };
        // Other encodings form valid UTF-8 now and then by chance, but seldom twice as often as not.
        if line.utf8_chunks().map(balance).sum::<isize>() >= 0 {
            text.push_str(&utf8_or_western(line));
            continue;
        }
        let line = WINDOWS_1252.decode_without_bom_handling(line).0;
        // In Shift JIS each katakana begins with the byte for `ƒ`, and often ends with an ASCII one.
        let katakana = || {
            line.split_whitespace()
                .find(|word| word.matches('ƒ').count() > 1)
        };
        if let Some(word) = line
            .split(|c: char| c.is_ascii())
            .find(|run| is_another_script(run))
            .or_else(katakana)
        {
            let word: String = word.chars().take(20).collect();
            return Err(EncodingError::Unknown { line: number, word });
        }
        text.push_str(&line);
    }
    Ok(text)
}

/// UTF-8, with any byte that does not fit read as Windows-1252.
pub fn utf8_or_western(bytes: &[u8]) -> String {
    let western = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    bytes
        .utf8_chunks()
        .flat_map(|chunk| [chunk.valid().into(), western(chunk.invalid())])
        .collect()
}

/// Cyrillic, Greek or East Asian text read as Windows-1252 gives runs of odd characters; Western words do not.
fn is_another_script(run: &str) -> bool {
    const USUAL: &str = "æøåÆØÅäöüÄÖÜßé\u{a0}«»“”‘’–—…•·°±×€£§";
    let odd = || run.chars().filter(|c| !USUAL.contains(*c));
    run.chars().count() >= 4 && odd().any(|c| Some(c) != odd().next())
}
