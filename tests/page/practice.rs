//! Exercises: stable problems, their interesting cases, and how answers are judged.

use std::rc::Rc;

use surprisal::app::state::Inputs;
use surprisal::app::views::practice::attempt::{ASKED, Attempt, Feedback, Grade, Score};
use surprisal::app::views::practice::descriptor::{EXERCISE, SEED};
use surprisal::app::views::practice::problem::{EXERCISES, Problem, exercise_on};
use surprisal::app::views::practice::worksheet::worksheet;
use surprisal::compression::method::Named;
use surprisal::compression::pause::block_on;

use crate::support::text_in_sight;
use crate::support::{encoded, open};

pub const SEEDS: std::ops::Range<u32> = 0..60;

pub fn attempt(exercise: &str, mode: &str, seed: u32) -> Attempt {
    let state = open(&format!("view=practice&exercise={exercise}&mode={mode}&seed={seed}"));
    assert_eq!((&state.notes[..], state.inputs()), (&[][..], Inputs::Bare));
    let chosen = exercise_on(state.setting(EXERCISE));
    assert_eq!(chosen.topic.name(), exercise);
    Attempt::new(Rc::new(
        block_on(Problem::new(chosen, state.is_decoding(), state.setting(SEED))).unwrap(),
    ))
}

pub fn every_kind(seed: u32) -> impl Iterator<Item = Attempt> {
    EXERCISES
        .iter()
        .flat_map(move |it| ["encode", "decode"].map(|mode| attempt(it.topic.name(), mode, seed)))
}

/// At question `index` of problem 1, with the earlier answers shown.
pub fn at(exercise: &str, mode: &str, index: usize) -> Attempt {
    let mut attempt = attempt(exercise, mode, 1);
    (0..index).for_each(|_| attempt.reveal());
    attempt
}

/// Classes have these links already. If this fails, mend the code and not the test.
#[test]
fn a_seed_always_gives_the_same_problem() {
    let exercises = ["arithmetic", "huffman", "ppm", "lz77", "lzss", "lz78", "lzw"];
    let texts =
        exercises.map(|it| ["encode", "decode"].map(|mode| at(it, mode, 0).problem.text.clone()));
    let pinned = [
        ["acab", "accb"],
        ["eaaecaaabcaaedc", "ddababedbbbccbd"],
        ["cacbacaacbdab", "cccccbccbabba"],
        ["bbbcbbbbbccbbccbabab", "bdadadabababdbabbbab"],
        ["abbabbabbabcabcaaa", "cdcdcdadadadcdadad"],
        ["caaabccaaaccccaaa", "abababcabacabbabc"],
        ["acacacacabca", "cacacacbcaca"],
    ];
    assert_eq!(texts, pinned);
    assert_eq!(at("arithmetic", "encode", 0).sheet.givens[0].1, "a 0.3, b 0.3, c 0.4");
    assert_eq!(at("arithmetic", "decode", 0).sheet.givens[1].1, "100101001");
    assert_eq!(at("ppm", "decode", 0).sheet.answers[..4], ["b", "1/5", "a", "1/160"]);
}

/// As above.
#[test]
fn a_seed_always_gives_the_same_table_and_text() {
    for (exercise, mode, text, given) in [
        ("integer", "encode", "bcab", "a 5, b 4, c 1"),
        ("integer", "decode", "bcaa", "a 5, b 4, c 1"),
        ("shannon-fano", "encode", "daffebeea", "a 6, b 7, c 7, d 1, e 3, f 16"),
        ("shannon-fano", "decode", "aeacdcbcd", "a 16, b 7, c 2, d 3, e 7, f 5"),
        ("mtf", "encode", "aeecaeecba", "a, b, c, d, e"),
        ("mtf", "decode", "edcedbdcdd", "a, b, c, d, e"),
        ("bwt", "encode", "cbcbbba", "a, b, c"),
        ("bwt", "decode", "cacacab", "a, b, c"),
    ] {
        let Attempt { problem, sheet, .. } = at(exercise, mode, 0);
        assert_eq!((&*problem.text, &*sheet.givens[0].1), (text, given));
    }
}

#[test]
fn a_seeded_arithmetic_code_is_the_codecs_own() {
    for seed in SEEDS {
        let Attempt { problem, sheet, .. } = attempt("arithmetic", "encode", seed);
        let trace = encoded(open(&problem.demonstration()).leading_spec(), &problem.text);
        assert_eq!(sheet.answers[4], trace.bits.show(0..trace.bits.len()));
    }
}

