//! No method may slow down as its input grows, whatever the input.

use surprisal::compression::method::registry;
use surprisal::{Spec, decode, encode};

use crate::corpus::{Corpus, random_bytes};
use crate::measure::{Report, Target, race};

const LONG: usize = 100_000;

pub fn ten_times_the_input(corpus: &Corpus, report: &mut Report) {
    let inputs = [
        ("text", corpus.text().bytes[..LONG].to_vec()),
        ("one letter", vec![b'a'; LONG]),
        ("random", random_bytes(LONG)),
    ];
    // GPT-2 would take hours. Its work for a byte is bounded by its window of 1,024 tokens.
    for method in registry::methods().filter(|method| !method.is_remote()) {
        let spec = Spec::of(method);
        let (mut figures, mut worst) = (Vec::new(), 0.0);
        for (name, input) in &inputs {
            // Each tenth in turn: one short input, repeated, would be learned by the branch predictor.
            let tenths = Vec::from_iter(input.chunks(LONG / 10).map(|part| fitted(&spec, part)));
            let whole = fitted(&spec, input);
            let round_trip = |text| _ = decode(&encode(text, &spec).unwrap(), &spec).unwrap();
            let (all, long) =
                race(5, || tenths.iter().for_each(|it| round_trip(it)), || round_trip(&whole));
            let short = all / 10.0;
            figures.push(format!("{name} ×{:.1}", long / short));
            worst = f64::max(worst, long / short);
        }
        let label = format!("{}, 10 KB to 100 KB", method.name);
        report.check(&label, &figures.join(", "), worst, Target::AtMost(15.0));
    }
}

/// The input itself, or for a method that takes only some texts, one of those made from it.
fn fitted(spec: &Spec, input: &[u8]) -> Vec<u8> {
    if spec.method().name == "grammar" {
        let terms =
            input.chunks(2).map(|pair| [b"+*"[usize::from(pair[0] % 2)], b'0' + pair[0] % 10]);
        return terms.flatten().skip(1).collect();
    }
    if spec.method().name == "integers" {
        return input
            .iter()
            .flat_map(|&byte| format!("{} ", u32::from(byte) + 1).into_bytes())
            .collect();
    }
    match spec.agreed_alphabet().unwrap() {
        Some(alphabet) if !alphabet.is_bytes() => {
            let symbols = input.iter().map(|&byte| u32::from(byte) % alphabet.size());
            alphabet.write(&Vec::from_iter(symbols))
        }
        _ => input.to_vec(),
    }
}
