//! A lecturer's own problem: worked examples from books, refusals, and random tables and texts.

use std::rc::Rc;

use surprisal::app::views::practice::attempt::Attempt;
use surprisal::app::views::practice::problem::{EXERCISES, Problem, ProblemChoice};
use surprisal::app::views::practice::worksheet::worksheet;
use surprisal::compression::method::Named;
use surprisal::compression::pause::block_on;

use crate::diagram::{ROOMS, assert_tidy};
use crate::practice::attempt;
use crate::support::open;
use crate::support::text_in_sight;

/// `own` has settings without their "own-".
fn set(exercise: &str, mode: &str, own: &[(&str, &str)]) -> Result<Problem, String> {
    let mut link =
        form_urlencoded::Serializer::new(format!("view=practice&exercise={exercise}&mode={mode}"));
    link.extend_pairs(own.iter().map(|(name, value)| (format!("own-{name}"), value)));
    let state = open(&link.finish());
    // A table that can be read in two ways says so. Nothing else may be remarked on.
    assert!(
        state.notes.iter().all(|it| it.ends_with("offers the other reading.")),
        "{:?}",
        state.notes
    );
    block_on(ProblemChoice::of(&state.settings).set()).map_err(|error| error.to_string())
}

fn start(exercise: &str, mode: &str, own: &[(&str, &str)]) -> Attempt {
    Attempt::new(Rc::new(set(exercise, mode, own).unwrap()))
}

/// The answers whose questions begin so.
fn answers(attempt: &Attempt, prompt: &str) -> String {
    let questions = attempt.sheet.questions.iter().filter(|it| it.prompt.starts_with(prompt));
    Vec::from_iter(questions.map(|it| it.answer.as_str())).join(" ")
}

fn finish(mut attempt: Attempt, typed: &[&str]) {
    for typed in typed {
        assert!(attempt.answer(typed), "{typed}: {:?}", attempt.feedback);
    }
    assert!(attempt.question().is_none());
}

#[test]
fn arithmetic_problems_come_out_as_in_the_books() {
    let named = [("table", "a1=0.2, a2=0.3, a3=0.5"), ("text", "a1 a1 a3 a2 a3 a1")];
    assert!(
        answers(&start("arithmetic", "encode", &named), "What is the interval")
            .ends_with("[0.027, 0.0276)")
    );
    assert_eq!(answers(&start("arithmetic", "decode", &named), "Which symbol"), named[1].1);
    let counted = start("arithmetic", "encode", &[("text", "BILL GATES")]);
    assert!(answers(&counted, "What is the interval").ends_with("[0.2572167752, 0.2572167756)"));
    let thirds = start("arithmetic", "encode", &[("table", "x=1/3 y=2/3"), ("text", "yx")]);
    finish(thirds, &["[1/3, 1)", "3/9, 5/9", "011"]);

    let sayood = [("table", "a=37 b=38 c=25"), ("text", "abacabb"), ("bits", "9")];
    assert_eq!(
        answers(&start("integer", "encode", &sayood), "What are l and u after “"),
        "[0, 188] [139, 282] [22, 127] [406, 511] [88, 243] [291, 409] [158, 247]"
    );
    let digits = [("table", "1=40 2=1 3=9"), ("text", "1321")];
    assert_eq!(
        answers(&start("integer", "encode", &digits), "Which bits").replace(' ', ""),
        "1100010010000000"
    );
}

#[test]
fn a_table_alone_asks_for_its_code() {
    let fano = start("shannon-fano", "encode", &[("table", "A=15 B=7 C=6 D=6 E=5")]);
    finish(fano, &["a b c d e", "AB | CDE", "C", "00", "01", "10", "110", "111", "89/39"]);
    let huffman = start("huffman", "encode", &[("table", "a1=.15 a2=.04 a3=.26 a4=.05 a5=.5")]);
    let joins = ["a2 + a4", "a1 and a2a4", "A3, a1 a2 a4"];
    finish(huffman, &[&joins[..], &["000", "0010", "01", "0011", "1", "1.83"]].concat());
}

