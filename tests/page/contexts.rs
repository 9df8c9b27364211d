//! What the Contexts view says and draws, against the codecs' own steps.

use surprisal::page::contexts::curves::Curves;
use surprisal::page::contexts::diagram::{Diagram, NODE_HEIGHT, Role};
use surprisal::page::contexts::escapes::{Fate, stages};
use surprisal::page::contexts::parse_tree::{grammar_of, parse_tree};
use surprisal::page::contexts::{Moment, examples, machine, searched, slots, tables, tally, trie};
use surprisal::page::{Look, link};
use surprisal::text::{Alphabet, primer};
use surprisal::{Spec, trace};

use crate::support::*;

fn moment(link: &str) -> Moment {
    Moment::at(&look(&format!("view=contexts&{link}"))).unwrap()
}

/// Each step of a link, on both sides.
fn every_step(link: &str) -> impl Iterator<Item = Look> {
    let steps = 0..=look(link).trace().steps.len();
    steps.flat_map(move |step| {
        ["encode", "decode"].map(|mode| look(&format!("{link}&step={step}&mode={mode}")))
    })
}

fn short_examples() -> impl Iterator<Item = String> {
    examples::ALL.iter().filter(|example| example.text().len() < 100).map(|example| example.link())
}

#[test]
fn the_factors_on_the_escape_path_multiply_to_what_was_coded() {
    for options in [
        "escape=a&exclusion=false",
        "escape=c&update=all",
        "primer=own&training=a+cad",
        "alphabet=characters",
    ] {
        for look in every_step(&format!(
            "view=contexts&method=ppm&order=3&{options}&text=abracadabra+é+abrad"
        )) {
            let moment = Moment::at(&look).unwrap();
            let Some(coded) = moment.probability else { continue };
            let mut product = 1.0;
            for stage in stages(&moment).unwrap() {
                let (Fate::Escaped(share) | Fate::Coded(share)) = stage.fate else { continue };
                product *= share.probability().value();
                let offered = stage.tally.0.iter().filter(|it| it.role != tally::Role::Excluded);
                assert!(
                    stage.order.is_none()
                        || offered.filter_map(|it| it.count).sum::<u64>() == share.total
                );
            }
            assert!((product / coded.value() - 1.0).abs() < 1e-12);
        }
    }
}

#[test]
fn only_the_counts_that_changed_are_marked() {
    // The last h is found at order 1, after “t”.
    for (update, expected) in [("exclusive", &[2, 1][..]), ("all", &[2, 1, 0])] {
        let moment = moment(&format!("method=ppm&order=2&update={update}&text=this_is_th"));
        let is_changed =
            |line: &tables::Line| line.tally.0.iter().any(|it| it.role == tally::Role::Changed);
        let changed = tables::tables(&moment, &[])
            .unwrap()
            .into_iter()
            .filter(|it| it.lines.iter().any(is_changed));
        assert_eq!(Vec::from_iter(changed.map(|table| table.order)), expected);
    }
}

#[test]
fn at_the_start_the_context_comes_from_the_primer() {
    let moment = moment("method=ppm&order=3&primer=own&training=wxyz&text=ab");
    assert_eq!(moment.show(&moment.context(3)), "yza");
}

#[test]
fn a_long_text_lists_few_contexts_but_always_the_current_or_the_wanted_one() {
    let mut state = link::read("view=contexts&method=ppm");
    state.text = primer::english().unwrap()[..900].into();
    let moment = Moment::at(&look_of(&state)).unwrap();
    let all = tables::tables(&moment, &[]).unwrap();
    assert!(
        all.iter().all(|it| it.lines.len() <= 120 && it.lines.iter().any(|line| line.is_current))
    );
    assert!(!all[0].prefix.is_empty());

    let search = searched(&moment.alphabet, "␣th");
    let found = tables::tables(&moment, &search).unwrap();
    assert!(
        !found[0].lines.is_empty()
            && found[0].lines.iter().all(|it| it.context.starts_with(&search))
    );
    assert_eq!(moment.show(&found[3].lines[0].context), "th");
}

