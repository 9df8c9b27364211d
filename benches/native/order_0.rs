//! The coders with no context: beside `ppm`, which does far more, and beside constriction's.

use constriction::stream::model::DefaultContiguousCategoricalEntropyModel as Categorical;
use constriction::stream::queue::DefaultRangeEncoder;
use constriction::stream::stack::DefaultAnsCoder;
use constriction::stream::{Decode, Encode};
use surprisal::{decode, encode};

use crate::corpus::Corpus;
use crate::measure::{Report, Target, megabytes_a_second, race, spec};

const ROUNDS: usize = 15;

pub fn order_0_speed(corpus: &Corpus, report: &mut Report) {
    let (text, ppm) = (&corpus.text().bytes, spec("ppm&order=5"));
    let speed = |time| megabytes_a_second(text.len(), time);
    let ppm_code = encode(text, &ppm).unwrap();
    for method in ["uniform", "static", "laplace"] {
        let ours = spec(method);
        let code = encode(text, &ours).unwrap();
        let encoding = race(ROUNDS, || encode(text, &ours), || encode(text, &ppm));
        let decoding = race(ROUNDS, || decode(&code, &ours), || decode(&ppm_code, &ppm));
        for (verb, (time, ppm_time)) in [("encodes", encoding), ("decodes", decoding)] {
            let figures = format!("{:.1} MB/s; time over ppm's", speed(time));
            report.check(
                &format!("{method} {verb}"),
                &figures,
                time / ppm_time,
                Target::AtMost(0.5),
            );
        }
    }

    // Like ours, its encoders count the text first.
    let model = || {
        let mut counts = [0.0_f64; 256];
        text.iter().for_each(|&byte| counts[usize::from(byte)] += 1.0);
        Categorical::from_floating_point_probabilities_fast(&counts, None).unwrap()
    };
    let symbols = || text.iter().map(|&byte| usize::from(byte));
    let range_coded = || {
        let mut coder = DefaultRangeEncoder::new();
        coder.encode_iid_symbols(symbols(), &model()).unwrap();
        coder
    };
    let ans_coded = || {
        let mut coder = DefaultAnsCoder::new();
        coder.encode_iid_symbols_reverse(symbols(), &model()).unwrap();
        coder
    };
    let (known, mut range_code, ans_code) = (model(), range_coded(), ans_coded());
    let bytes = |found: &mut dyn Iterator<Item = usize>| assert!(found.eq(symbols()));
    let (arithmetic, rans) = (spec("static"), spec("rans"));
    let [arithmetic_code, rans_code] = [&arithmetic, &rans].map(|it| encode(text, it).unwrap());
    let range_decoded =
        || bytes(&mut range_code.decoder().decode_iid_symbols(text.len(), &known).flatten());
    let ans_decoded =
        || bytes(&mut ans_code.as_decoder().decode_iid_symbols(text.len(), &known).flatten());
    for (label, peer, (ours, theirs)) in [
        ("static encodes", "range coder", race(ROUNDS, || encode(text, &arithmetic), range_coded)),
        (
            "static decodes",
            "range coder",
            race(ROUNDS, || decode(&arithmetic_code, &arithmetic), range_decoded),
        ),
        ("rans encodes", "ANS", race(ROUNDS, || encode(text, &rans), ans_coded)),
        ("rans decodes", "ANS", race(ROUNDS, || decode(&rans_code, &rans), ans_decoded)),
    ] {
        println!(
            "  {label:<36} {:.1} MB/s, constriction's {peer} {:.1} MB/s",
            speed(ours),
            speed(theirs)
        );
    }
    for (label, times) in [
        ("rans encodes", race(ROUNDS, || encode(text, &rans), || encode(text, &arithmetic))),
        (
            "rans decodes",
            race(ROUNDS, || decode(&rans_code, &rans), || decode(&arithmetic_code, &arithmetic)),
        ),
    ] {
        report.speeds(label, "static", text.len(), times, 1.0);
    }
}