#[test]
fn the_other_exercises_take_a_text_with_its_alphabet_or_window() {
    let letters = [("text", "broood"), ("symbols", "abcdefghijklmnopqrstuvwxyz")];
    finish(start("mtf", "encode", &letters), &["1", "17", "15", "0", "0", "5"]);
    assert_eq!(
        answers(&start("bwt", "encode", &[("text", "banana$")]), "What is the last"),
        "annb$aa"
    );
    let window = |size| start("lzss", "encode", &[("text", "Ab Ab"), ("window", size)]);
    finish(window("3"), &["0 A", "0 b", "<0, _>", "3 2"]);
    finish(window("2"), &["0 a", "0 B", "<0, ␣>", "0 A", "0 b"]);
    finish(start("lz78", "decode", &[("text", "é é é")]), &["É", "_", "é ", "é"]);
}

#[test]
fn a_refusal_names_its_cause() {
    let long = "ab".repeat(100_000);
    let cases: [(_, &[(&str, &str)], _); 13] = [
        ("lzw", &[("text", &long)], "far too long"),
        ("lzw", &[("text", &long[..41])], "41 symbols, which is too long"),
        ("lzw", &[("text", "aaa")], "at least 2 different"),
        ("lzw", &[("text", "a\u{202e}b")], "U+202E"),
        ("mtf", &[("text", "abz"), ("symbols", "abc")], "“z” (character 3) is not in the alphabet"),
        (
            "huffman",
            &[("table", "a=1 b=2"), ("text", "abz")],
            "“z” (character 3) is not in the table",
        ),
        ("huffman", &[("table", "sun=1 rain=2"), ("text", "sun fog")], "“fog”"),
        ("huffman", &[("table", "a=0.5 b=0.4")], "add up to 0.9"),
        ("arithmetic", &[("table", "a=0.5 b=0.5")], "needs a text"),
        ("arithmetic", &[("table", "a=0.123 b=0.877"), ("text", "ababab")], "after 5 symbols"),
        ("integer", &[("table", "a=37 b=38 c=25"), ("text", "ab"), ("bits", "8")], "at least 9"),
        ("bwt", &[("text", "abab")], "only repeats “ab”"),
        ("ppm", &[("text", "ab")], "at least 3"),
    ];
    for (exercise, own, cause) in cases {
        let refusal = set(exercise, "encode", own).err().unwrap_or_default();
        assert!(refusal.contains(cause), "{cause}: {refusal}");
    }
}

#[test]
fn a_link_with_a_text_and_a_method_keeps_its_seeded_problem() {
    let link = "view=practice&exercise=lzw&seed=5&method=static&probabilities=a:1,b:1&text=abba";
    let problem = block_on(ProblemChoice::of(&open(link).settings).set()).unwrap();
    assert_eq!(problem.text, attempt("lzw", "encode", 5).problem.text);
    assert_eq!(
        (problem.subject(), problem.fingerprint()),
        ("LZW encoding, problem 5".into(), None)
    );
}

#[test]
fn each_own_problem_has_its_own_log() {
    let subject = |own: &[(&str, &str)]| set("lz77", "decode", own).unwrap().subject();
    let first = subject(&[("text", "abab")]);
    assert_eq!(first, subject(&[("text", "abab"), ("table", "not used")]));
    assert_ne!(first, subject(&[("text", "abba")]));
    assert_ne!(first, subject(&[("text", "abab"), ("window", "3")]));
}

#[test]
fn a_decoding_problem_does_not_show_its_text() {
    for exercise in EXERCISES.map(|it| it.topic.name()) {
        let attempt = start(exercise, "decode", &[("text", "banana")]);
        let cells = Vec::from_iter(attempt.tables().iter().flat_map(|it| it.rows()));
        let paper = worksheet(std::slice::from_ref(&attempt.problem), false);
        let shown =
            format!("{cells:?} {:?} {} {paper}", attempt.sheet.picture, attempt.problem.subject());
        let tape = String::from_iter(attempt.tape().into_iter().map(|it| it.symbol));
        // PPM's model has read the start already.
        assert_eq!(tape, if exercise == "ppm" { "ba" } else { "" });
        assert!(!shown.contains("banana"), "{exercise}");
    }
}

#[test]
fn typed_markup_stays_text_on_paper() {
    let problem =
        set("huffman", "encode", &[("table", "<img>=1 &lt=2 c=3"), ("text", "<img> c")]).unwrap();
    let key = worksheet(&[problem], true);
    assert!(key.contains("&lt;img&gt;") && key.contains("&amp;lt") && !key.contains("<img"));
}

