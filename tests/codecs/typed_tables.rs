//! Tables as students type them and spreadsheets give them, and texts over their names.

use proptest::prelude::{Strategy, any};
use proptest::sample::select;
use surprisal::compression::model::typed_table::{NumberStyle, TypedTable};
use surprisal::compression::text::numbers::plain;
use surprisal::compression::text::{Alphabet, Reading, Words};
use surprisal::{Error, decode, encode};

use crate::bad_input::assert_fails;
use crate::notation::any_mutant;
use crate::support::*;

/// Each name with its share in hundredths.
fn read(source: &str) -> String {
    let table = TypedTable::read(source).unwrap_or_else(|it| panic!("{source:?}: {}", it.cause));
    let rows = table
        .names
        .iter()
        .zip(&table.counts)
        .map(|(name, count)| format!("{name}|{}", 100 * count / table.total()));
    Vec::from_iter(rows).join(" ")
}

const NAMED: [&str; 19] = [
    "a1=0.2, a2=0.3, a3=0.5",
    "a1=.2,a2=.3,a3=.5",
    "a1 = 0,2; a2 = 0,3; a3 = 0,5",
    "a1=0,2, a2=0,3, a3=0,5",
    "a1: 20 %, a2: 30%, a3: 1/2",
    "a1 2 a2 3 a3 5",
    "P(a1) = 0.2, P(a2) = 0.3, P(a3) = 0.5",
    "{a1: 0.2, a2: 0.3, a3: 0.5}",
    "{\"a1\": 0.2, \"a2\": 0.3, \"a3\": 0.5}",
    "a1\t0.2\na2\t0.3\na3\t0.5\n",
    "Symbol\tProbability\r\na1\t0,2\r\na2\t0,3\r\na3\t0,5\r\n",
    "a1\t20\u{a0}%\na2\t30 %\na3\t50%",
    "0.2\ta1\n0.3\ta2\n0.5\ta3",
    "a1\ta2\ta3\n0,2\t0,3\t0,5",
    "x\ta1\ta2\ta3\np(x)\t0.2\t0.3\t0.5",
    "a1 a2 a3\n.2 .3 .5",
    "symbol,p\na1,0.2\na2,0.3\na3,0.5",
    "a1,\"0,2\"\na2,\"0,3\"\na3,\"0,5\"",
    "a1;0,2\na2;0,3\na3;0,5",
];

#[test]
fn every_layout_gives_the_same_table() {
    NAMED.iter().for_each(|source| assert_eq!(read(source), "a1|20 a2|30 a3|50", "{source:?}"));
    for source in [
        ".2 .3 .5",
        "0.2,0.3,0.5",
        "0,2 0,3 0,5",
        "[0.2, 0.3, 0.5]",
        "p\n0.2\n0.3\n0.5",
        "20%\t30%\t50%",
        "a=0,2 b=0,3 c=0,5",
    ] {
        assert_eq!(read(source), "a|20 b|30 c|50", "{source:?}");
    }
    assert_eq!(read("10=40,20=60"), "10|40 20|60");
    assert_eq!(read("light rain\t1\nspace\t1\n,\t2"), "light rain|25  |25 ,|50");
}

#[test]
fn what_version_1_could_read_keeps_its_meaning() {
    assert_eq!(read("a1=3, b=6"), "a|10 =|30 b|60");
    assert_eq!(read("a1b3"), "a|25 b|75");
    assert_eq!(read("end=1/2 space=1/4 ,=1/4"), "□|50  |25 ,|25");
    assert_eq!(read(&TypedTable::for_link("a1=3, b=6").unwrap()), "a1|33 b|66");
}

/// Each line has a table, and what the second release made of it.
#[test]
fn what_the_second_release_could_read_keeps_its_meaning() {
    for line in include_str!("../fixtures/tables-3.jsonl").lines() {
        let (source, names, counts): (String, Vec<String>, Vec<u64>) =
            serde_json::from_str(line).unwrap();
        let table = TypedTable::read(&source).unwrap_or_else(|it| panic!("{source:?}: {it:?}"));
        assert_eq!((table.names, table.counts), (names, counts), "{source:?}");
    }
}

