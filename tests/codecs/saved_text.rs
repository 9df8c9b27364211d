//! Files saved by encoding_rs, which also stands in for the browser's decoder. The sentences are
//! model-written.

use encoding_rs::Encoding;
use proptest::prelude::*;
use surprisal::compression::text::saved::{Charset, SavedText, TextReader, Transcoder, guess};

use crate::support::check;

fn platform(label: &str) -> Option<Transcoder> {
    let mut decoder = Encoding::for_label(label.as_bytes())?.new_decoder_with_bom_removal();
    Some(Box::new(move |piece, is_last| {
        let mut text = String::with_capacity(3 * piece.len() + 16);
        _ = decoder.decode_to_string(piece, &mut text, is_last);
        text
    }))
}

fn saved(text: &str, name: &str) -> Vec<u8> {
    match name {
        "UTF-16LE" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "UTF-16BE" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => {
            let (bytes, _, is_lossy) = Encoding::for_label(name.as_bytes()).unwrap().encode(text);
            assert!(!is_lossy, "{name} cannot hold {text}");
            bytes.into()
        }
    }
}

fn read(file: &[u8]) -> Option<SavedText> {
    let mut reader = TextReader::new(guess(file, platform)?, platform)?;
    while !reader.read_piece(file) {}
    Some(reader.saved)
}

const SENTENCES: &[(&str, &[&str])] = &[
    ("It’s a “plain” line – and costs £5.", &["Windows-1252", "Macintosh"]),
    ("Der Bär läuft über die große Brücke.", &["Windows-1252", "Macintosh"]),
    ("L'été dernier, le garçon était à la fenêtre.", &["Windows-1252", "Macintosh"]),
    ("A estação não fica tão longe, é só você ir.", &["Windows-1252"]),
    ("Tänään järvellä on kylmää ja yöllä sataa.", &["Windows-1252"]),
    ("Mały chłopiec wziął książkę i poszedł nad rzekę śpiewać.", &["Windows-1250", "ISO-8859-2"]),
    ("Děti běžely přes řeku a večer četly příběh.", &["Windows-1250"]),
    ("Çocuklar dışarıda yağmurun altında koşuyor.", &["Windows-1254"]),
    (
        "Вчера мы долго гуляли по старому городу.",
        &["Windows-1251", "KOI8-R", "IBM866", "ISO-8859-5"],
    ),
    ("Το πρωί πήγαμε στη θάλασσα με τους φίλους μας.", &["Windows-1253"]),
    ("הילדים הלכו היום לבית הספר ברגל.", &["Windows-1255"]),
    ("ذهب الولد إلى المدرسة في الصباح.", &["Windows-1256"]),
    ("วันนี้อากาศดีมากเราจะไปเดินเล่นกัน", &["Windows-874"]),
    ("我们今天在公园里看到了一个很大的湖。", &["GB18030"]),
    ("我們今天在公園裡看到了一個很大的湖。", &["Big5"]),
    ("きのうは友だちと駅の近くでお茶を飲みました。", &["Shift_JIS", "EUC-JP"]),
    ("나는 오늘 아침에 친구와 함께 학교에 갔습니다.", &["EUC-KR"]),
];

#[test]
fn a_text_reads_the_same_however_it_was_saved() {
    for (sentence, code_pages) in SENTENCES {
        let text = format!("{sentence}\n\n{sentence}\n");
        for line_end in ["\n", "\r\n", "\r"] {
            let lines = text.replace('\n', line_end);
            let unicode = ["UTF-8", "UTF-16LE", "UTF-16BE"];
            let plain = unicode.iter().chain(*code_pages).map(|name| (name, saved(&lines, name)));
            let marked =
                unicode.iter().map(|name| (name, saved(&format!("\u{feff}{lines}"), name)));
            for (name, file) in plain.chain(marked) {
                let expected =
                    SavedText { text: text.clone(), had_returns: line_end != "\n", unreadable: 0 };
                assert_eq!(read(&file), Some(expected), "{name}");
            }
        }
    }
}

#[test]
fn one_accent_is_western_wherever_it_stands() {
    for text in ["café".into(), "naïve".into(), "plain ".repeat(20_000) + "señor"] {
        assert_eq!(read(&saved(&text, "Windows-1252")).unwrap().text, text);
    }
}

#[test]
fn characters_and_line_ends_survive_the_cuts_between_pieces() {
    // An odd length puts a cut at every place in the line.
    let text = "é😀x\n".repeat(80_000);
    for name in ["UTF-8", "UTF-16LE"] {
        assert!(read(&saved(&text.replace('\n', "\r\n"), name)).unwrap().text == text, "{name}");
    }
}

#[test]
fn damaged_utf8_is_still_utf8_and_the_damage_is_counted() {
    let file = ["Вчера мы гуляли".as_bytes(), b"\xff", " долго".as_bytes(), b"\xd0"].concat();
    let found = read(&file).unwrap();
    assert_eq!((&*found.text, found.unreadable), ("Вчера мы гуляли� долго�", 2));
}

#[test]
fn other_data_is_not_taken_for_text() {
    assert_eq!(read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01"), None);
    assert_eq!(read(&[0; 100]), None);
    assert_eq!(read(b"A line with a stray zero after it.\0\n"), None, "it is not UTF-16");
    check(50, prop::collection::vec(any::<u8>(), 500..3000), |noise| {
        assert_eq!(read(&noise), None)
    });
    assert_eq!(read(b""), Some(SavedText::default()));
}

#[test]
fn every_listed_charset_is_in_the_encoding_standard() {
    assert!(Charset::ALL.iter().all(|charset| platform(charset.name).is_some()));
}
