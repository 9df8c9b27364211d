//! From a seed, or from what a lecturer typed, to a problem.

use super::descriptor::{EXERCISE, SEED, Topic};
use super::exercise::{Exercise, Solution, Task};
use super::own::OwnProblem;
use super::rng::ProblemRng;
use super::sheet::{Sheet, names};
use super::{
    arithmetic, block_sorting, chain, entropy, huffman, integer, move_to_front, phrases, ppm, rans,
    shannon_fano, window,
};
use crate::app::state::linked::pairs;
use crate::app::state::settings::{Direction, MODE};
use crate::compression::error::{Error, Result};
use crate::compression::method::build::{build_model, read_setup};
use crate::compression::method::{Encoding, Named, Spec, Status, Values, decode_traced};
use crate::compression::model::Probe;

/// In the order of their topics.
pub const EXERCISES: [&Exercise; 15] = [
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
    &entropy::ENTROPY,
    &super::pairs::PAIRS,
    &chain::CHAIN,
    &rans::RANS,
];

pub fn exercise_on(topic: Topic) -> &'static Exercise {
    EXERCISES[topic as usize]
}

/// The problem that a link asks for.
#[derive(Clone, PartialEq)]
pub struct ProblemChoice {
    pub exercise: &'static Exercise,
    pub is_decoding: bool,
    pub seed: u32,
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
    /// An exercise in sums has none.
    solution: Option<Solution>,
}

impl Problem {
    /// It fails only if the method cannot be downloaded.
    pub async fn new(exercise: &'static Exercise, is_decoding: bool, seed: u32) -> Result<Self> {
        let is_decoding = is_decoding && exercise.has_decoding();
        let mut rng =
            ProblemRng::new(&format!("{} {}", exercise.topic.name(), mode(is_decoding)), seed);
        loop {
            let problem =
                Self::posed(exercise, is_decoding, Some(seed), (exercise.draw)(&mut rng)).await?;
            match (&exercise.task, &problem.solution) {
                (Task::Coding { is_interesting, .. }, Some(solution))
                    if !is_interesting(solution) => {}
                _ => return Ok(problem.turned().await),
            }
        }
    }

    async fn own(exercise: &'static Exercise, is_decoding: bool, own: &OwnProblem) -> Result<Self> {
        let is_decoding = is_decoding && exercise.has_decoding();
        let material = own.posed(&exercise.terms, is_decoding).map_err(Error::Text)?;
        let problem = Self::posed(exercise, is_decoding, None, material).await?;
        match problem.solution.as_ref().and_then(exercise.terms.fault) {
            Some(fault) => Err(Error::Text(fault)),
            None => Ok(problem.turned().await),
        }
    }

    async fn posed(
        exercise: &'static Exercise,
        is_decoding: bool,
        seed: Option<u32>,
        (settings, text): (String, String),
    ) -> Result<Self> {
        let solution = match exercise.task {
            Task::Coding { .. } => Some(solve(spec(&settings), &text).await?),
            Task::Sums(write) => write(&view_settings(exercise, &settings), &mut Sheet::default())
                .map(|()| None)
                .map_err(Error::Text)?,
        };
        Ok(Self { exercise, is_decoding, seed, text, settings, solution })
    }

    /// A decoding problem takes the decoder's trace in place of the encoder's.
    async fn turned(mut self) -> Self {
        if let Some(solution) = self.solution.as_mut().filter(|_| self.is_decoding) {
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
        let number = self.seed.map_or("own problem".into(), |seed| format!("problem {seed}"));
        format!("{}, {number}", self.exercise.task_title(self.is_decoding))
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
        let Some(solution) = &self.solution else { return Vec::new() };
        let names = names(solution.alphabet());
        solution.symbols().iter().map(|&it| names[it as usize].clone()).collect()
    }

    /// The text as one of the givens, where nothing else shows it. A decoder's is the answer, so only a key has that.
    pub fn given_text(&self, is_key: bool) -> Option<(&'static str, String)> {
        let solution = self.solution.as_ref().filter(|_| is_key || !self.is_decoding)?;
        let text = solution.alphabet().show(&solution.symbols().to_vec());
        (!text.is_empty()).then_some(("Text", text))
    }

    /// The questions, given the answers accepted so far. Those matter where a tie leaves a choice.
    pub fn sheet(&self, accepted: &[String]) -> Sheet {
        let mut sheet = Sheet::after(accepted);
        match self.exercise.task {
            Task::Coding { encoding, decoding, .. } => {
                let write = if self.is_decoding { decoding } else { encoding };
                self.solution.iter().for_each(|solution| write(solution, &mut sheet));
            }
            // They were accepted when the problem was posed.
            Task::Sums(write) => {
                _ = write(&view_settings(self.exercise, &self.settings), &mut sheet)
            }
        }
        if self.solution.as_ref().is_some_and(|it| it.alphabet().symbol(' ').is_some()) {
            sheet.rules(&["␣ is a space. You may write it as _."]);
        }
        sheet
    }

    /// A link to the codec itself at the start of this text, or to the picture of the sums.
    pub fn demonstration(&self) -> String {
        let view = self.exercise.view.name();
        if !self.exercise.has_decoding() {
            return format!("view={view}&{}", self.settings);
        }
        let text = String::from_iter(form_urlencoded::byte_serialize(self.text.as_bytes()));
        format!("view={view}&{}&mode={}&text={text}&step=0", self.settings, self.mode())
    }
}

fn mode(is_decoding: bool) -> &'static str {
    if is_decoding { "decode" } else { "encode" }
}

fn view_settings(exercise: &Exercise, link: &str) -> Values {
    let mut settings = exercise.view.default_settings();
    for (name, written) in pairs(link) {
        if let Some((&setting, Ok(value))) = settings.named(&name).map(|it| (it, it.read(&written)))
        {
            settings.put(setting, value);
        }
    }
    settings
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
    Ok(Solution { trace, probe: model.map(|it| Probe::new(it).into()) })
}
