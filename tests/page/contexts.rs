//! What the Contexts view says and draws, against the codecs' own steps.

use surprisal::app::runtime::Snapshot;
use surprisal::app::views::contexts::counts::CountRole;
use surprisal::app::views::contexts::curves::Learn;
use surprisal::app::views::contexts::descriptor::VIEW;
use surprisal::app::views::contexts::escape_bars::escape_bars;
use surprisal::app::views::contexts::escapes::{OrderOutcome, order_steps};
use surprisal::app::views::contexts::model_step::{ModelStep, searched};
use surprisal::app::views::contexts::parse_tree::parse_tree;
use surprisal::app::views::contexts::{machine, slots, tables, trie};
use surprisal::app::widgets::diagram::{Diagram, NODE_HEIGHT, NodeRole};
use surprisal::app::widgets::sentence::rule::grammar_of;
use surprisal::compression::model::Probe;
use surprisal::compression::text::{Alphabet, primer};
use surprisal::{Spec, trace};

use crate::support::{model_of, open, run, snapshot, snapshot_of, typed};

fn model_step(link: &str) -> ModelStep {
    ModelStep::at(&snapshot(&format!("view=contexts&{link}")))
}

fn probe(snapshot: &Snapshot) -> Probe {
    Probe::new(model_of(snapshot).origin())
}

/// Each step of a link, on both sides.
fn every_step(link: &str) -> impl Iterator<Item = Snapshot> {
    let steps = 0..=snapshot(link).trace().steps.len();
    steps.flat_map(move |step| {
        ["encode", "decode"].map(|mode| snapshot(&format!("{link}&step={step}&mode={mode}")))
    })
}

fn short_examples() -> impl Iterator<Item = String> {
    VIEW.examples
        .iter()
        .filter(|example| example.text().len() < 100 && !example.method().unwrap().takes_images())
        .map(|example| VIEW.link_to(example))
}

