//! From a seed to a problem.

use super::descriptor::Topic;
use super::exercise::{Exercise, Solution};
use super::rng::ProblemRng;
use super::sheet::Sheet;
use super::{arithmetic, huffman, phrases, ppm, window};
use crate::compression::error::Result;
use crate::compression::method::build::{build_model, read_setup};
use crate::compression::method::{Encoding, ParameterType, Spec, Status, decode_traced};

pub const EXERCISES: [&Exercise; 7] = [
    &arithmetic::ARITHMETIC,
    &huffman::HUFFMAN,
    &ppm::PPM,
    &window::LZ77,
    &window::LZSS,
    &phrases::LZ78,
    &phrases::LZW,
];

pub fn exercise_on(topic: Topic) -> &'static Exercise {
    match topic {
        Topic::Arithmetic => &arithmetic::ARITHMETIC,
        Topic::Huffman => &huffman::HUFFMAN,
        Topic::Ppm => &ppm::PPM,
        Topic::Lz77 => &window::LZ77,
        Topic::Lzss => &window::LZSS,
        Topic::Lz78 => &phrases::LZ78,
        Topic::Lzw => &phrases::LZW,
    }
}

pub struct Problem {
    pub exercise: &'static Exercise,
    pub is_decoding: bool,
    pub seed: u32,
    pub text: String,
    settings: String,
    solution: Solution,
}

impl Problem {
    /// It fails only if the method cannot be downloaded.
    pub async fn new(exercise: &'static Exercise, is_decoding: bool, seed: u32) -> Result<Self> {
        let mut rng =
            ProblemRng::new(&format!("{} {}", exercise.topic.spell(), mode(is_decoding)), seed);
        loop {
            let (settings, text) = (exercise.draw)(&mut rng);
            let mut solution = solve(spec(&settings), &text).await?;
            if (exercise.is_interesting)(&solution) {
                if is_decoding {
                    let (code, length) = (solution.bits.to_bits(), Some(solution.symbols().len()));
                    solution.trace =
                        decode_traced(&solution.spec, &code, length, usize::MAX, &|_| {}).await;
                }
                return Ok(Self { exercise, is_decoding, seed, text, settings, solution });
            }
        }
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
        write(&self.solution, &mut sheet);
        sheet
    }

    /// A link to the codec itself, at the start of this text.
    pub fn demonstration(&self) -> String {
        let view = self.exercise.view.name();
        format!("view={view}&{}&mode={}&text={}&step=0", self.settings, self.mode(), self.text)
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
