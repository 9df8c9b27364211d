//! From a seed to a problem.

use std::cell::RefCell;
use std::rc::Rc;

use super::rng::ProblemRng;
use super::sheet::Sheet;
use super::{arithmetic, huffman, phrases, ppm, window};
use crate::app::state::{State, View};
use crate::compression::method::{Decoding, Encoding, Spec, Trace};

pub const EXERCISES: [&Exercise; 7] = [
    &arithmetic::EXERCISE,
    &huffman::EXERCISE,
    &ppm::EXERCISE,
    &window::LZ77,
    &window::LZSS,
    &phrases::LZ78,
    &phrases::LZW,
];

pub struct Exercise {
    pub name: &'static str,
    pub title: &'static str,
    /// The view that shows its method best.
    pub(super) view: View,
    /// A method as a link gives it, and a text.
    pub(super) draw: fn(&mut ProblemRng) -> (String, String),
    /// Texts are drawn until one has the case that is worth practising.
    pub(super) is_interesting: fn(&Trace) -> bool,
    /// These write the questions, from the encoder's trace and from the decoder's.
    pub(super) encoding: fn(&Trace, &mut Sheet),
    pub(super) decoding: fn(&Trace, &mut Sheet),
}

pub struct Problem {
    pub exercise: &'static Exercise,
    pub is_decoding: bool,
    pub seed: u32,
    pub text: String,
    settings: String,
    trace: Rc<RefCell<Trace>>,
}

impl Problem {
    pub fn new(exercise: &'static Exercise, is_decoding: bool, seed: u32) -> Self {
        let mut rng = ProblemRng::new(&format!("{} {}", exercise.name, mode(is_decoding)), seed);
        loop {
            let (settings, text) = (exercise.draw)(&mut rng);
            let sent = encoded(spec(&settings), &text);
            if (exercise.is_interesting)(&sent.borrow()) {
                let trace = if is_decoding { decoded(&sent.borrow()) } else { sent };
                return Self { exercise, is_decoding, seed, text, settings, trace };
            }
        }
    }

    /// The exercise, direction and seed that the Practice view is set to.
    pub fn chosen_in(state: &State) -> (&'static Exercise, bool, u32) {
        let exercise = EXERCISES.into_iter().find(|it| it.name == state.setting("exercise"));
        let seed = state.setting("seed").parse().unwrap_or_default();
        (exercise.unwrap_or(EXERCISES[0]), state.is_decoding(), seed)
    }

    pub fn mode(&self) -> &'static str {
        mode(self.is_decoding)
    }

    pub fn title(&self) -> String {
        let verb = if self.is_decoding { "decoding" } else { "encoding" };
        format!("{} {verb}, problem {}", self.exercise.title, self.seed)
    }

    /// The questions, given the answers accepted so far. Those matter where a tie leaves a choice.
    pub fn sheet(&self, accepted: &[String]) -> Sheet {
        let mut sheet = Sheet::after(accepted);
        let write = if self.is_decoding { self.exercise.decoding } else { self.exercise.encoding };
        write(&self.trace.borrow(), &mut sheet);
        sheet
    }

    /// A link to the codec itself, at the start of this text.
    pub fn demonstration(&self) -> String {
        let view = self.exercise.view.name();
        format!("view={view}&{}&mode={}&text={}&step=0", self.settings, self.mode(), self.text)
    }
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

fn mode(is_decoding: bool) -> &'static str {
    if is_decoding { "decode" } else { "encode" }
}

fn spec(settings: &str) -> Spec {
    let mut pairs = settings.split('&').filter_map(|pair| pair.split_once('='));
    let method = Spec::new(pairs.next().unwrap_or_default().1);
    let spec =
        method.and_then(|it| pairs.try_fold(it, |spec, (name, value)| spec.with(name, value)));
    spec.expect("the exercises' methods are in the registry")
}

fn encoded(spec: Spec, text: &str) -> Rc<RefCell<Trace>> {
    let mut encoding = Encoding::new(spec);
    encoding.set_text(text.into());
    while !encoding.work(text.len()) {}
    encoding.trace
}

fn decoded(sent: &Trace) -> Rc<RefCell<Trace>> {
    let (mut decoding, length) = (Decoding::new(sent.spec.clone()), sent.symbols().len());
    decoding.set_code(sent.bits.clone(), Some(length), usize::MAX);
    while !decoding.work(length) {}
    decoding.trace
}
