use std::cell::Cell;
use std::io::Write;
use std::process::{Command, Stdio};

use surprisal::Spec;
use surprisal::app::runtime::Needs;
use surprisal::app::runtime::measure::job::Measured;
use surprisal::app::runtime::measure::results::TrialResults;
use surprisal::app::runtime::measure::traits::TextTraits;
use surprisal::app::state::files::{Sample, Shared, WholeText};
use surprisal::app::views::compare::comparison::{Comparison, SortKey};
use surprisal::app::views::compare::lead::lead;
use surprisal::compression::method::registry;
use surprisal::compression::text::primer;
use surprisal::measure::compressor::Compressor;
use surprisal::measure::trial::{Measurement, Trial};

use crate::support::{open, runtime, settle, snapshot};

const PLAIN: TextTraits = TextTraits { is_binary: false, may_prime: true };

fn run(trial: &Trial, text: &[u8]) -> Result<Measurement, String> {
    let time = Cell::new(0.0);
    trial.run(text, &|| time.replace(time.get() + 10.0))
}

fn size(name: &str, text: &[u8]) -> Measurement {
    run(&Trial::size(&Compressor::named(name).unwrap(), usize::MAX), text).unwrap()
}

fn comparison(length: usize, traits: TextTraits) -> Comparison {
    Comparison::new(length, traits, [&Spec::new("ppm").unwrap(), &Spec::new("lzw").unwrap()], false)
}

fn sample(name: &str) -> Vec<u8> {
    (Sample::named(name).unwrap().bytes)().unwrap()
}

#[test]
fn every_method_either_decodes_or_says_why_it_does_not_apply() {
    let text = &primer::english().unwrap().as_bytes()[..300];
    let (comparison, mut results) = (comparison(text.len(), PLAIN), TrialResults::default());
    assert!(
        comparison.rows(&results, SortKey::Size, false).iter().all(|row| row.measurement.is_none())
    );
    comparison
        .trials()
        .into_iter()
        .for_each(|trial| results.record(trial.clone(), run(&trial, text)));

    let rows = comparison.rows(&results, SortKey::Size, true);
    let found = Vec::from_iter(rows.iter().map(|row| row.measurement.unwrap()));
    assert!(found.iter().all(|it| it.decodes) && found.is_sorted_by(|a, b| a.bits >= b.bits));
    assert!(rows.last().unwrap().compressor.is_primed());
    let refused = Vec::from_iter(comparison.refusals(&results).into_iter().map(|it| it.0.name()));
    assert_eq!(refused, ["bent-coin", "grammar", "integers", "typical-set"]);
    assert!(rows.len() > registry::methods().filter(|it| !it.runs_program()).count());
    let lengths = comparison.curve(&Compressor::Ppmd, &results).into_iter().map(|point| point.0);
    assert_eq!(Vec::from_iter(lengths), [4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 300.0]);

    results.outdate();
    assert!(
        comparison
            .rows(&results, SortKey::Size, true)
            .iter()
            .all(|row| !row.is_fresh && row.measurement.is_some())
    );
}

#[test]
fn the_real_tools_read_the_libraries_files() {
    let text = sample("code");
    for (compressor, tool) in [(Compressor::Gzip, "gzip"), (Compressor::Bzip2, "bzip2")] {
        let child =
            Command::new(tool).arg("-d").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child =
            child.unwrap_or_else(|error| panic!("cannot run {tool}: {error}; install it"));
        child.stdin.take().unwrap().write_all(&compressor.encode(&text).unwrap().bytes).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stdout == text, "{tool}");
    }
}

#[test]
fn a_compressor_survives_being_sent_by_name() {
    let odd =
        Spec::new("rank").and_then(|it| it.with("model", "markov")?.with("symbols", "a&b= é"));
    for compressor in
        comparison(0, PLAIN).compressors.into_iter().chain([Compressor::Method(odd.unwrap())])
    {
        assert_eq!(Compressor::named(&compressor.name()), Some(compressor));
    }
}

