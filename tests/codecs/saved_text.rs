//! Files saved by encoding_rs. The sentences are model-written.

use encoding_rs::Encoding;
use proptest::prelude::*;
use surprisal::compression::pause::block_on;
use surprisal::compression::text::saved::{Charset, SavedText};

use crate::support::check;

fn saved(text: &str, name: &str) -> Vec<u8> {
    match name {
        "UTF-16LE" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "UTF-16BE" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        "UTF-32LE" => text.chars().flat_map(|it| u32::from(it).to_le_bytes()).collect(),
        "UTF-32BE" => text.chars().flat_map(|it| u32::from(it).to_be_bytes()).collect(),
        _ => {
            let (bytes, _, is_lossy) = Encoding::for_label(name.as_bytes()).unwrap().encode(text);
            assert!(!is_lossy, "{name} cannot hold {text}");
            bytes.into()
        }
    }
}

fn guessed(file: &[u8]) -> Option<Charset> {
    block_on(Charset::of(file))
}

fn read_as(file: &[u8], name: &str) -> SavedText {
    block_on(Charset::named(name).unwrap().read(file, &|_| {}))
}

fn read(file: &[u8]) -> Option<SavedText> {
    Some(read_as(file, guessed(file)?.name))
}

const UNICODE: [&str; 3] = ["UTF-8", "UTF-16LE", "UTF-16BE"];

const SENTENCES: &[(&str, &[&str])] = &[
    ("It’s a “plain” line – and nothing more.", &["Windows-1252", "Macintosh"]),
    ("Der Bär läuft über die große Brücke.", &["Windows-1252", "Macintosh"]),
    ("L'été dernier, le garçon était à la fenêtre.", &["Windows-1252", "Macintosh"]),
    ("A estação não fica tão longe, é só você ir.", &["Windows-1252"]),
    ("Tänään järvellä on kylmää ja yöllä sataa.", &["Windows-1252"]),
    ("Mały chłopiec wziął książkę i poszedł nad rzekę śpiewać.", &["Windows-1250", "ISO-8859-2"]),
    ("Děti běžely přes řeku a večer četly příběh.", &["Windows-1250"]),
    ("Çocuklar dışarıda yağmurun altında koşuyor.", &["Windows-1254"]),
    (
        "Bērni šodien ilgi spēlējās pie jūras, un vakarā viņi lasīja grāmatu.",
        &["Windows-1257", "ISO-8859-4", "ISO-8859-13"],
    ),
    (
        "Hôm nay đe\u{323}p trơ\u{300}i, chúng tôi đi chơi vơ\u{301}i ba\u{323}n bè.",
        &["Windows-1258"],
    ),
    ("Учора ми їздили до міста і їли смачні вареники.", &["KOI8-U", "Windows-1251"]),
    ("आज मौसम बहुत अच्छा है।", &[]),
    ("დღეს კარგი ამინდია.", &[]),
    ("🙂 ok 👍🏽", &[]),
    (
        "Вчера мы долго гуляли по старому городу.",
        &["Windows-1251", "KOI8-R", "IBM866", "ISO-8859-5"],
    ),
    ("Το πρωί πήγαμε στη θάλασσα με τους φίλους μας.", &["Windows-1253", "ISO-8859-7"]),
    ("הילדים הלכו היום לבית הספר ברגל.", &["Windows-1255", "ISO-8859-8"]),
    ("ذهب الولد إلى المدرسة في الصباح.", &["Windows-1256", "ISO-8859-6"]),
    ("วันนี้อากาศดีมากเราจะไปเดินเล่นกัน", &["Windows-874"]),
    ("我们今天在公园里看到了一个很大的湖。", &["GBK"]),
    ("我們今天在公園裡看到了一個很大的湖。", &["Big5"]),
    ("きのうは友だちと駅の近くでお茶を飲みました。", &["Shift_JIS", "EUC-JP", "ISO-2022-JP"]),
    ("나는 오늘 아침에 친구와 함께 학교에 갔습니다.", &["EUC-KR"]),
];

#[test]
fn a_text_reads_the_same_however_it_was_saved() {
    for (sentence, code_pages) in SENTENCES {
        for (times, line_end) in [(1, "\n"), (2, "\r\n"), (2, "\r"), (700, "\n")] {
            let text = format!("{sentence}\n").repeat(times);
            let lines = text.replace('\n', line_end);
            let detected =
                ["UTF-8"].iter().chain(code_pages.iter().filter(|it| **it != "Macintosh"));
            let plain = detected.map(|name| (name, saved(&lines, name)));
            let marked =
                UNICODE.iter().map(|name| (name, saved(&format!("\u{feff}{lines}"), name)));
            for (name, file) in plain.chain(marked) {
                let expected =
                    SavedText { text: text.clone(), had_returns: line_end != "\n", unreadable: 0 };
                assert!(
                    read(&file) == Some(expected),
                    "{sentence} × {times} in {name}: {:?}",
                    guessed(&file)
                );
            }
        }
    }
}