/// As the editor has it. A link that is made of it must give the same.
#[track_caller]
fn meant(source: &str) -> String {
    let table = TypedTable::readings(source)
        .unwrap_or_else(|it| panic!("{source:?}: {it:?}"))
        .remove(0)
        .table;
    assert_eq!(
        TypedTable::read(&TypedTable::for_link(source).unwrap()).unwrap().written(),
        table.written()
    );
    table.written()
}

#[test]
fn a_table_is_read_as_it_was_meant() {
    for (source, table) in [
        ("15 7 6 6 5", "a=15, b=7, c=6, d=6, e=5"),
        ("1 2 3 4", "a=1, b=2, c=3, d=4"),
        ("5,9,12,13,16,45", "a=5, b=9, c=12, d=13, e=16, f=45"),
        ("3,1", "a=3, b=1"),
        ("100,200,300", "a=100, b=200, c=300"),
        ("a=1,000 b=500 c=250", "a=1000, b=500, c=250"),
        ("a=1.000; b=500", "a=1000, b=500"),
        ("a=1\u{202f}000 b=12\u{202f}345\u{202f}678", "a=1000, b=12345678"),
        ("a1=3 b=5", "\"a1\"=3, \"b\"=5"),
        ("a1b3", "a=1, b=3"),
        (
            "a=0.5454545454545454 b=0.2727272727272727 c=0.18181818181818182",
            "a=6/11, b=3/11, c=2/11",
        ),
        ("0.3333333 0.3333333 0.3333333", "a=1/3, b=1/3, c=1/3"),
        ("a=1e-3 b=0.999", "a=0.001, b=0.999"),
        ("a\t5.00E-04\nb\t9.995E-01", "a=0.0005, b=0.9995"),
        ("a;5,00E-04\nb;9,995E-01", "a=0.0005, b=0.9995"),
        ("a=0.5 b=0 c=0.5", "a=0.5, c=0.5"),
        ("a=½ b=¼ c=¼", "a=1/2, b=1/4, c=1/4"),
        ("a₁＝０．２５，a₂＝７５％", "a₁=0.25, a₂=0.75"),
        ("１５　７　６", "a=15, b=7, c=6"),
        ("أ=٠٫٥، ب=٠٫٥", "أ=0.5, ب=0.5"),
        ("，=5 。=3 ２=1", "，=5, 。=3, ２=1"),
        (
            "\u{feff}Weather\r\n\r\nkind,days,\r\nlight rain,3,\r\n\"sun, at last\",5,\r\n,,\r\n",
            "\"light rain\"=3, \"sun, at last\"=5",
        ),
        ("1,40\n2,1\n3,9", "1=40, 2=1, 3=9"),
        ("entry count bits codeword\na 5 1 0\nb 2 2 10\nc 1 2 11", "a=5, b=2, c=1"),
    ] {
        assert_eq!(meant(source), table, "{source:?}");
    }
}

#[test]
fn the_other_reading_is_offered_and_what_was_changed_is_said() {
    let readings = |source| TypedTable::readings(source).unwrap();
    let written = |source| Vec::from_iter(readings(source).iter().map(|it| it.table.written()));
    assert_eq!(written("15 7 6 6 5")[1..], ["1=5, 7=6, 6=5"]);
    assert_eq!(written("a=1,000 b=3")[1..], ["a=1/4, b=3/4"]);
    assert_eq!(written("a=0,2 b=0,8").len(), 1);
    assert_eq!(readings("a=3 b=0 c=1")[0].left_out, ["b"]);
    let irrational = &readings("0.7071067811865476 0.2928932188134524")[0];
    assert!(irrational.is_rounded && !readings("0.25 0.75")[0].is_rounded);
    assert_near(
        [irrational.table.counts[0] as f64 / irrational.table.total() as f64],
        &[0.5_f64.sqrt()],
        1e-9,
    );
}