fn random_names(random: &mut fastrand::Rng) -> Vec<String> {
    let pools = [
        "a b c d e n f g h i j k l m",
        "a A b B 0 1 2 é É ß 雨 😀 İ ␣",
        "+ | , ( ) < > ⟨ - – _ ␣ \" ' “ ‹ & = : % . □ \u{301} \t",
        "a1 a2 a10 a aa A1 rain and + 1 10 space <b> end averylongname",
    ];
    let mut names = Vec::from_iter(random.choice(pools).unwrap().split(' ').map(String::from));
    random.shuffle(&mut names);
    names.truncate(if random.u8(..8) == 0 { random.usize(1..15) } else { random.usize(2..6) });
    names
}

fn random_table(random: &mut fastrand::Rng, names: &[String]) -> String {
    let (style, largest) = (random.u8(..5), random.choice([3, 9, 40, 1 << 18]).unwrap());
    let mut counts = Vec::from_iter(names.iter().map(|_| random.u32(1..=largest)));
    if style == 2 {
        counts[0] += 100_u32.saturating_sub(counts.iter().sum());
    }
    let total: u32 = counts.iter().sum();
    let row = |(index, (name, count)): (usize, (&String, &u32))| match style {
        0 => String::new(),
        1 => format!("{name}={count}/{total} "),
        2 => format!("{name}=0.{count:02} "),
        3 => format!("{name}\t{}\n", 1 << index),
        _ => format!("{name}={count}, "),
    };
    names.iter().zip(&counts).enumerate().map(row).collect()
}

#[test]
fn any_table_and_text_is_refused_clearly_or_can_be_finished() {
    let (mut random, mut finished) = (fastrand::Rng::with_seed(1), [0; EXERCISES.len()]);
    let cases = 150 * std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap());
    for _ in 0..cases {
        let names = random_names(&mut random);
        let length = if random.u8(..4) == 0 { random.usize(1..45) } else { random.usize(1..9) };
        let text = String::from_iter((0..length).map(|_| random.choice(&names).unwrap().as_str()));
        let symbols = if random.bool() { names.concat() } else { String::new() };
        let numbers = [random.u32(..17) * random.u32(..2), random.u32(1..41), random.u32(2..41)];
        let ([bits, window, lookahead], table) =
            (numbers.map(|it| it.to_string()), random_table(&mut random, &names));
        let side = random.usize(1..8);
        let row = |_| Vec::from_iter((0..side).map(|_| random.u8(..9).to_string())).join(" ");
        let matrix = Vec::from_iter((0..side).map(row)).join("; ");
        let own = [
            ("joint", &*matrix),
            ("chain", &matrix),
            ("text", &text),
            ("table", &table),
            ("symbols", &symbols),
            ("bits", &bits),
            ("window", &window),
            ("lookahead", &lookahead),
        ];
        for (exercise, finished) in EXERCISES.iter().zip(&mut finished) {
            let (exercise, mode) =
                (exercise.topic.name(), random.choice(["encode", "decode"]).unwrap());
            let case = format!("{exercise} {mode} {own:?}");
            let mut attempt = match set(exercise, mode, &own) {
                Ok(problem) => Attempt::new(Rc::new(problem)),
                Err(refusal) => {
                    // It speaks of what was typed, and not of the method's parameters.
                    let places = [
                        "text",
                        "table",
                        "chain",
                        "alphabet",
                        "name",
                        "symbol",
                        "character",
                        "registers",
                    ];
                    let is_clear = places.iter().any(|it| refusal.contains(it))
                        && !refusal.contains("“probabilities”");
                    assert!(is_clear, "{case}: {refusal}");
                    continue;
                }
            };
            while let Some(answer) = attempt.question().map(|it| it.answer.clone()) {
                // Another question's answer is the likeliest thing to upset a hint.
                let other = random.choice(&attempt.sheet.answers).unwrap().clone();
                assert!(
                    attempt.answer(&other) || attempt.answer(&answer),
                    "{case}: {answer}: {:?}",
                    attempt.feedback
                );
            }
            assert_tidy(&attempt.sheet.picture.fitted(ROOMS[1]).0);
            let watched = open(&attempt.problem.demonstration());
            assert_eq!(
                (&watched.notes[..], text_in_sight(&watched)),
                (&[][..], attempt.problem.text.clone()),
                "{case}"
            );
            assert!(attempt.problem.seed.is_none() && !attempt.marks.is_empty(), "{case}");
            *finished += 1;
        }
    }
    assert!(finished.iter().all(|&count| count > cases / 5), "{finished:?}");
}
