use std::rc::Rc;

use by_address::ByAddress;
use surprisal::app::runtime::Snapshot;
use surprisal::app::state::{Action, Cursor};
use surprisal::app::views::intervals::bars;
use surprisal::app::views::intervals::captions::balance;
use surprisal::app::views::intervals::messages::Messages;
use surprisal::app::views::intervals::numerals::Numerals::ShortFractions;
use surprisal::app::views::intervals::samples::DrawSamples;
use surprisal::app::views::intervals::steps::{Narrow, Narrowings};
use surprisal::app::widgets::zoom::choice::action_for_box;
use surprisal::compression::chunked::Chunked;
use surprisal::compression::coder::messages::decode_messages;
use surprisal::compression::model::Probe;
use surprisal::compression::pause::block_on;

use crate::support::{model_of, needed, open, run, snapshot, snapshot_of};

fn narrowings(snapshot: &Snapshot) -> Narrowings {
    run(Narrow(snapshot.clone(), model_of(snapshot)), &mut None)
}

#[test]
fn the_bent_coins_table_has_the_worked_values_on_both_sides() {
    for mode in ["encode", "decode"] {
        let snapshot = snapshot(&format!("method=bent-coin&text=bbba&step=5&mode={mode}"));
        let narrowings = narrowings(&snapshot);
        let ends = Vec::from_iter(
            (0..5)
                .map(|step| narrowings.get(step).unwrap().interval(ShortFractions)[..2].join(" ")),
        );
        assert_eq!(
            ends,
            [
                "17/40 17/20",
                "1309/2400 629/800",
                "19091/32000 6001/8000",
                "0.596594 0.622694",
                "0.618779 0.622694"
            ]
        );
        assert_eq!(narrowings.get(1).unwrap().share(ShortFractions), ["17/60", "17/20", "17/30"]);
    }
    let finished = snapshot("method=bent-coin&text=bbba&step=5");
    assert_eq!(
        balance(&finished),
        "P = 0.00392, so 7.997 bits of information; the code has 9 bits."
    );
}

#[test]
fn pending_bits_do_not_shift_the_ends() {
    let snapshot = snapshot("method=uniform&symbols=abc&text=bbbbb&end=length");
    let last = narrowings(&snapshot).get(4).unwrap().clone();
    assert!(last.after.pending > 4);
    assert_eq!(last.interval(ShortFractions), ["121/243", "122/243", "1/243"]);
}

#[test]
fn each_bar_is_the_chosen_part_of_the_last() {
    let snapshot = snapshot("method=static&probabilities=a=1/2,b=1/4,c=1/4&text=bac");
    let narrowings = ByAddress(Rc::new(narrowings(&snapshot)));
    let bars =
        block_on(bars::bars((snapshot.clone(), model_of(&snapshot), narrowings, String::new())));
    assert_eq!(
        Vec::from_iter(bars.iter().map(|bar| bar.ends.join(" "))),
        ["0 1", "1/2 3/4", "1/2 5/8", "19/32 5/8"]
    );
    assert_eq!(bars[0].parts.iter().find(|part| part.chosen.is_some()).unwrap().extent, 0.5..0.75);
}

#[test]
fn samples_have_the_models_probabilities() {
    let snapshot = snapshot("method=static&probabilities=a=0.7,b=0.2,end=0.1&text=");
    let mut text = String::new();
    for seed in 0..60 {
        let found = run(
            DrawSamples(snapshot.trace().spec.clone(), snapshot.trace().tables(), seed),
            &mut (),
        );
        text.extend(found.iter().map(|sample| sample.text.as_str()));
    }
    for (symbol, expected) in [('a', 0.7), ('b', 0.2), ('□', 0.1)] {
        let share = text.matches(symbol).count() as f64 / text.chars().count() as f64;
        assert!((share - expected).abs() < 0.02, "{symbol}: {share}");
    }
}

#[test]
fn kept_messages_decode_and_reset_ones_equal_codes_of_their_own() {
    let lines = ["meet me at the station", "meet me at six", "at the station at six"];
    let state = open(&format!("method=ppm&text={}", lines.join("%0A")));
    let (snapshot, messages) = (snapshot_of(&state), needed(&state, Messages::of));
    let (trace, messages) = (snapshot.trace(), Result::as_ref(&messages).unwrap());

    let own = lines.map(|line| surprisal::encode(line.as_bytes(), &trace.spec).unwrap().bits);
    assert_eq!(Vec::from_iter(messages.sent.iter().map(|it| it.reset)), own);
    assert!(messages.shared_code.len() < own.iter().sum());
    let mut model = Probe::new(model_of(&snapshot).origin());
    let decoded = decode_messages(&messages.shared_code, 256, &mut model).unwrap();
    assert_eq!(
        Vec::from_iter(decoded.iter().map(|it| trace.alphabet().write(it))),
        lines.map(str::as_bytes)
    );
}

#[test]
fn choosing_a_box_writes_it_and_back_restores_what_that_replaced() {
    let after = |symbols: &[u32]| {
        let mut state = open("method=ppm&alphabet=letters&text=AB");
        let landmarks = state.landmarks;
        state.apply(
            action_for_box(&snapshot_of(&state), &state.text, symbols.iter().copied().collect())
                .unwrap(),
        );
        (state.text.to_string(), state.cursor, state.landmarks - landmarks)
    };
    assert_eq!(after(&[0, 1, 2, 3]), ("ABcd".into(), Cursor::End, 0));
    assert_eq!(after(&[0]), ("AB".into(), Cursor::Offset(1), 0));
    assert_eq!(after(&[0, 1, 27]), ("AB".into(), Cursor::Step(3), 0));
    assert_eq!(after(&[0, 25]), ("Az".into(), Cursor::End, 1));
}

#[test]
fn a_box_chosen_in_the_picture_of_an_older_edit_writes_nothing() {
    let mut state = open("method=ppm&alphabet=letters&text=ab");
    let late =
        action_for_box(&snapshot_of(&state), &state.text, Chunked::from_iter([0, 25])).unwrap();
    state.apply(Action::Edit { text: "ab, and more".into(), cursor: Cursor::End });
    state.apply(late);
    assert_eq!(state.text, "ab, and more".into());
}

#[test]
fn a_chosen_name_stands_apart_from_the_one_before() {
    let mut state = open("method=static&probabilities=s=1 ss=1&text=s");
    state.apply(
        action_for_box(&snapshot_of(&state), &state.text, Chunked::from_iter([0, 0, 1])).unwrap(),
    );
    assert_eq!(state.text, "s s ss".into());
}

#[test]
fn a_bars_long_ends_keep_the_digits_that_tell_them_apart() {
    let short = |ends: [&str; 2]| {
        bars::Bar { ends: ends.map(String::from), parts: vec![], taken: None, number: None }
            .short_ends(8)
    };
    assert_eq!(short(["0.618779", "0.622694"]), ["0.618779", "0.622694"]);
    assert_eq!(short(["0.70312995584", "0.70341230576"]), ["0.703129…", "0.703412…"]);
    assert_eq!(short(["0.70312345195584", "0.70312345230576"]), ["…5195584", "…5230576"]);
    assert_eq!(short(["0.6", "0.600000001234567891"]), ["…0000000", "…0123456…"]);
    assert_eq!(short(["0.9999999999", "1"]), ["0.999999…", "1"]);
    assert_eq!(short(["121/243", "122/243"]), ["121/243", "122/243"]);
}