#[test]
fn a_table_that_is_printed_or_exported_reads_back_as_itself() {
    let name = proptest::prop_oneof![
        "[a-zA-Zéж字]{1,3}[0-9]?",
        "[a-z]{2} [a-z]{2}",
        "[!-/:-@ ]",
        "[a-z][,;\"'=][a-z]"
    ];
    let names = proptest::collection::btree_set(name, 2..8).prop_map(Vec::from_iter).prop_shuffle();
    let counts = proptest::collection::vec(proptest::prop_oneof![1..20_u64, 1..3000_u64], 8);
    let looks = (select(vec![",", ";", "\t"]), 0..6, any::<[bool; 3]>());
    check(
        1500,
        (names, counts, looks),
        |(names, mut counts, (between, form, [has_heading, is_from_windows, is_european]))| {
            counts.truncate(names.len());
            let table = TypedTable { names, counts, style: NumberStyle::Counts };
            let assert_reads = |source: &str, tolerance| {
                let read = TypedTable::read(
                    &TypedTable::for_link(source).unwrap_or_else(|| panic!("{source:?}")),
                )
                .unwrap();
                assert_eq!(read.names, table.names, "{source:?}");
                let shares = |it: &TypedTable| {
                    Vec::from_iter(it.counts.iter().map(|&count| count as f64 / it.total() as f64))
                };
                assert_near(shares(&read), &shares(&table), tolerance);
            };
            assert_reads(&table.written(), 0.0);
            assert_reads(
                &TypedTable { style: NumberStyle::Fractions, ..table.clone() }.written(),
                0.0,
            );

            let number = |count: u64| {
                let share = count as f64 / table.total() as f64;
                let english = match form {
                    0 => count.to_string(),
                    1 if count >= 1000 => format!("{},{:03}", count / 1000, count % 1000),
                    1 => count.to_string(),
                    2 => share.to_string(),
                    3 => format!("{share:.9}"),
                    4 => format!("{share:.9E}"),
                    _ => format!("{:.7}%", 100.0 * share),
                };
                english
                    .chars()
                    .map(|it| match it {
                        ',' if is_european => '.',
                        '.' if is_european => ',',
                        _ => it,
                    })
                    .collect()
            };
            let cell =
                |text: String| match text.contains(between) || text.contains('"') || text == " " {
                    true => format!("\"{}\"", text.replace('"', "\"\"")),
                    false => text,
                };
            let rows = table
                .names
                .iter()
                .zip(&table.counts)
                .map(|(name, &count)| [name.clone(), number(count)]);
            let rows =
                has_heading.then(|| ["Symbol".into(), "How often".into()]).into_iter().chain(rows);
            let (start, ending) = if is_from_windows { ("\u{feff}", "\r\n") } else { ("", "\n") };
            assert_reads(
                &(start.to_owned()
                    + &String::from_iter(rows.map(|row| row.map(cell).join(between) + ending))),
                1e-8,
            );
        },
    );
}

#[test]
fn a_mistake_is_pointed_at() {
    for (source, blamed, cause) in [
        ("a1=0.2, a2=O.3, a3=0.5", "O.3", "at “a2”: a probability is written like"),
        ("a1=0.2, a2=, a3=0.5", "a2", "at “a2”: its probability is missing"),
        ("a1\t0.2\na2\na3\t0.8", "a2", "at “a2”: its probability is missing"),
        ("sun=1 rain=-2", "-2", "at “rain”"),
        ("sun=0 rain=0", "", "no symbol has a probability above 0"),
        ("0,2 0,3", "", "add up to 0.5, not 1"),
        ("a=2² b=1", "2²", "at “a”"),
        ("sun=1 rain=2 sun=3", "sun", "“sun” is listed twice"),
        ("end=1/2 space=1/4 ,=1/5", "", "add up to 0.95, not 1"),
    ] {
        let mistake = TypedTable::read(source).unwrap_err();
        assert!(
            &source[mistake.span.clone()] == blamed && mistake.cause.contains(cause),
            "{mistake:?}"
        );
    }
}

