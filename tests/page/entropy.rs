//! The Entropy view, and what leads to it and from it.

use std::rc::Rc;

use surprisal::app::runtime::{Runtime, Scheduler};
use surprisal::app::state::settings::RATE;
use surprisal::app::state::{Action, Inputs, State, TextAction, link};
use surprisal::app::views::entropy::chart::{Area, ChartShape};
use surprisal::app::views::entropy::descriptor::{EntropyPanel, PANEL, TRUTH};
use surprisal::app::views::entropy::dragging::{dragged, nudged};
use surprisal::app::views::entropy::needs::{Finding, Lack, Subject, data};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::{codes, compare};
use surprisal::app::widgets::method_search::{SearchScope, search_ideas};
use surprisal::compression::method::common::PROBABILITIES;
use surprisal::compression::model::typed_table::TypedTable;
use surprisal::{Spec, trace};

use crate::support::*;

const WEATHER: &str = "probabilities=sun=0.55 cloud=0.25 rain=0.15 snow=0.05";

fn found_in(state: &State) -> Finding {
    assert_eq!(state.notes, [""; 0]);
    Finding::clone(&needed(state, |needs| data(needs).found))
}

fn subject(link: &str) -> Subject {
    found_in(&open(&format!("view=entropy&{link}"))).unwrap()
}

/// All that is written in the picture, under it, and on the sheet.
fn words(link: &str) -> String {
    let subject = subject(link);
    let shapes = subject.chart(Area { left: 0.0, top: 0.0, right: 820.0, bottom: 480.0 }).shapes;
    let drawn = shapes
        .into_iter()
        .filter_map(|it| if let ChartShape::Words { words, .. } = it { Some(words) } else { None });
    let worked = subject
        .working()
        .into_iter()
        .flat_map(|it| it.values)
        .map(|(name, value)| format!("{name}: {value}"));
    let formula = subject.formula();
    Vec::from_iter(
        drawn
            .chain([format!("{} {} {}", formula.sum, formula.result, formula.words)])
            .chain(worked),
    )
    .join("\n")
}

#[test]
fn each_panel_shows_the_right_answers_with_their_sums() {
    let joint = "1/8 1/16 1/16 1/4; 1/16 1/8 1/16 0; 1/32 1/32 1/16 0; 1/32 1/32 1/16 0";
    for (link, expected) in [
        (
            WEATHER,
            &[
                "H = 0.55 × 0.8625 + 0.25 × 2 + 0.15 × 2.737 + 0.05 × 4.3219 = 1.6010 bits",
                "Huffman's code: 1.6500",
                "= 1, all spent",
            ][..],
        ),
        (
            &format!("{WEATHER}&lengths=shannon"),
            &["Shannon's code: 1.7500", "1/2 + 1/4 + 1/8 + 1/32 = 29/32, 3/32 unspent"],
        ),
        (&format!("{WEATHER}&lengths=1,2,2,3"), &["overspent by 1/8"]),
        ("text=abracadabra", &["H = 5/11 × 1.1375 + 2/11", "Entropy 2.0404"]),
        ("text=ééé😀", &["Entropy 0.8113"]),
        (
            &format!("panel=wrong&{WEATHER}&believed=sun=0.2 cloud=0.2 rain=0.2 snow=0.4"),
            &["D(p‖q) 0.6709 = 2.2719 bits", "D(q‖p) = 0.9267"],
        ),
        ("panel=wrong&probabilities=1/2 1/2&believed=1 0", &["= ∞ bits", "costs infinitely much"]),
        (
            &format!("panel=pairs&joint={joint}"),
            &["H(X | Y) = 1.3750", "H(Y | X) = 1.6250", "= 2.0000 − 1.6250 = 3/8 = 0.3750 bits"],
        ),
        ("panel=pairs&text=abracadabra", &["H(Y | X) = 0.6000"]),
        (
            "panel=memory&chain=0.9 0.1; 0.3 0.7",
            &["3/4 × 0.469 + 1/4 × 0.8813 = 0.5721 bits", "Without memory 0.8113"],
        ),
    ] {
        let found = words(link);
        expected.iter().for_each(|it| assert!(found.contains(it), "{link} lacks {it}:\n{found}"));
    }
}

#[test]
fn the_real_coder_lands_on_the_cross_entropy() {
    let sample = |believed: &str| {
        needed(&open(&format!("view=entropy&panel=wrong&{WEATHER}&believed={believed}")), |needs| {
            data(needs).sample
        })
    };
    let coded = sample("1 1 1 2").unwrap();
    assert_eq!((coded.symbols, format!("{:.3}", coded.rate())), (10_000, "2.272".into()));
    assert_eq!(sample("1 1 1 0"), None);
}

#[test]
fn by_order_the_counted_entropy_falls_and_the_learning_coder_s_price_is_its_own() {
    let text = "the cat sat on the mat, and the rat sat on the cat";
    let Subject::Orders(orders) = subject(&format!("panel=memory&text={text}")) else { panic!() };
    assert!(
        orders.counted.is_sorted_by(|a, b| a.entropy >= b.entropy) && orders.counted.len() == 6
    );
    for (order, &bits) in orders.coded.iter().enumerate() {
        let spec = Spec::new("markov")
            .unwrap()
            .with("order", order)
            .unwrap()
            .with("alphabet", "characters")
            .unwrap();
        let steps = trace(text.as_bytes(), &spec.with("end", "length").unwrap()).unwrap().steps;
        assert_eq!(bits, steps[1..].iter().map(|it| it.bits.len()).sum::<usize>());
    }
    assert_eq!(found_in(&open("view=entropy&panel=pairs&text=a")), Err(Lack::ShortText));
}