#[test]
fn collisions_are_counted_and_uncounted() {
    // With two slots, a and c collide at the fourth symbol, and b and d at the fifth.
    let link = "view=contexts&method=markov&order=1&slots=2&symbols=abcd&text=abcdcb";
    let mut look = look(link);
    for (steps, shared) in [(6, 2), (4, 1), (3, 0), (5, 2)] {
        look.steps = steps;
        let listing = slots::listing(&Moment::at(&look).unwrap(), &[]).unwrap();
        assert_eq!(listing.summary, format!("2 of 2 slots in use, {shared} shared"));
        assert_eq!(listing.map.iter().filter(|&&tenants| tenants > 1).count(), shared);
    }
}

fn diagram(look: &Look) -> Option<Diagram> {
    match look.trace().spec.method().name {
        "grammar" => Some(parse_tree(look, &grammar_of(look)?).0),
        "finite-state" => Some(machine::running(&Moment::at(look)?)?.diagram),
        _ => Some(trie::trie(&Moment::at(look)?, &[])?.diagram),
    }
}

#[test]
fn no_two_boxes_of_a_diagram_overlap_and_none_is_cut_off() {
    let crowded = [
        "view=contexts&method=dynamic-context&m=16&growth=full&text=咖啡+abracadabra,+the+quick+brown+fox".into(),
        format!("view=contexts&method=grammar&text={}1", "(x-23)*".repeat(7)),
    ];
    let mut drawn = 0;
    for link in short_examples().chain(crowded) {
        for Diagram { nodes, width, height, .. } in
            every_step(&link).filter_map(|look| diagram(&look))
        {
            for (index, node) in nodes.iter().enumerate() {
                let (across, down) = (node.width() / 2.0, NODE_HEIGHT / 2.0);
                assert!(
                    (across..width - across).contains(&node.x)
                        && (down..height - down).contains(&node.y),
                    "{link}"
                );
                for other in &nodes[..index] {
                    let apart = (node.x - other.x).abs() > across + other.width() / 2.0;
                    assert!(apart || (node.y - other.y).abs() > NODE_HEIGHT, "{link}");
                }
            }
            drawn += 1;
        }
    }
    assert!(drawn > 500);
}

#[test]
fn the_parse_trees_leaves_are_the_text_so_far_and_its_costs_are_the_steps() {
    for link in short_examples().filter(|link| link.contains("method=grammar")) {
        for look in every_step(&link) {
            let (nodes, trace) = (diagram(&look).unwrap().nodes, look.trace());
            let leaves = nodes.iter().filter(|node| node.role == Role::Text);
            assert_eq!(
                String::from_iter(leaves.map(|node| &*node.label)),
                trace.reading.show(0..look.symbols())
            );
            assert!(
                nodes
                    .iter()
                    .filter_map(|node| node.cost)
                    .eq(trace.steps[..look.steps].iter().map(|it| it.cost()))
            );
        }
    }
}

#[test]
fn after_edits_the_curves_are_what_the_methods_cost() {
    let (alphabet, english) =
        (Alphabet::bytes().with_end_mark(true), primer::english().unwrap().as_bytes());
    let mut curves = Curves::new(&alphabet).unwrap();
    let text = [&english[..300], &english[..200]].concat();
    for version in [&english[..700], &text] {
        let symbols = alphabet.read(version).unwrap();
        let mut work = curves.follow(&symbols);
        while !work() {}
    }
    let markov = |order| Spec::new("markov").unwrap().with("order", order).unwrap();
    for (curve, spec) in
        curves.curves.iter().zip([Spec::new("ppm").unwrap()].into_iter().chain((0..=5).map(markov)))
    {
        let later: f64 =
            trace(&text, &spec).unwrap().steps[250..500].iter().map(|step| step.cost).sum();
        assert!((curve.lately(500) - later / 250.0).abs() < 1e-9, "{spec:?}");
    }
    assert!(Curves::new(&alphabet).unwrap().series().iter().all(|series| series.points.is_empty()));
}
