//! The most memory in use at once, on the largest text that is allowed.

use peak_alloc::PeakAlloc;
use surprisal::app::state::State;
use surprisal::compression::method::{Encoding, Status, registry};
use surprisal::compression::text::MAX_LENGTH;
use surprisal::{Spec, encode};

use crate::corpus::{Corpus, random_bytes};
use crate::measure::{Report, Target, seconds};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn check_peak(report: &mut Report, label: &str, job: impl FnOnce()) {
    HEAP.reset_peak_usage();
    let figures = format!("MB at most, in {:.0} s", seconds(job));
    report.check(label, &figures, HEAP.peak_usage() as f64 / 1e6, Target::AtMost(1000.0));
}

/// A text in the box is taken whole, unlike a file. As the Overview holds it: every family's encoder and trace, with a model at the cursor.
pub fn the_page(corpus: &Corpus, report: &mut Report) {
    // Words drawn at random, so that new contexts keep coming.
    let sample = String::from_utf8_lossy(&corpus.text().bytes).into_owned();
    let words = Vec::from_iter(sample.split_inclusive(' '));
    let mut random = fastrand::Rng::with_seed(1);
    let drawn = std::iter::repeat_with(|| words[random.usize(..words.len())]).flat_map(str::bytes);
    let text: std::rc::Rc<[u8]> = drawn.take(MAX_LENGTH).collect();

    check_peak(report, "16 MB of words in the text box", || {
        let state = State::default();
        let mut families = Vec::from_iter(registry::methods().map(|method| method.family));
        families.dedup();
        let running = families.into_iter().map(|family| {
            let mut encoding = Encoding::new(state.spec(family).clone());
            encoding.set_bytes(text.clone());
            while !encoding.work(10_000) {}
            let trace = encoding.trace.borrow();
            assert_eq!(trace.status, Status::Done);
            trace.probe_at(trace.symbols_after(usize::MAX)).map(|mut it| it.prediction());
            drop(trace);
            encoding
        });
        drop(Vec::from_iter(running));
    });
}

/// Random bytes make the most contexts and phrases.
pub fn each_method(_: &Corpus, report: &mut Report) {
    let text = random_bytes(MAX_LENGTH);
    // `rank` holds nothing but its model, and `grammar` refuses such a text.
    for method in registry::methods().filter(|method| !matches!(method.name, "rank" | "grammar")) {
        let spec = Spec::of(method);
        if spec.agreed_alphabet().unwrap().is_some_and(|alphabet| alphabet.is_bytes()) {
            let label = format!("{}, 16 MB at random", method.name);
            check_peak(report, &label, || drop(encode(&text, &spec).unwrap()));
        }
    }
}
