//! What people type is read as they mean it, and a figure or a file is what it claims to be.

use surprisal::app::format::export::table::TableFormat;
use surprisal::app::format::size::CodeSize;
use surprisal::app::format::table::Table;
use surprisal::app::state::{Action, State};
use surprisal::app::views::dictionary::file_maker::Download;
use surprisal::app::views::dictionary::printed::{part_printed, printed};
use surprisal::app::views::guess::needs::{GuessData, TwinData};
use surprisal::app::views::practice::attempt::{Attempt, Feedback};
use surprisal::app::views::summary::Summary;
use surprisal::app::views::{codes, guess, practice};
use surprisal::compression::model::typed_table::TypedTable;
use surprisal::measure::compressor::Compressor;
use surprisal::measure::trial::Trial;
use surprisal::{Spec, encode};

use crate::support::*;

fn summary(state: &State) -> Summary {
    settle(&mut runtime(), state, Summary::of)
}

fn decoded(link: &str) -> String {
    snapshot(link).trace().reading.text().to_string()
}

#[test]
fn a_link_whose_table_is_read_by_characters_says_so() {
    for link in [
        "view=codes&probabilities=15 7 6 6 5",
        "view=practice&exercise=huffman&own-table=15 7 6 6 5",
    ] {
        assert!(
            open(link).notes.concat().contains("one character to a symbol, as 1=5, 7=6, 6=5."),
            "{link}"
        );
    }
    assert_eq!(open("view=codes&probabilities=1=5 7=6 6=5").notes, [""; 0]);
}

#[test]
fn the_code_tables_own_export_reads_back_as_the_table() {
    let mut random = fastrand::Rng::with_seed(25);
    for _ in 0..40 {
        let mut names = vec!["a", "007", "=", "-", ",", "\"", "é", "rain", "x1", "1/2", "@b", "B"];
        random.shuffle(&mut names);
        let (top, over) = ([5, 5000][random.usize(..2)], random.bool());
        let counts = Vec::from_iter(names[..random.usize(2..8)].iter().map(|_| random.u64(1..top)));
        let style =
            TypedTable::read(if over && top == 5 { "1/2 1/2" } else { "a=1" }).unwrap().style;
        let typed = TypedTable {
            names: names[..counts.len()].iter().map(|&it| it.into()).collect(),
            counts,
            style,
        };
        let mut state = open("view=codes&text=");
        state.apply(Action::Choose(
            state.leading_spec().clone().with("probabilities", typed.written()).unwrap(),
        ));
        let code = needed(&state, |needs| codes::needs::data(needs).code);
        let (table, alphabet) = (code.table.unwrap(), code.snapshot.trace().alphabet());
        let rows =
            (0..table.entries.len()).map(|index| codes::rows::cells(&table, index, alphabet, true));
        let file = String::from_iter(
            TableFormat::Csv.write(&Table::of(codes::rows::headings(&table), rows)),
        );
        assert_eq!(TypedTable::read(&file).map(|it| it.written()), Ok(typed.written()), "{file}");
    }
}

#[test]
fn bare_codewords_go_to_the_symbols_in_their_order_under_any_method() {
    let checked = |link: &str| {
        needed(&open(&format!("view=codes&{link}")), |needs| codes::needs::data(needs).check)
            .unwrap()
    };
    for method in ["huffman", "shannon-fano", "shannon-fano-elias"] {
        let check = checked(&format!(
            "method={method}&probabilities=a=0.1 b=0.2 c=0.3 d=0.4&own=111 110 10 0"
        ));
        assert!(check.figures.contains(&("mean length", "1.9".into())), "{check:?}");
        assert_eq!(check.reading.unwrap(), "Paired in the symbols' order: a=111 b=110 c=10 d=0.");
        assert_eq!(check.other.unwrap().1, "d=111 c=110 b=10 a=0");
    }
    let ternary =
        checked("probabilities=a=1 b=2 c=3 d=4&own=a=111 b=112 c=10 d=0").reading.unwrap();
    assert!(ternary.starts_with("Read in base 3, since the codeword of “\u{2066}b"), "{ternary}");
    for own in ["1 0%0A2 10%0A3 11", "1=０ 2=１０ 3=１１", "0,10,11"] {
        let check = checked(&format!("probabilities=1=2 2=1 3=1&own={own}"));
        assert!(check.is_prefix_code && check.sentences[1].contains("none is shorter"), "{own}");
    }
}