#[test]
fn the_factors_on_the_escape_path_multiply_to_what_was_coded() {
    for options in [
        "escape=a&exclusion=false",
        "escape=c&update=all",
        "primer=own&training=a+cad",
        "alphabet=characters",
    ] {
        for snapshot in every_step(&format!(
            "view=contexts&method=ppm&order=3&{options}&text=abracadabra+é+abrad"
        )) {
            let model_step = ModelStep::at(&snapshot);
            let Some(coded) = model_step.probability else { continue };
            let (stages, mut product) =
                (order_steps(&model_step, &mut probe(&snapshot)).unwrap(), 1.0);
            let mut drawn = 1.0;
            for bar in escape_bars(&model_step, &stages) {
                let ends = (bar.parts[0].range.start, bar.parts[bar.parts.len() - 1].range.end);
                assert_eq!(ends, (0.0, 1.0), "{options}");
                let chosen = &bar.parts.iter().find(|it| it.role != NodeRole::Plain).unwrap().range;
                drawn *= chosen.end - chosen.start;
            }
            assert!((drawn / coded.value() - 1.0).abs() < 1e-9, "{options}");
            for stage in stages {
                let (OrderOutcome::Escaped(share) | OrderOutcome::Coded(share)) = stage.outcome
                else {
                    continue;
                };
                product *= share.probability().value();
                let offered = stage.count_list.0.iter().filter(|it| it.role != CountRole::Excluded);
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
        let model_step = model_step(&format!("method=ppm&order=2&update={update}&text=this_is_th"));
        let is_changed = |line: &tables::ContextRow| {
            line.count_list.0.iter().any(|it| it.role == CountRole::Changed)
        };
        let changed = tables::tables(&model_step, &mut probe(&model_step.snapshot), &[])
            .unwrap()
            .into_iter()
            .filter(|it| it.lines.iter().any(is_changed));
        assert_eq!(Vec::from_iter(changed.map(|table| table.order)), expected);
    }
}

#[test]
fn at_the_start_the_context_comes_from_the_primer() {
    let model_step = model_step("method=ppm&order=3&primer=own&training=wxyz&text=ab");
    assert_eq!(model_step.show(&model_step.context(3)), "yza");
}

#[test]
fn a_long_text_lists_few_contexts_but_always_the_current_or_the_wanted_one() {
    let state = typed(open("view=contexts&method=ppm"), &primer::english().unwrap()[..900]);
    let model_step = ModelStep::at(&snapshot_of(&state));
    let all = tables::tables(&model_step, &mut probe(&model_step.snapshot), &[]).unwrap();
    assert!(
        all.iter().all(|it| it.lines.len() <= 120 && it.lines.iter().any(|line| line.is_current))
    );
    assert!(!all[0].prefix.is_empty());

    let search = searched(&model_step.alphabet, "␣th");
    let found = tables::tables(&model_step, &mut probe(&model_step.snapshot), &search).unwrap();
    assert!(
        !found[0].lines.is_empty()
            && found[0].lines.iter().all(|it| it.context.starts_with(&search))
    );
    assert_eq!(model_step.show(&found[3].lines[0].context), "th");
}

#[test]
fn collisions_are_counted_and_uncounted() {
    // With two slots, a and c collide at the fourth symbol, and b and d at the fifth.
    let link = "view=contexts&method=markov&order=1&slots=2&symbols=abcd&text=abcdcb";
    let mut snapshot = snapshot(link);
    let mut probe = probe(&snapshot);
    for (steps, shared) in [(6, 2), (4, 1), (3, 0), (5, 2)] {
        snapshot.steps = steps;
        let listing = slots::listing(&ModelStep::at(&snapshot), &mut probe, &[]).unwrap();
        assert_eq!(listing.summary, format!("2 of 2 slots in use, {shared} shared"));
        assert_eq!(listing.map.iter().filter(|&&tenants| tenants > 1).count(), shared);
    }
}

fn diagram(snapshot: &Snapshot) -> Option<Diagram> {
    match snapshot.trace().spec.method().name {
        "grammar" => Some(parse_tree(snapshot, &grammar_of(snapshot)?).0),
        "finite-state" => {
            Some(machine::machine_step(&ModelStep::at(snapshot), &mut probe(snapshot))?.diagram)
        }
        _ => Some(trie::trie(&ModelStep::at(snapshot), &mut probe(snapshot), &[])?.diagram),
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
            every_step(&link).filter_map(|snapshot| diagram(&snapshot))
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
        for snapshot in every_step(&link) {
            let (nodes, trace) = (diagram(&snapshot).unwrap().nodes, snapshot.trace());
            let leaves = nodes.iter().filter(|node| node.role == NodeRole::Text);
            assert_eq!(
                String::from_iter(leaves.map(|node| &*node.label)),
                trace.reading.show(0..snapshot.symbols())
            );
            assert!(
                nodes
                    .iter()
                    .filter_map(|node| node.cost)
                    .eq(trace.steps.range(0..snapshot.steps).map(|it| it.cost()))
            );
        }
    }
}

#[test]
fn after_edits_the_curves_are_what_the_methods_cost() {
    let (alphabet, english) =
        (Alphabet::bytes().with_end_mark(true), primer::english().unwrap().as_bytes());
    let mut cache = None;
    let mut learn = |text: &[u8]| {
        let text = text.iter().map(|&byte| byte.into()).collect();
        run(Learn { alphabet: alphabet.clone(), text }, &mut cache).unwrap()
    };
    let text = [&english[..300], &english[..200]].concat();
    learn(&english[..700]);
    let curves = learn(&text);
    let markov = |order| Spec::new("markov").unwrap().with("order", order).unwrap();
    for (curve, spec) in
        curves.curves.iter().zip([Spec::new("ppm").unwrap()].into_iter().chain((0..=5).map(markov)))
    {
        let later: f64 =
            trace(&text, &spec).unwrap().steps[250..500].iter().map(|step| step.cost).sum();
        assert!((curve.lately(500) - later / 250.0).abs() < 1e-9, "{spec:?}");
    }
    assert!(learn(b"").series().iter().all(|series| series.points.is_empty()));
}