#[test]
fn a_border_moves_between_its_two_neighbours_alone() {
    let table = |typed| TypedTable::read(typed).unwrap();
    let weather = table("sun=0.55 cloud=0.25 rain=0.15 snow=0.05");
    assert_eq!(dragged(&weather, 0, 0.403).written(), "sun=0.4, cloud=0.4, rain=0.15, snow=0.05");
    assert_eq!(dragged(&weather, 1, 7.0).written(), "sun=0.55, cloud=0.39, rain=0.01, snow=0.05");
    assert_eq!(nudged(&weather, 2, -1).written(), "sun=0.55, cloud=0.25, rain=0.14, snow=0.06");
    assert_eq!(dragged(&table("a=1/2 b=1/4 c=1/4"), 0, 0.25).written(), "a=1/4, b=1/2, c=1/4");
    assert_eq!(nudged(&table("a=1 b=1 c=1"), 0, 1).written(), "a=65/192, b=21/64, c=1/3");
}

#[test]
fn it_opens_on_tables_that_give_way_to_the_user_s_text_and_shares_their_table_with_codes() {
    let mut state = open("");
    show(&mut state, "entropy");
    assert!(state.inputs() == Inputs::Bare && state.string(TRUTH).starts_with("sun=0.55"));
    show(&mut state, "codes");
    assert_eq!(state.leading_spec().values().string(PROBABILITIES), "");

    let mut state = typed(state, "mine");
    show(&mut state, "entropy");
    state.apply(Action::set(PANEL, EntropyPanel::Pairs));
    assert_eq!(link::write(&state, None), "v=1&view=entropy&panel=pairs&text=mine");
    state.apply(Action::All(vec![
        Action::set(PANEL, EntropyPanel::Surprise),
        Action::set(TRUTH, "x=3 y=1".into()),
    ]));
    assert_eq!(link::write(&state, None), "v=1&view=entropy&probabilities=x%3D3+y%3D1");

    // Neither a bare link nor an example takes the table away.
    state.apply(Action::Load("view=entropy".into()));
    state.apply(Action::Visit(state.view.link_to(&state.view.examples[0])));
    assert!(state.string(TRUTH).starts_with("a=1/2"));
    let mut state = reloaded(&state);
    show(&mut state, "codes");
    assert_eq!(state.leading_spec().values().string(PROBABILITIES), "x=3 y=1");
}

#[test]
fn a_chain_s_rate_is_compare_s_line_until_the_sample_is_changed() {
    let Subject::Chain(chain) = subject("panel=memory&chain=0.9 0.1; 0.3 0.7") else { panic!() };
    let Subject::Orders(orders) = subject(&format!("panel=memory&text={}", chain.sample())) else {
        panic!()
    };
    assert!(
        (orders.paid(1) - chain.rate).abs() < 0.02 && (orders.paid(0) - chain.entropy).abs() < 0.02
    );

    let mut state = open("view=compare");
    state.apply(Action::All(vec![
        Action::Text(TextAction::Receive("0010".into())),
        Action::set(RATE, "0.5721".into()),
    ]));
    let line = |state: &State| {
        Runtime::new(Rc::new(Scheduler::new(|| 0.0)))
            .update(state, compare::needs::data)
            .source_rate
    };
    assert_eq!(
        [line(&reloaded(&state)), line(&open(&link::write(&state, None)))],
        [Some(0.5721); 2]
    );
    assert_eq!(line(&typed(state, "00101")), None);
}

#[test]
fn the_search_for_methods_finds_its_ideas() {
    let scope = SearchScope { views: VIEWS, view: VIEWS[0], family: None, may_leave: true };
    for (query, panel) in [
        ("entropy", "surprise"),
        ("KL", "wrong"),
        ("Kraft", "surprise"),
        ("mutual inf", "pairs"),
        ("entropy rate", "memory"),
    ] {
        let mut state = open("");
        state.apply(search_ideas(scope, query).remove(0).1);
        assert_eq!((state.view.title, &*state.settings.spelled(PANEL)), ("Entropy", panel));
    }
}

#[test]
fn a_code_of_one_s_own_encodes_and_decodes_even_if_it_is_no_prefix_code() {
    let coded = |code: &str, digits: &str| {
        let state = open(&format!("view=codes&text=abac&own={code}&own-digits={digits}"));
        let data = settle(&mut runtime(), &state, codes::needs::data);
        let codings =
            [data.check.unwrap().unwrap().encoded.unwrap(), data.decoded.unwrap().unwrap()];
        codings.map(|it| format!("{}: {}", it.lines.join(" or "), it.words))
    };
    assert_eq!(
        coded("a=1 b=00 c=01", "01 001"),
        ["1 00 1 01: In your code the text takes 6 bits.", "cba: That is their only reading."]
    );
    assert_eq!(coded("a=0 b=01 c=11", "01111")[1], "acc: That is their only reading.");
    assert_eq!(
        coded("a=0 b=01 c=10", "010")[1],
        "ac or ba: They can be read in more than one way."
    );
    assert_eq!(
        coded("a=0 b=10 c=110", "011")[1],
        "a: They end with 11, which is only the start of a codeword."
    );
    assert_eq!(coded("a=0 b=10 c=110", "0111")[1], "a: No codeword fits 111 at digit 2.");
}
