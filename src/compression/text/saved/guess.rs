//! Which encoding a file is in. Unicode gives itself away. A legacy code page does not, so each is
//! tried on a sample, and the one wins under which some language compresses it best.

use super::{Charset, Platform};

/// The bytes looked at to tell text from other data, and to tell the code pages apart.
const HEAD: usize = 1 << 14;
const SAMPLE: usize = 1500;

/// Code pages, the commoner first, and the languages written in them. A language is a model-written
/// list of its commonest letters beyond ASCII, roughly in order.
const LANGUAGES: &[(&[&str], &[&str])] = &[
    (
        &["Windows-1252", "Macintosh"],
        &[
            "éàèêçôîùâûëïœ",
            "üäöß",
            "äöå",
            "åøæé",
            "ãéáçíóêúõàâô",
            "óíáéñú¿¡ü",
            "àèùòéì",
            "ðáíþéóæúöý",
        ],
    ),
    (
        &["Windows-1250", "ISO-8859-2"],
        &["łęążóśćńź", "íáěéřýžčšůúňťďľô", "éáöóőüíúű", "ăîşţâ", "čšžćđ"],
    ),
    (&["Windows-1254"], &["ıüşçğöİâ"]),
    (&["Windows-1257"], &["ėšųįžąūčę", "āēīšūņļžķģč", "äõüöš"]),
    (
        &["Windows-1251", "KOI8-R", "IBM866", "ISO-8859-5"],
        &["оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфіъёїє"],
    ),
    (&["Windows-1253", "ISO-8859-7"], &["αοτνιεκρπσυμηςλίόάέδγήωύχθώφβξζψ"]),
    (&["Windows-1255"], &["יוהלארתבמשנעםדקחכפסןגטצזךףץ"]),
    (&["Windows-1256"], &["اليمونرتبعدةهفسقكأحجشطصىخإذثزضغئظءآ"]),
    (&["Windows-874"], &["านรอกเง่มยัว้ีดลทิตสะบปคหแพขจไใืชุ็ูโ์ำึถผ"]),
    (
        &["GB18030"],
        &[
            "的，。一是不了在有人我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里",
        ],
    ),
    (
        &["Big5"],
        &[
            "的，。一是不了在有人我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作好",
        ],
    ),
    (
        &["Shift_JIS", "EUC-JP"],
        &["の、。いにたはてをとしなでがるかすっもれらまりうこんあだくさきーン日人ルス"],
    ),
    (&["EUC-KR"], &["이다는에을의가하고지한로기은서를사도어리자나시대있인수그아니해습요"]),
];

/// What the languages share: punctuation and signs.
const SIGNS: &str = "’“”‘–—…«»„€£°©§·\u{a0}";

/// The likeliest encoding, or `None` if the file is not text.
pub fn guess(file: &[u8], platform: Platform) -> Option<Charset> {
    let head = &file[..file.len().min(HEAD)];
    Charset::named(match head {
        [0xef, 0xbb, 0xbf, ..] => "UTF-8",
        // UTF-32, which browsers cannot decode.
        [0xff, 0xfe, 0, 0, ..] => return None,
        [0xff, 0xfe, ..] => "UTF-16LE",
        [0xfe, 0xff, ..] => "UTF-16BE",
        // Read two bytes at a time, a text with a stray NUL could pass for Chinese.
        _ if head.contains(&0) && control_share(head) < 0.2 && is_mostly_utf8(head) => return None,
        _ if head.contains(&0) || control_share(head) > 0.02 => unmarked_utf16(head, platform)?,
        _ => {
            let rest = from_first_non_ascii(file);
            let sample = &rest[..rest.len().min(SAMPLE)];
            if is_mostly_utf8(sample) { "UTF-8" } else { code_page(sample, platform)? }
        }
    })
}

fn is_foreign_to_text(character: char) -> bool {
    let is_usual_control = matches!(character, '\t'..='\r' | '\x1a' | '\x1b');
    character.is_control() && !is_usual_control
        || matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{fffd}'..='\u{ffff}')
}

