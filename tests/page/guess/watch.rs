use surprisal::app::runtime::Snapshot;
use surprisal::app::state::Cursor;
use surprisal::app::views::guess::rank_counts::{CountRanks, RankCounts};
use surprisal::app::views::guess::recent::RecentTurns;
use surprisal::app::views::guess::sizes;
use surprisal::app::views::guess::turn::Turn;
use surprisal::app::widgets::guesses::rank_of;
use surprisal::compression::pause::block_on;
use surprisal::{Spec, encode};

use super::guessers;
use crate::support::{encoded, model_of, open, run, snapshot};

#[test]
fn the_bounds_are_shannons_formulas() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let (length, most) = (random.usize(1..60), random.u32(1..40));
        let ranks = Vec::from_iter((0..length).map(|_| random.u32(1..=most)));
        let q = |i| ranks.iter().filter(|&&rank| rank == i).count() as f64 / length as f64;
        let lower = (1..=most).map(|i| f64::from(i) * (q(i) - q(i + 1)) * f64::from(i).log2());
        let upper = (1..=most).map(q).filter(|&q| q > 0.0).map(|q| -q * q.log2());
        let counts = RankCounts::of(&ranks);
        assert!((counts.lower_bound() - lower.sum::<f64>()).abs() < 1e-9, "{ranks:?}");
        assert!((counts.upper_bound() - upper.sum::<f64>()).abs() < 1e-9, "{ranks:?}");
    }
}

#[test]
fn the_bounds_meet_for_even_ranks_and_cross_for_a_poor_guesser() {
    let even = RankCounts::of(&[1, 2, 3, 4]);
    assert_eq!(format!("{:.3} {:.3}", even.lower_bound(), even.upper_bound()), "2.000 2.000");
    assert!(!even.bounds_cross());
    let perfect = RankCounts::of(&[1, 1]);
    assert_eq!(format!("{:.3} {:.3}", perfect.lower_bound(), perfect.upper_bound()), "0.000 0.000");
    assert!(RankCounts::of(&[9, 9]).bounds_cross());
}

#[test]
fn the_histogram_reaches_as_far_as_the_alphabet() {
    let bars = |ranks: &[u32], size| {
        let bars = RankCounts::of(ranks).histogram(size);
        Vec::from_iter(bars.iter().map(|bar| format!("{}:{}", bar.label(), bar.count))).join(" ")
    };
    assert_eq!(bars(&[1, 2, 1], 2), "1:2 2:1");
    assert_eq!(bars(&[7, 8, 15, 16], 27), "1:0 2:0 3:0 4:0 5:0 6:0 7:1 8–15:2 16–27:1");
    assert!(bars(&[31, 32, 256], 256).ends_with("16–31:1 32+:2"));
}

#[test]
fn every_step_has_the_rank_that_the_list_of_guesses_gives_it() {
    for spec in guessers() {
        let snapshot =
            Snapshot::new(encoded(&spec, "abba abra, zabra cabba"), Cursor::End, false).unwrap();
        let ranks = Vec::from_iter(snapshot.trace().steps.iter().filter_map(rank_of));
        assert!(ranks.len() > 10, "{spec:?}");
        let (model, trace) = (model_of(&snapshot), snapshot.trace());
        let listed = trace.symbols().iter().enumerate().map(|(at, &symbol)| {
            let prediction = block_on(model.prediction(&trace.symbols().prefix(at)));
            prediction.rank(symbol, trace.alphabet().size()).unwrap()
        });
        assert_eq!(ranks, Vec::from_iter(listed), "{spec:?}");
        assert_eq!(Some(&last_turn(&snapshot).right), snapshot.trace().symbols().last());
    }
}

fn last_turn(snapshot: &Snapshot) -> Turn {
    let recent = block_on(RecentTurns::of((snapshot.clone(), Some(model_of(snapshot)))));
    recent.get(snapshot.symbols() - 1).unwrap().clone()
}

#[test]
fn a_symbol_that_is_sent_as_it_is_shows_only_the_guess_that_was_made() {
    let wrong = |text: &str| {
        last_turn(&snapshot(&format!("view=guess&method=last-successor&order=1&text={text}"))).wrong
    };
    assert_eq!((wrong("ab"), wrong("abac")), (vec![], vec![u32::from(b'b')]));
}

#[test]
fn a_turn_keeps_its_first_wrong_guesses() {
    let turn = last_turn(&snapshot("view=guess&method=rank&model=uniform&alphabet=letters&text=l"));
    assert_eq!((turn.rank, turn.right), (12, 11));
    assert_eq!(turn.first_wrong(8), (&[0, 1, 2, 3, 4, 5, 6, 7][..], 3));
}

#[test]
fn the_running_counts_follow_edits_moves_methods_and_damage() {
    let (mut random, mut running) = (fastrand::Rng::with_seed(2), Default::default());
    let methods = ["rank", "rank&model=static", "last-successor", "successor-rank&order=1"];
    let (mut text, mut method) = (String::new(), methods[0]);
    for _ in 0..400 {
        if random.u8(..10) == 0 {
            method = methods[random.usize(..methods.len())];
        }
        let at = random.usize(..=text.len());
        match random.u8(..4) {
            0 if at < text.len() => _ = text.remove(at),
            _ => text.insert(at, random.char('a'..='e')),
        }
        let rest = match random.u8(..4) {
            0 => format!("&step={}", random.usize(..=text.len())),
            1 => format!("&flip={}", random.usize(..=3 * text.len())),
            _ => String::new(),
        };
        let snapshot =
            snapshot(&format!("view=guess&method={method}&alphabet=letters&text={text}{rest}"));
        let ranks =
            Vec::from_iter(snapshot.trace().steps.range(0..snapshot.steps).filter_map(rank_of));
        assert_eq!(
            run(CountRanks(snapshot), &mut running),
            RankCounts::of(&ranks),
            "{method} {text}{rest}"
        );
    }
}

#[test]
fn the_rival_is_arithmetic_coding_from_the_same_knowledge() {
    let text = "the rain on the roof, the rain on the road";
    for (method, expected) in [("rank&order=3", "ppm"), ("successor-rank&order=3", "markov")] {
        let link = format!("view=guess&method={method}&text={text}");
        let rival = sizes::rival(open(&link).leading_spec());
        let expected = Spec::new(expected).unwrap().with("order", 3).unwrap();
        assert_eq!(rival, expected.with("end", "length").unwrap());

        let trace = encoded(&rival, text);
        let bits_at = |step| sizes::rival_bits(&trace, &snapshot(&format!("{link}&step={step}")));
        assert_eq!(bits_at(text.len()), Some(encode(text.as_bytes(), &rival).unwrap().bits));
        for step in 0..text.len() {
            let short_by = trace.cost_of(0..step) - bits_at(step).unwrap() as f64;
            assert!((-1e-6..2.0).contains(&short_by), "{method} at {step}: {short_by}");
        }
    }
}