#[test]
fn characters_are_counted_whole_and_tables_apart() {
    let cut = run(&Trial::size(&Compressor::Ppmd, 5), "ééé".as_bytes()).unwrap();
    assert_eq!((cut.text_bytes, cut.characters, cut.entropy), (4, 2, 4.0));
    let huffman = size("huffman", b"abracadabra");
    assert_eq!(huffman.bits - huffman.table_bits, 23);
}

#[test]
fn no_method_is_primed_on_a_text_from_the_primer() {
    assert!(
        !comparison(0, TextTraits { may_prime: false, ..PLAIN })
            .compressors
            .iter()
            .any(Compressor::is_primed)
    );
}

#[test]
fn each_source_teaches_its_lesson() {
    let entropy = |name| Sample::named(name).unwrap().entropy_rate.unwrap()();
    assert!((entropy("sparse") * 1e6 / 8.0 - 10_100.0).abs() < 5.0);
    let laplace = size("laplace&alphabet=binary", &sample("sparse"));
    assert!((laplace.rate() / entropy("sparse") - 1.0).abs() < 0.03);

    let markov = sample("markov");
    assert!(
        (size("markov&order=1&alphabet=binary", &markov).rate() - entropy("markov")).abs() < 0.003
    );
    let lz78 =
        [10_000, 100_000, 1_000_000].map(|it| size("lz78&alphabet=binary", &markov[..it]).rate());
    assert!(lz78.is_sorted_by(|a, b| a > b) && lz78[2] > 1.2 * entropy("markov"));

    assert!(size("gzip -9", &sample("random")).rate() > 8.0);
    let twice = sample("twice");
    assert!(
        size("gzip -9", &twice).bits * 10 < size("gzip -9", &twice[..twice.len() / 2]).bits * 11
    );
}

#[test]
fn the_lead_runs_from_the_tables_to_the_difference_of_the_codes() {
    let [ours, theirs] =
        ["ppm", "huffman"].map(|it| snapshot(&format!("method={it}&text=abracadabra")));
    let (ours, theirs) = (ours.trace(), theirs.trace());
    let points = lead(ours, theirs, 4);
    assert_eq!(points[0], (0.0, theirs.table_bits() as f64));
    assert_eq!(points.last(), Some(&(11.0, theirs.bits.len() as f64 - ours.bits.len() as f64)));
}

#[test]
fn a_chosen_method_takes_the_row_of_one_that_only_ends_otherwise() {
    let chosen = Spec::new("ppm").unwrap().with("end", "length").unwrap();
    let other = Comparison::new(100, PLAIN, [&chosen, &Spec::new("lzw").unwrap()], false);
    assert!(other.compressors.contains(&Compressor::Method(chosen)));
    assert_eq!(other.compressors.len(), comparison(100, PLAIN).compressors.len());
}

#[test]
fn two_workers_do_every_trial_and_another_file_of_the_same_length_keeps_no_result() {
    let (state, mut runtime) = (open(""), runtime());
    let trial = |name| Trial::size(&Compressor::named(name).unwrap(), usize::MAX);
    let trials = ["fixed", "rle", "lzw"].map(trial);
    let file = |byte: u8| WholeText::File(Shared::new(vec![byte; 200_000]));
    let measure = |needs: &mut Needs, text: &WholeText, trials: &[Trial]| {
        Measured::of(needs, text.clone(), trials.into())
    };
    let (first, second) = (file(0), file(1));
    let all = settle(&mut runtime, &state, |needs| measure(needs, &first, &trials)).unwrap();
    assert_eq!((all.progress, all.results.measurement(&trials[0]).unwrap().bits), (1.0, 1_600_000));
    let one = settle(&mut runtime, &state, |needs| measure(needs, &second, &trials[..1])).unwrap();
    assert_eq!(trials.map(|it| one.results.outcome(&it).is_some()), [true, false, false]);
}
