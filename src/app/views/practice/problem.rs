//! From a seed, or from what a lecturer typed, to a problem.

use super::descriptor::{EXERCISE, SEED, Topic};
use super::exercise::{Exercise, Solution};
use super::own::OwnProblem;
use super::rng::ProblemRng;
use super::sheet::{Sheet, names};
use super::{
    arithmetic, block_sorting, huffman, integer, move_to_front, phrases, ppm, shannon_fano, window,
};
use crate::app::state::linked::pairs;
use crate::app::state::settings::{Direction, MODE};
use crate::compression::error::{Error, Result};
use crate::compression::method::build::{build_model, read_setup};
use crate::compression::method::{Encoding, Named, Spec, Status, Values, decode_traced};

pub const EXERCISES: [&Exercise; 11] = [
    &arithmetic::ARITHMETIC,
    &integer::INTEGER,
    &huffman::HUFFMAN,
    &shannon_fano::SHANNON_FANO,
    &ppm::PPM,
    &window::LZ77,
    &window::LZSS,
    &phrases::LZ78,
    &phrases::LZW,
    &move_to_front::MOVE_TO_FRONT,
    &block_sorting::BLOCK_SORTING,
];

pub fn exercise_on(topic: Topic) -> &'static Exercise {
    match topic {
        Topic::Arithmetic => &arithmetic::ARITHMETIC,
        Topic::Integer => &integer::INTEGER,
        Topic::Huffman => &huffman::HUFFMAN,
        Topic::ShannonFano => &shannon_fano::SHANNON_FANO,
        Topic::Ppm => &ppm::PPM,
        Topic::Lz77 => &window::LZ77,
        Topic::Lzss => &window::LZSS,
        Topic::Lz78 => &phrases::LZ78,
        Topic::Lzw => &phrases::LZW,
        Topic::Mtf => &move_to_front::MOVE_TO_FRONT,
        Topic::Bwt => &block_sorting::BLOCK_SORTING,
    }
}

/// The problem that a link asks for.
#[derive(Clone, PartialEq)]
pub struct ProblemChoice {
    exercise: &'static Exercise,
    is_decoding: bool,
    seed: u32,
    own: Option<OwnProblem>,
}

impl ProblemChoice {
    pub fn of(settings: &Values) -> Self {
        let exercise = exercise_on(settings.value(EXERCISE));
        let (is_decoding, own) =
            (settings.value(MODE) == Direction::Decode, OwnProblem::of(settings, &exercise.terms));
        Self { exercise, is_decoding, seed: settings.value(SEED), own }
    }

    pub fn is_own(&self) -> bool {
        self.own.is_some()
    }

    pub async fn set(self) -> Result<Problem> {
        match &self.own {
            Some(own) => Problem::own(self.exercise, self.is_decoding, own).await,
            None => Problem::new(self.exercise, self.is_decoding, self.seed).await,
        }
    }
}

pub struct Problem {
    pub exercise: &'static Exercise,
    pub is_decoding: bool,
    /// A lecturer's own problem has none.
    pub seed: Option<u32>,
    pub text: String,
    settings: String,
    solution: Solution,
}

impl Problem {
    /// It fails only if the method cannot be downloaded.
    pub async fn new(exercise: &'static Exercise, is_decoding: bool, seed: u32) -> Result<Self> {
        let mut rng =
            ProblemRng::new(&format!("{} {}", exercise.topic.name(), mode(is_decoding)), seed);
        loop {
            let (settings, text) = (exercise.draw)(&mut rng);
            let solution = solve(spec(&settings), &text).await?;
            if (exercise.is_interesting)(&solution) {
                let seed = Some(seed);
                return Ok(Self { exercise, is_decoding, seed, text, settings, solution }
                    .turned()
                    .await);
            }
        }
    }

    async fn own(exercise: &'static Exercise, is_decoding: bool, own: &OwnProblem) -> Result<Self> {
        let (settings, text) = own.posed(&exercise.terms, is_decoding).map_err(Error::Text)?;
        let solution = solve(spec(&settings), &text).await?;
        if let Some(fault) = (exercise.terms.fault)(&solution) {
            return Err(Error::Text(fault));
        }
        Ok(Self { exercise, is_decoding, seed: None, text, settings, solution }.turned().await)
    }

    /// A decoding problem takes the decoder's trace in place of the encoder's.
    async fn turned(mut self) -> Self {
        if self.is_decoding {
            let solution = &mut self.solution;
            let (code, length) = (solution.bits.to_bits(), Some(solution.symbols().len()));
            solution.trace =
                decode_traced(&solution.spec, &code, length, usize::MAX, &|_| {}).await;
        }
        self
    }

    pub fn mode(&self) -> &'static str {
        mode(self.is_decoding)
    }

    pub fn title(&self) -> String {
        let verb = if self.is_decoding { "decoding" } else { "encoding" };
        let number = self.seed.map_or("own problem".into(), |seed| format!("problem {seed}"));
        format!("{} {verb}, {number}", self.exercise.title)
    }

    /// Tells one own problem from another, without giving its text away.
    pub fn fingerprint(&self) -> Option<String> {
        let mut rng = ProblemRng::new(&format!("{}&{}", self.settings, self.text), 0);
        self.seed.is_none().then(|| rng.text("0123456789abcdef", 8))
    }

    /// The name under which work on it is logged.
    pub fn subject(&self) -> String {
        self.title() + &self.fingerprint().map(|it| format!(" {it}")).unwrap_or_default()
    }

    /// Each symbol of the text, as it is drawn.
    pub fn symbols(&self) -> Vec<String> {
        let names = names(self.solution.alphabet());
        self.solution.symbols().iter().map(|&it| names[it as usize].clone()).collect()
    }

    pub fn shown_text(&self) -> String {
        self.solution.alphabet().show(&self.solution.symbols().to_vec())
    }

    /// The questions, given the answers accepted so far. Those matter where a tie leaves a choice.
    pub fn sheet(&self, accepted: &[String]) -> Sheet {
        let mut sheet = Sheet::after(accepted);
        let write = if self.is_decoding { self.exercise.decoding } else { self.exercise.encoding };
        write(&self.solution, &mut sheet);
        if self.solution.alphabet().symbol(' ').is_some() {
            sheet.rules(&["␣ is a space. You may write it as _."]);
        }
        sheet
    }

    /// A link to the codec itself, at the start of this text.
    pub fn demonstration(&self) -> String {
        let view = self.exercise.view.name();
        let text = String::from_iter(form_urlencoded::byte_serialize(self.text.as_bytes()));
        format!("view={view}&{}&mode={}&text={text}&step=0", self.settings, self.mode())
    }
}

fn mode(is_decoding: bool) -> &'static str {
    if is_decoding { "decode" } else { "encode" }
}

fn spec(settings: &str) -> Spec {
    let mut pairs = pairs(settings).into_iter();
    let method = Spec::new(&pairs.next().unwrap_or_default().1);
    let spec =
        method.and_then(|it| pairs.try_fold(it, |spec, (name, value)| spec.with(&name, value)));
    spec.expect("the exercises' methods are in the registry")
}

async fn solve(spec: Spec, text: &str) -> Result<Solution> {
    let trace = Encoding::trace_of(spec, &text.into()).await;
    if let Status::Failed(error) = trace.status {
        return Err(error);
    }
    let model = match trace.spec.method().model {
        Some(_) => {
            Some(build_model(&trace.spec, &mut read_setup(&trace.spec, &trace.tables())?).await?)
        }
        None => None,
    };
    Ok(Solution { trace, model })
}