fn control_share(head: &[u8]) -> f64 {
    let controls = head.iter().filter(|&&byte| byte.is_ascii() && is_foreign_to_text(byte.into()));
    controls.count() as f64 / head.len().max(1) as f64
}

/// Read in the wrong order, white space and ASCII letters become something else.
fn unmarked_utf16(head: &[u8], platform: Platform) -> Option<&'static str> {
    let readings = ["UTF-16BE", "UTF-16LE"].into_iter().filter_map(|name| {
        let text = platform(name)?(head, head.len() < HEAD);
        let spaces = text.bytes().filter(u8::is_ascii_whitespace).count();
        let ascii = text.bytes().filter(u8::is_ascii).count();
        (!text.contains(is_foreign_to_text)).then_some((spaces, ascii, name))
    });
    readings.max().map(|(.., name)| name)
}

/// Starts one byte early, to keep the letter before.
fn from_first_non_ascii(file: &[u8]) -> &[u8] {
    let skipped = file.chunks(HEAD).take_while(|chunk| chunk.is_ascii()).map(<[u8]>::len).sum();
    let first = (skipped..file.len()).find(|&at| !file[at].is_ascii());
    first.map_or(&[], |at| &file[at.saturating_sub(1)..])
}

/// Other encodings are seldom valid UTF-8 by chance, so a few faults are damage, or a cut end.
fn is_mostly_utf8(sample: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in sample.utf8_chunks() {
        good += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    let is_only_cut = str::from_utf8(sample).is_err_and(|error| error.error_len().is_none());
    good >= 4 * bad || is_only_cut && good > 0
}

fn code_page(sample: &[u8], platform: Platform) -> Option<&'static str> {
    let mut best = (f64::INFINITY, None);
    let mut rarity = 0.0;
    for &(names, languages) in LANGUAGES {
        for &name in names {
            let Some(mut transcoder) = platform(name) else { continue };
            let text = transcoder(sample, sample.len() < SAMPLE);
            for letters in languages {
                let bits = rarity + cost(&text, letters);
                if bits < best.0 {
                    best = (bits, Some(name));
                }
            }
            // With little to go on, the commoner code page wins.
            rarity = 5.0;
        }
    }
    best.1
}

/// Roughly the bits that `text` takes in a language with these letters.
fn cost(text: &str, letters: &str) -> f64 {
    let letters = Vec::from_iter(letters.chars());
    let is_latin = letters[0] < 'Ͱ';
    let has_thousands = letters[0] >= '\u{3000}';
    let (listed, unlisted) = if has_thousands { (1.5, 13.0) } else { (0.0, 12.0) };
    // Zipf's law, flattened at the top.
    let weight = |rank: usize| 1.0 / (rank + 1 + letters.len() / 4) as f64;
    let total: f64 = (0..letters.len()).map(weight).sum();

    let alone = |character: char| {
        let lower = character.to_lowercase().next().unwrap_or(character);
        match letters.iter().position(|&letter| letter == character || letter == lower) {
            Some(rank) if lower != character => (total / weight(rank)).log2() + 2.0,
            Some(rank) => (total / weight(rank)).log2() + listed,
            None if character.is_ascii() => 5.0,
            None if is_foreign_to_text(character) => 30.0,
            None if SIGNS.contains(character) => 6.0,
            None => unlisted,
        }
    };
    // Accented letters stand among plain ones, other scripts keep apart, and capitals come first.
    let together = |(before, after): (char, char)| match (before.is_ascii(), after.is_ascii()) {
        _ if !before.is_alphabetic() || !after.is_alphabetic() => 0.0,
        (true, true) => 0.0,
        _ if before.is_lowercase() && after.is_uppercase() => 8.0,
        (false, false) if is_latin => 4.0,
        (true, false) | (false, true) if !is_latin => 8.0,
        _ => 0.0,
    };
    let pairs = text.chars().zip(text.chars().skip(1));
    text.chars().map(alone).sum::<f64>() + pairs.map(together).sum::<f64>()
}
