use surprisal::Spec;
use surprisal::app::runtime::{Job, Snapshot};
use surprisal::app::state::Cursor;
use surprisal::app::views::guess::turn::Turn;
use surprisal::app::views::guess::twin::FeedTwin;
use surprisal::app::views::guess::typed;
use surprisal::compression::chunked::Chunked;

use super::guessers;
use crate::support::{encoded, model_of, run};

/// A twin that is fed one list after another.
struct FedTwin {
    job: FeedTwin,
    cache: <FeedTwin as Job>::Cache,
    turns: Chunked<Turn>,
}

fn twin_of(spec: &Spec, text: &str) -> FedTwin {
    let snapshot = Snapshot::new(encoded(spec, text), Cursor::End, false).unwrap();
    let job = FeedTwin { spec: spec.clone(), model: model_of(&snapshot), ranks: Vec::new() };
    FedTwin { job, cache: Default::default(), turns: Chunked::default() }
}

fn text_of(twin: &mut FedTwin, ranks: &str) -> Vec<u8> {
    let fed = run(FeedTwin { ranks: typed::read(ranks), ..twin.job.clone() }, &mut twin.cache);
    twin.turns = fed.turns;
    fed.trace.reading.text().to_vec()
}

/// It guesses a, b, c and so on, whatever came before.
fn alphabetical() -> FedTwin {
    let spec = Spec::new("rank").unwrap().with("model", "uniform").unwrap();
    twin_of(&spec.with("alphabet", "letters").unwrap(), "")
}

#[test]
fn the_twin_turns_any_guessers_ranks_back_into_the_text() {
    let varied = guessers().into_iter().flat_map(|spec| {
        let others = [("alphabet", "characters"), ("alphabet", "letters")];
        let primed = spec.clone().with("primer", "own").and_then(|it| it.with("training", "a cab"));
        others
            .map(|(name, value)| spec.clone().with(name, value))
            .into_iter()
            .chain([primed, Ok(spec)])
    });
    for spec in varied.flatten() {
        for text in ["", "a", "abba, the café ☕ by the abbey, the café ☕ by the baker"] {
            let (sent, mut twin) = (encoded(&spec, text), twin_of(&spec, text));
            let found = text_of(&mut twin, &typed::write(&sent, usize::MAX));
            assert_eq!(found, sent.alphabet().write(&sent.symbols().to_vec()), "{spec:?}");
            assert!(text_of(&mut twin, "70000").is_empty(), "{spec:?}");
        }
    }
}

#[test]
fn an_edited_list_gives_what_a_new_twin_makes_of_it() {
    let twin = || twin_of(&Spec::new("rank").unwrap(), "");
    let (mut random, mut ranks, mut edited) = (fastrand::Rng::with_seed(3), Vec::new(), twin());
    for _ in 0..150 {
        let at = random.usize(..=ranks.len());
        match random.u8(..4) {
            0 if at < ranks.len() => _ = ranks.remove(at),
            1 => ranks.insert(at, random.u32(1..=257).to_string()),
            _ => ranks.insert(at, random.u32(1..4).to_string()),
        }
        let (typed, mut new) = (ranks.join(" "), twin());
        assert_eq!(text_of(&mut edited, &typed), text_of(&mut new, &typed));
        assert_eq!(edited.turns, new.turns);
    }
}

#[test]
fn ranks_may_be_spaced_in_any_way() {
    for ranks in ["3 1 2", "3,1,2", " 3 ,, 1\n\t02, ", "[3, 1; 2]", "3\u{a0}1 2"] {
        assert_eq!(text_of(&mut alphabetical(), ranks), b"cab", "{ranks}");
        assert_eq!(typed::mistake(ranks, 3, 27), None);
    }
}

#[test]
fn the_twin_stops_at_a_bad_rank_and_says_why() {
    for (bad, cause) in [
        ("x", "a rank is a whole number of guesses, such as 1 or 17"),
        ("-1", "a rank is a whole number of guesses, such as 1 or 17"),
        ("1.5", "a rank is a whole number of guesses, such as 1 or 17"),
        ("0", "the first guess has rank 1"),
        ("28", "the twin has only 27 symbols to guess"),
        ("99999999999999999999", "the twin has only 27 symbols to guess"),
    ] {
        let (ranks, mut twin) = (format!("1 2 3 4 5 6, {bad},7"), alphabetical());
        assert_eq!(text_of(&mut twin, &ranks), b"abcdef");
        let found = typed::mistake(&ranks, twin.turns.len(), 27).unwrap();
        assert_eq!(found.message, format!("Number 7 cannot be “{bad}”: {cause}."));
        assert_eq!([found.before, found.bad, found.after], ["… 2 3 4 5 6", bad, "7"]);
    }
}