#[test]
fn rounding_is_named_and_can_be_rescaled() {
    let mistake = TypedTable::read("a=0.33 b=0.33 c=0.33").unwrap_err();
    assert_eq!(
        mistake.cause,
        "the probabilities add up to 0.99, not 1, as if they had been rounded"
    );
    assert_eq!(mistake.rescaled.unwrap().written(), "a=1/3, b=1/3, c=1/3");
    assert!(!TypedTable::read("a=0.5 b=0.4").unwrap_err().cause.contains("rounded"));
    let tenth_over = TypedTable::read("a=0.5 b=0.3 c=0.3").unwrap_err();
    assert_eq!(tenth_over.cause, "the probabilities add up to 1.1, not 1");
}

#[test]
fn a_text_over_names_is_read_by_longest_match_and_decodes_with_spaces() {
    let names = spec("huffman&probabilities=s1=1 s10=1 s=2");
    let code = encode(b"s10s1,s  s1\ns10", &names).unwrap();
    assert_eq!(decode(&code, &names).unwrap(), b"s10 s1 s s1 s10");
    assert_fails(
        encode(b"s1 t1", &names),
        "at symbol 2, “t1” does not begin with a name in the table",
    );
}

#[test]
fn words_are_read_alike_in_any_slices_and_after_any_edit() {
    let names = Words::Names(["a", "ab", "abab", "b1", "é", "1"].map(String::from).into());
    for alphabet in [names, Words::Numbers { least: 1, most: 11_111 }].map(Alphabet::of_words) {
        check(
            400,
            ("[ab01é, ]{0,30}", "[ab01é ]{0,6}", "[ab1]{0,6}", 1..9_usize),
            |(start, old, new, slice)| {
                let (mut reading, text) =
                    (Reading::of(alphabet.clone(), &format!("{start}{old}")), start + &new);
                reading.edit(&text.as_str().into());
                while reading.unread() > 0 {
                    reading.read_on(slice);
                }
                assert_eq!(reading, Reading::of(alphabet.clone(), &text));
                let strict = alphabet.read(text.as_bytes()).ok();
                assert_eq!(strict, (reading.altered() == 0).then(|| reading.symbols().to_vec()));
            },
        );
    }
}

#[test]
fn under_letters_a_hyphen_or_an_underscore_is_a_space() {
    let trace = encoded(&spec("rank&alphabet=letters"), "THERE-IS-NO-REVERSE-ON-A_MOTORCYCLE-");
    assert_eq!(
        trace.alphabet().write(&trace.symbols().to_vec()),
        b"there is no reverse on a motorcycle "
    );
}

#[test]
fn a_mutated_table_is_read_or_its_mistake_is_placed() {
    let (methods, worked) =
        (["static", "huffman", "shannon-fano", "tunstall", "rans"], std::cell::Cell::new(0));
    check(3000, (any_mutant(NAMED.into()), select(methods.to_vec())), |(source, method)| {
        let table = match TypedTable::read(&source) {
            Ok(table) => table,
            Err(mistake) => return assert!(plain(&source).get(mistake.span).is_some()),
        };
        let spec = spec(method).with("probabilities", &source).unwrap();
        let alphabet = spec.agreed_alphabet().unwrap().unwrap();
        let text = alphabet.write(&Vec::from_iter(0..alphabet.size()));
        match encode(&text, &spec) {
            Ok(code) => assert_eq!(decode(&code, &spec).unwrap(), text, "{table:?}"),
            Err(error) => assert!(matches!(error, Error::Spec(_)), "{error} {table:?}"),
        }
        worked.set(worked.get() + 1);
    });
    assert!(worked.get() > 100, "only {} of the mutants were tables", worked.get());
}