#[test]
fn a_decoders_slip_gets_its_own_hint_too() {
    for (exercise, index, typed, expected) in [
        ("integer", 1, "a", "is [0, 31], and 54 is not in it"),
        ("integer", 5, "44", "You have read 6"),
        ("shannon-fano", 10, "aba", "Symbol 2 is wrong"),
        ("mtf", 1, "a", "did not swap"),
        ("mtf", 1, "e", "before “e” moved"),
        ("bwt", 0, "cccaaab", "put them in order"),
        ("bwt", 1, "0", "ends with the 1st “c”, but row 6 begins with the 3rd “c”"),
        ("bwt", 7, "bacacac", "backwards"),
    ] {
        let mut attempt = at(exercise, "decode", index);
        attempt.answer(typed);
        let is_apt = matches!(&attempt.feedback, Some(Feedback::Hint(it)) if it.contains(expected));
        assert!(is_apt, "{exercise}: {typed}: {:?}", attempt.feedback);
    }
}

#[test]
fn equivalent_answers_count() {
    let cases: [(_, _, _, &[&str]); 8] = [
        ("arithmetic", 1, "[0.18, 0.3)", &["(.18,.30]", "9/50 to 3/10", "0,18; 0,3", "18% - 30%"]),
        ("arithmetic", 4, "00110010", &["0011 0010", "0.00110010"]),
        ("ppm", 1, "1/2", &["0.5", "0,5", "2/4", " 50 % ", "1/4 × 2"]),
        ("ppm", 4, "−1", &["-1", "order −1"]),
        ("ppm", 5, "1/176", &["0.00568", "1/44 * 1/4"]),
        ("huffman", 1, "e + bd", &["db, E", "(b+d) and e"]),
        ("lz77", 0, "(–, 0, b)", &["0 0 b", "<-,0,'B'>", "(7, 0, b)"]),
        ("lzss", 4, "⟨6, 2⟩", &["6,2", "( 6 ; 2 )"]),
    ];
    for (exercise, index, spelled, typed) in cases {
        for typed in typed {
            let mut attempt = at(exercise, "encode", index);
            assert!(attempt.answer(typed), "{exercise}: {typed}: {:?}", attempt.feedback);
            assert_eq!(attempt.sheet.answers[index], spelled);
        }
    }
}

#[test]
fn a_wrong_answer_gets_a_hint_about_its_own_mistake() {
    for (exercise, index, typed, expected) in [
        ("arithmetic", 1, "[0.09, 0.18)", "the part of “b”"),
        ("arithmetic", 1, "[0.6, 1)", "in [0, 1)"),
        ("arithmetic", 1, "[0.18, 0.25)", "lower end is right"),
        ("arithmetic", 3, "[0.191, 0.202)", "without rounding"),
        ("arithmetic", 4, "0011", "stands for [0.1875, 0.25)"),
        ("arithmetic", 4, "001100011", "shorter code"),
        ("huffman", 1, "c + e", "weigh 6"),
        ("huffman", 1, "b + c", "Name two of these trees"),
        ("huffman", 3, "00", "one bit for each join"),
        ("huffman", 4, "0110", "“a” has 0"),
        ("ppm", 0, "2", "Nothing has followed"),
        ("ppm", 0, "0", "longer context"),
        ("ppm", 5, "1/4", "each escape"),
        ("ppm", 5, "0.0057", "three significant figures"),
        ("lz77", 4, "(4, 4, b)", "may run on"),
        ("lz77", 4, "(9, 2, a)", "outside the window"),
        ("lz77", 4, "(1, 2, a)", "From 1 back the text reads “c”"),
        ("lz77", 4, "(4, 5, b)", "The match is right"),
        ("lzss", 2, "<1, 1>", "not worth a pointer"),
        ("lz78", 0, "(5, a)", "no entry 5"),
        ("lzw", 6, "3", "a longer one fits"),
        ("lzw", 6, "2", "does not go on"),
        ("integer", 0, "[0, 31]", "the part of “a”"),
        ("integer", 0, "[32, 57]", "Take 1 from u"),
        ("integer", 1, "E1", "E1 needs u below 32"),
        ("integer", 2, "[0, 48]", "2u + 1"),
        ("integer", 5, "E2", "[26, 35]. It lies across the middle"),
        ("integer", 6, "[26, 35]", "after 1 rescaling"),
        ("shannon-fano", 0, "fcbaed", "order of the table"),
        ("shannon-fano", 0, "bfcaed", "“f” is likelier than “b”"),
        ("shannon-fano", 1, "f", "weigh 16 and 24"),
        ("shannon-fano", 1, "fa", "Keep the sorted order"),
        ("shannon-fano", 4, "011", "first cut gives the first bit"),
        ("shannon-fano", 12, "17/6", "all the symbols alike"),
        ("mtf", 1, "5", "Count from 0"),
        ("mtf", 2, "4", "before “e” moved"),
        ("mtf", 3, "2", "in the alphabet"),
        ("bwt", 0, "abbbbcc", "no rotation"),
        ("bwt", 2, "bbbacbc", "begins with “bb” too"),
        ("bwt", 7, "abbbbcc", "the first column"),
        ("bwt", 8, "7", "numbered from 0"),
    ] {
        let mut attempt = at(exercise, "encode", index);
        attempt.answer(typed);
        let is_apt = matches!(&attempt.feedback, Some(Feedback::Hint(it)) if it.contains(expected));
        assert!(is_apt, "{exercise}: {typed}: {:?}", attempt.feedback);
    }
}

