//! Text as people save it: in any common encoding, with any line ends, it reads as the same text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding};

use crate::pause::{SLICE, worked};

/// The bytes that are taken in one go: a few milliseconds' work.
const PIECE: usize = 1 << 14;

/// The detector is slow, so it reads only this many pieces from the first that is not ASCII.
const TELLING_PIECES: usize = 4;

/// A file is binary if so many bytes at its start hold a control character that no text has.
const HEAD: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charset {
    /// Its label in the Encoding Standard.
    pub name: &'static str,
    /// Its name with what it is used for.
    pub wording: &'static str,
}

impl Charset {
    pub const ALL: &[Self] = &[
        Self::new("UTF-8", "UTF-8"),
        Self::new("UTF-16LE", "UTF-16LE"),
        Self::new("UTF-16BE", "UTF-16BE"),
        Self::new("Windows-1252", "Windows-1252 (Western)"),
        Self::new("ISO-8859-15", "ISO-8859-15 (Western)"),
        Self::new("Macintosh", "Macintosh (Western)"),
        Self::new("Windows-1250", "Windows-1250 (Central European)"),
        Self::new("ISO-8859-2", "ISO-8859-2 (Central European)"),
        Self::new("Windows-1257", "Windows-1257 (Baltic)"),
        Self::new("ISO-8859-4", "ISO-8859-4 (Baltic)"),
        Self::new("ISO-8859-13", "ISO-8859-13 (Baltic)"),
        Self::new("Windows-1254", "Windows-1254 (Turkish)"),
        Self::new("Windows-1258", "Windows-1258 (Vietnamese)"),
        Self::new("Windows-1251", "Windows-1251 (Cyrillic)"),
        Self::new("KOI8-R", "KOI8-R (Cyrillic)"),
        Self::new("KOI8-U", "KOI8-U (Cyrillic)"),
        Self::new("IBM866", "IBM866 (Cyrillic)"),
        Self::new("ISO-8859-5", "ISO-8859-5 (Cyrillic)"),
        Self::new("Windows-1253", "Windows-1253 (Greek)"),
        Self::new("ISO-8859-7", "ISO-8859-7 (Greek)"),
        Self::new("Windows-1255", "Windows-1255 (Hebrew)"),
        Self::new("ISO-8859-8", "ISO-8859-8 (Hebrew)"),
        Self::new("Windows-1256", "Windows-1256 (Arabic)"),
        Self::new("ISO-8859-6", "ISO-8859-6 (Arabic)"),
        Self::new("Windows-874", "Windows-874 (Thai)"),
        Self::new("GBK", "GBK (Chinese)"),
        Self::new("Big5", "Big5 (Chinese)"),
        Self::new("Shift_JIS", "Shift_JIS (Japanese)"),
        Self::new("EUC-JP", "EUC-JP (Japanese)"),
        Self::new("ISO-2022-JP", "ISO-2022-JP (Japanese)"),
        Self::new("EUC-KR", "EUC-KR (Korean)"),
    ];

    const fn new(name: &'static str, wording: &'static str) -> Self {
        Self { name, wording }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|charset| charset.name.eq_ignore_ascii_case(name))
    }

    /// By the byte-order mark, or else by chardetng, Firefox's detector. `None` if it is not text.
    pub async fn of(file: &[u8]) -> Option<Self> {
        // UTF-32's mark begins as UTF-16's does.
        if let Some((marked, _)) =
            Encoding::for_bom(file).filter(|_| !file.starts_with(b"\xff\xfe\0\0"))
        {
            return Self::named(marked.name());
        }
        if file.iter().take(HEAD).any(|byte| matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f)) {
            return None;
        }
        let (mut detector, mut telling) = (EncodingDetector::new(Iso2022JpDetection::Allow), 0);
        for start in (0..file.len()).step_by(PIECE) {
            let end = file.len().min(start + PIECE);
            telling += usize::from(detector.feed(&file[start..end], end == file.len()));
            if telling == TELLING_PIECES {
                break;
            }
            worked(SLICE / 4).await;
        }
        Self::named(detector.guess(None, Utf8Detection::Allow).name())
    }

    /// `report` is told the share that is done.
    pub async fn read(self, file: &[u8], report: &dyn Fn(f64)) -> SavedText {
        let encoding = Encoding::for_label(self.name.as_bytes()).expect("the standard has it");
        let mut decoder = encoding.new_decoder_with_bom_removal();
        let mut saved =
            SavedText { text: String::with_capacity(file.len()), ..SavedText::default() };
        let mut after_return = false;
        for start in (0..file.len()).step_by(PIECE) {
            let end = file.len().min(start + PIECE);
            let (mut piece, mut rest) = (String::with_capacity(4 * PIECE), &file[start..end]);
            // The file may hold the replacement character itself, so the mistakes are counted as they come.
            while let (DecoderResult::Malformed(..), read) =
                decoder.decode_to_string_without_replacement(rest, &mut piece, end == file.len())
            {
                piece.push(char::REPLACEMENT_CHARACTER);
                (rest, saved.unreadable) = (&rest[read..], saved.unreadable + 1);
            }
            for character in piece.chars() {
                match character {
                    '\n' if after_return => {}
                    '\r' => saved.text.push('\n'),
                    _ => saved.text.push(character),
                }
                after_return = character == '\r';
                saved.had_returns |= after_return;
            }
            report(end as f64 / file.len() as f64);
            worked(SLICE / 4).await;
        }
        saved
    }
}

/// A file's text, with every line ending in a plain line feed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedText {
    pub text: String,
    /// Whether any line ended in CRLF or CR.
    pub had_returns: bool,
    /// How many characters could not be read.
    pub unreadable: usize,
}

/// For a file that we wrote as UTF-8, and that an editor may have saved again with a byte-order mark.
pub fn marked_text(file: &[u8]) -> String {
    encoding_rs::UTF_8.decode(file).0.into()
}
