//! The most memory in use at once, on the largest text that is allowed.

use std::rc::Rc;

use peak_alloc::PeakAlloc;
use surprisal::app::runtime::{Priority, Runtime, Scheduler};
use surprisal::app::state::{Action, Cursor, State};
use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::registry;
use surprisal::compression::text::{MAX_LENGTH, Text};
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
    let text = Text::from(&Vec::from_iter(drawn.take(MAX_LENGTH))[..]);

    check_peak(report, "16 MB of words in the text box", || {
        let mut state = State::new(VIEWS);
        state.apply(Action::Edit { text, cursor: Cursor::End });
        let mut runtime = Runtime::new(Rc::new(Scheduler::new(|| 0.0)));
        runtime.update(&state, surprisal::app::views::overview::needs::data);

        while runtime.scheduler().run_until(1.0, Priority::Idle) {
            runtime.update(&state, surprisal::app::views::overview::needs::data);
        }
    });
}

/// Random bytes make the most contexts and phrases.
pub fn each_method(_: &Corpus, report: &mut Report) {
    let text = random_bytes(MAX_LENGTH);
    // `rank` holds nothing but its model, `grammar` refuses such a text, and `gpt2` would take a day.
    for method in registry::methods()
        .filter(|method| !matches!(method.name, "rank" | "grammar" | "gpt2" | "own"))
    {
        let spec = Spec::of(method);
        if spec.agreed_alphabet().unwrap().is_some_and(|alphabet| alphabet.is_bytes()) {
            let label = format!("{}, 16 MB at random", method.name);
            check_peak(report, &label, || drop(encode(&text, &spec).unwrap()));
        }
    }
}