/// At the first question that `is_wanted`, with its answer.
fn asked(link: &str, is_wanted: impl Fn(&str) -> bool) -> (Attempt, String) {
    let attempt = needed(&open(&format!("view=practice&{link}")), |needs| {
        practice::needs::data(needs).attempt
    });
    let mut attempt = Attempt::new(attempt.unwrap().problem.clone());
    while !is_wanted(&attempt.question().expect(link).prompt) {
        attempt.reveal();
    }
    let answer = attempt.question().unwrap().answer.clone();
    (attempt, answer)
}

#[test]
fn a_right_answer_is_right_however_it_is_written() {
    type Respell = fn(&str) -> String;
    let cases: [(&str, &str, &str, Respell); 9] = [
        ("exercise=lzw&seed=4", "", "2", |_| "２".into()),
        ("exercise=lzw&seed=4", "", "2", |_| "\u{202d}2\u{202c}".into()),
        ("exercise=mtf&seed=2", "", "1", |_| "١".into()),
        ("exercise=huffman&own-table=.4 .2 .2 .1 .1", "mean length", "2.2", |it| {
            format!("{it} bits/symbol")
        }),
        ("exercise=integer&mode=decode", "", "", |it| format!("t = {it}")),
        ("exercise=arithmetic", "", "", |it| it.trim_matches(['[', ')']).replace(", ", "...")),
        ("exercise=lzw", "entry", "", |it| format!("4 = {it}")),
        ("exercise=lz77&own-text=cabcab", "", "(–, 0, c)", |_| "<-,0,C(c)>".into()),
        ("exercise=lz78&own-text=cabcab", "", "(0, c)", |_| "（０、ｃ）".into()),
    ];
    for (link, prompt, expected, respell) in cases {
        let (mut attempt, answer) = asked(link, |it| it.to_lowercase().contains(prompt));
        assert!(expected.is_empty() || answer == expected, "{link}: {answer}");
        assert!(
            attempt.answer(&respell(&answer)),
            "{link}: {}: {:?}",
            respell(&answer),
            attempt.feedback
        );
        assert!(attempt.read_as.is_some(), "{link}");
    }
    let (mut attempt, _) = asked("exercise=lzw&seed=4", |_| true);
    assert!(!attempt.answer("x = ３") && matches!(attempt.feedback, Some(Feedback::Hint(_))));
}

#[test]
fn an_answer_that_the_second_release_could_not_read_still_does_not_count_in_its_log() {
    let (mut attempt, _) = asked("exercise=lzw&seed=4", |_| true);
    ["=２", "=2"].iter().for_each(|line| attempt.play(line));
    assert!(attempt.score().right == 1 && matches!(attempt.feedback, Some(Feedback::Right(_))));
}

#[test]
fn bits_and_tags_are_decoded_as_far_as_is_asked() {
    let three = "view=intervals&method=static&probabilities=a1=0.7 a2=0.1 a3=0.2";
    for code in [
        "bits=1000110&until=3",
        "bits=１０００１１０&until=a3",
        "typed=553/1000&until=３",
        "typed=5.53e-1&until=3",
    ] {
        assert_eq!(decoded(&format!("{three}&{code}")), "a1 a2 a3", "{code}");
    }
    assert_eq!(
        decoded(
            "view=intervals&method=static&probabilities=a1=.2 a2=.3 a3=.5&typed=273/10000&until=6"
        ),
        "a1 a1 a3 a2 a3 a1"
    );
}

fn twin(link: &str) -> (std::rc::Rc<TwinData>, String) {
    needed(&open(&format!("view=guess&panel=twin&method=rank&model=ppm&{link}")), |needs| {
        match guess::needs::data(needs) {
            GuessData::Twin(data) => {
                Some((data.clone(), data.twin.as_ref()?.trace.reading.text().to_string()))
            }
            _ => None,
        }
    })
}