#[test]
fn short_texts_open_as_they_were_written() {
    let prose = "It wasn’t late, and Tom’s sister didn’t mind the rain.\n".repeat(400);
    let mut texts = vec![
        ("Windows-1252", "It’s Tom’s"),
        ("Windows-1252", "wait—no, well—yes"),
        ("Windows-1252", &prose),
        ("KOI8-U", "Привіт, світе"),
        ("Windows-1251", "СПИСОК ПОКУПОК НА НЕДЕЛЮ\nХЛЕБ, МОЛОКО, СЫР"),
        ("Shift_JIS", "東京都"),
        ("Shift_JIS", "1,山田,ﾔﾏﾀﾞ ﾀﾛｳ\n2,鈴木,ｽｽﾞｷ ﾊﾅｺ\n"),
        ("Shift_JIS", "1,山田,ﾔﾏﾀﾞ ﾀﾛｳ"),
        ("GBK", "今天天气很好。"),
        ("ISO-2022-JP", "こんにちは、世界。"),
    ];
    let words = [
        "Привет",
        "Καλημέρα",
        "שלום",
        "مرحبا",
        "สวัสดี",
        "नमस्ते",
        "こんにちは",
        "今天天气很好。",
        "안녕하세요",
        "Hi",
        "გამარჯობა",
    ];
    texts.extend(words.map(|word| ("UTF-8", word)));
    for (name, text) in texts {
        let file = saved(text, name);
        assert!(
            read(&file).is_some_and(|it| it.text == text),
            "{text} in {name}: {:?}",
            guessed(&file)
        );
    }
}

#[test]
fn what_cannot_be_detected_is_read_when_its_encoding_is_chosen() {
    let lists = SENTENCES.iter().map(|&(text, code_pages)| (text, [code_pages, &UNICODE].concat()));
    for (text, names) in lists.chain([
        ("Le cœur de ma sœur, 3 €", vec!["ISO-8859-15"]),
        ("naïve, at £5", vec!["Windows-1252"]),
    ]) {
        names.iter().for_each(|name| assert_eq!(read_as(&saved(text, name), name).text, text));
    }
}

#[test]
fn plain_text_is_never_taken_for_utf16() {
    let plain = [
        "It’s Tom’s",
        "wait—no, well—yes",
        "1\n2\n3\n",
        "a\nb\nc\n",
        "5\n3\n?\n7\n",
        "A\nB\nC\nD\n",
        "\x1b[1mbold\x1b(B",
    ];
    for text in plain {
        let file = saved(text, "Windows-1252");
        assert_eq!(read(&file).unwrap().text, text);
    }
}

#[test]
fn one_accent_is_found_wherever_it_stands() {
    for text in ["café".into(), "plain ".repeat(20_000) + "señor"] {
        assert_eq!(read(&saved(&text, "Windows-1252")).unwrap().text, text);
    }
}

#[test]
fn characters_and_line_ends_survive_the_cuts_between_pieces() {
    // An odd length puts a cut at every place in the line.
    let text = "é😀x\n".repeat(80_000);
    for name in UNICODE {
        assert!(read_as(&saved(&text.replace('\n', "\r\n"), name), name).text == text, "{name}");
    }
}

#[test]
fn the_damage_in_utf8_is_counted() {
    let file = ["Вчера мы гуляли".as_bytes(), b"\xff", " долго".as_bytes(), b"\xd0"].concat();
    let found = read_as(&file, "UTF-8");
    assert_eq!((&*found.text, found.unreadable), ("Вчера мы гуляли� долго�", 2));
}

#[test]
fn other_data_is_not_taken_for_text() {
    assert_eq!(read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01"), None);
    assert_eq!(read(&[0; 100]), None);
    for (mark, name) in
        [("", "UTF-16LE"), ("", "UTF-16BE"), ("\u{feff}", "UTF-32LE"), ("\u{feff}", "UTF-32BE")]
    {
        assert_eq!(read(&saved(&format!("{mark}Two words"), name)), None, "{name}");
    }
    assert_eq!(read(b"A line with a stray zero after it.\0\n"), None, "it is not UTF-16");
    check(50, prop::collection::vec(any::<u8>(), 500..3000), |noise| {
        assert_eq!(read(&noise), None)
    });
    assert_eq!(read(b""), Some(SavedText::default()));
}

#[test]
fn every_listed_charset_is_tried_here() {
    let tried = Vec::from_iter(
        SENTENCES.iter().flat_map(|it| it.1).chain(&UNICODE).chain(&["ISO-8859-15"]),
    );
    assert!(Charset::ALL.iter().all(|charset| tried.contains(&&charset.name)));
}