#[test]
fn every_question_takes_its_own_answer_and_refuses_nonsense() {
    let (ones, nines) = ("1".repeat(150), "9".repeat(19));
    let (huge, token) = (format!("{nines}/1*{nines}"), "(4294967295, 4294967295, a)");
    let nonsense = ["", "1/0", "é", "((", "zz", "99", "(8, 99, a)", token, &huge, &ones];
    for mut attempt in (0..10).flat_map(every_kind) {
        while let Some(answer) = attempt.question().map(|it| it.answer.clone()) {
            for typed in nonsense {
                assert!(!attempt.answer(typed), "{}: {typed}", attempt.problem.title());
            }
            assert!(attempt.answer(&answer), "{}: {answer}", attempt.problem.title());
        }
    }
}

#[test]
fn only_a_first_try_scores_and_a_slip_of_notation_is_no_try() {
    let mut attempt = at("lzw", "encode", 0);
    for typed in ["?", "0", "aa", "ac"] {
        attempt.answer(typed);
    }
    attempt.reveal();
    assert_eq!(attempt.marks, [Grade::FirstTry, Grade::AfterHint, Grade::Revealed]);
    assert_eq!(attempt.score(), Score { right: 1, asked: 3, total: 13 });
    attempt.restart();
    assert_eq!(attempt.score(), Score { right: 0, asked: 0, total: 13 });
}

#[test]
fn nothing_is_shown_before_it_is_earned() {
    let shown = |attempt: &Attempt| -> Vec<String> {
        let rows = attempt.tables()[0].rows();
        let cells = rows.flat_map(|row| row.cells.into_iter().zip(row.marks));
        cells.filter(|it| !it.0.is_empty() && it.1 != ASKED).map(|it| it.0).collect()
    };
    assert!(shown(&at("lzw", "encode", 0)).is_empty());
    assert_eq!(shown(&at("lzw", "encode", 1)), ["0", "a", "3"]);
    let tape = |index| {
        String::from_iter(at("lzw", "decode", index).tape().into_iter().map(|it| it.symbol))
    };
    assert_eq!([0, 1, 2, 4].map(tape), ["", "c", "ca", "caca"]);
}

#[test]
fn the_key_has_every_answer_and_the_worksheet_none() {
    for Attempt { problem, sheet, .. } in every_kind(1) {
        let (text, is_decoding, problems) = (problem.text.clone(), problem.is_decoding, [problem]);
        let problems = problems.map(|it| Rc::into_inner(it).unwrap());
        let [blank, key] = [false, true].map(|is_key| worksheet(&problems, is_key));
        assert!(
            sheet.answers.iter().all(|answer| key.contains(&format!("answer\">{answer}</td>")))
        );
        assert!(!blank.contains("answer\">") && blank.contains(&text) != is_decoding);
    }
}

#[test]
fn a_problem_links_to_its_codec() {
    for Attempt { problem, .. } in every_kind(1) {
        let state = open(&problem.demonstration());
        assert_eq!(
            (&state.notes[..], &*text_in_sight(&state)),
            (&[][..], &*problem.text.to_string())
        );
        assert_eq!(state.is_decoding(), problem.is_decoding);
    }
}

/// As above.
#[test]
fn a_seed_always_gives_the_same_sums() {
    let answers =
        ["entropy", "pairs", "chain", "rans"].map(|it| at(it, "encode", 0).sheet.answers.join(" "));
    assert_eq!(
        answers,
        [
            "0.8625 2.737 2.3219 3.3219 1.6815 2.5842 0.9027",
            "0.9544 1.5462 2.3113 1.3568 0.7651 0.1893",
            "0.8667 0.1333 0.469 0.9341 0.531 0.5665",
            "3 6 48 193 770"
        ]
    );
}