#[test]
fn the_twin_opens_on_an_example_among_the_keys_of_the_game_and_an_older_link_keeps_its_own() {
    let (example, text) = twin("");
    assert!(example.is_example && text == guess::examples::TWIN_TEXT);
    assert_eq!(twin(&format!("keys=game&ranks={}", example.ranks)).1, text);
    assert_eq!(twin("keys=game&ranks=２").1, "b");
    assert_eq!((twin("ranks=98").1.as_str(), twin("keys=game").1.as_str()), ("a", ""));
}

#[test]
fn the_headline_is_what_a_student_gets_and_the_rest_stands_apart() {
    let size = |link: &str| summary(&open(link)).sizes().unwrap();
    assert_eq!(
        size("view=codes&method=huffman&text=abac"),
        (Some(32), CodeSize { bits: 6, apart: Some((27, "table")) })
    );
    assert_eq!(size("view=dictionary&method=compress&text=ab").1.apart, Some((24, "header")));
    assert_eq!(size("view=dictionary&method=lzw&text=ab").1.apart, None);
    let gzip = size("view=dictionary&method=gzip&text=abac").1;
    // Four literals of 8 bits in the fixed code, and the end of the block.
    assert_eq!(
        (gzip.bits, gzip.total()),
        (39, encode(b"abac", &Spec::new("gzip").unwrap()).unwrap().bits)
    );
    // With tokens of one's own, it is theirs.
    assert_eq!(
        size("view=dictionary&method=lz78&text=a long text&typed=(0,a)(1,b)"),
        (Some(24), CodeSize { bits: 17, apart: None })
    );
}

#[test]
fn a_method_that_would_not_give_the_text_back_gets_no_size() {
    let trial = Trial::timed(&Compressor::Method(Spec::new("integers").unwrap()));
    let clock = std::cell::Cell::new(0.0);
    let run = |text: &str| trial.run(text.as_bytes(), &|| clock.replace(clock.get() + 10.0));
    for text in ["10\n20\n30\n", "007"] {
        assert!(run(text).unwrap_err().contains("one space between"));
    }
    assert!(run("10 20 30").unwrap().decodes);
}

#[test]
fn tokens_are_copied_whole_or_the_button_says_how_many() {
    let mut random = fastrand::Rng::with_seed(1);
    let text = String::from_iter((0..40_000).map(|_| random.alphanumeric()));
    for method in ["lz77", "lzss&tokens=huffman", "lzw", "compress", "gzip", "bwt"] {
        let link = format!("view=dictionary&method={method}");
        let short = snapshot(&format!("{link}&text={}", &text[..2000]));
        let tokens =
            String::from_iter(form_urlencoded::byte_serialize(printed(short.trace()).as_bytes()));
        assert_eq!(
            (part_printed(short.trace()), decoded(&format!("{link}&typed={tokens}"))),
            (None, text[..2000].into())
        );
        assert!(
            part_printed(snapshot(&format!("{link}&text={text}")).trace())
                .unwrap()
                .starts_with("the first "),
            "{method}"
        );
    }
}

#[test]
fn a_download_has_a_files_name_only_if_it_has_its_bytes() {
    let name = |bytes: &[u8], is_text| {
        let mut state = open("view=dictionary&method=gzip");
        state.apply(opening("notes.txt", bytes, is_text));
        Download::of(&state).name
    };
    assert_eq!([name(b"a\nb", true), name(b"a\r\nb", false)], ["notes.txt"; 2]);
    assert_eq!(
        [name(b"a\r\nb", true), name(b"a\rb", true), name(b"\xef\xbb\xbfa", true)],
        ["notes-converted.txt"; 3]
    );
}

#[test]
fn bytes_that_are_no_text_are_counted_as_bytes_and_only_real_mistakes_as_unreadable() {
    let said = |tokens| {
        summary(&open(&format!("view=dictionary&method=compress&typed={tokens}")))
            .decoded
            .unwrap()
            .message
            .clone()
    };
    assert_eq!(
        [said("97 169 169"), said("97 195 169")],
        ["This code gives 3 bytes.", "This code gives 2 characters."]
    );
    let unreadable = |bytes: &[u8]| document("a.txt", bytes, true).unreadable;
    assert_eq!([unreadable("a\u{fffd}b".as_bytes()), unreadable(b"a\xffb\xc3")], [0, 2]);
}
