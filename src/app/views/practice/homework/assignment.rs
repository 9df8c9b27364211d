//! A title and a list of problems, and the numbers that each student gets. Classes keep their links, so none of this may change.

use std::rc::Rc;

use unicode_normalization::UnicodeNormalization;

use crate::app::state::linked::pairs;
use crate::app::state::packing::{deflated, inflated};
use crate::app::state::settings::MODE;
use crate::app::views::practice::descriptor::{EXERCISE, LAST_SEED, Topic, VIEW};
use crate::app::views::practice::problem::{Problem, ProblemChoice};
use crate::compression::cache::{EMPTY_HASH, extended_hash};
use crate::compression::method::Values;
use crate::compression::rng::Rng;

const VERSION: &str = "1";

pub const MOST_PROBLEMS: usize = 20;

/// In characters.
pub const LONGEST_NAME: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub title: String,
    /// Each is Practice's settings, as a link has them.
    pub items: Vec<String>,
}

pub fn hash(text: &str) -> u64 {
    text.bytes().fold(EMPTY_HASH, |hash, byte| extended_hash(hash, byte.into()))
}

/// A name on one line, as it is shown.
pub fn tidied(name: &str) -> String {
    Vec::from_iter(
        name.split(|it: char| it.is_whitespace() || it.is_control()).filter(|it| !it.is_empty()),
    )
    .join(" ")
    .chars()
    .take(LONGEST_NAME)
    .collect()
}

/// What is left of a name or an id once case, spaces and the ways to encode an accent make no difference.
pub fn identity(name: &str) -> String {
    // Going by the capitals makes ß and ss alike, and Turkish's dotted and dotless i.
    let folded = String::from_iter(name.nfkc())
        .to_uppercase()
        .nfd()
        .filter(|&it| it != '\u{307}')
        .collect::<String>();
    let is_seen =
        |it: &char| !it.is_whitespace() && !matches!(it, '\u{200b}'..='\u{200f}' | '\u{feff}');
    folded.chars().filter(is_seen).map(|it| if it == '’' { '\'' } else { it }).collect()
}

/// Where the number of questions varies, every student gets the commonest.
fn question_count(choice: &ProblemChoice) -> Option<usize> {
    match choice.exercise.topic {
        Topic::Integer => Some(if choice.is_decoding { 17 } else { 15 }),
        Topic::ShannonFano => Some(13),
        Topic::Lz77 => Some(7),
        Topic::Lzss | Topic::Lz78 => Some(9),
        Topic::Lzw => Some(15),
        _ => None,
    }
}

/// The problem that an item asks for, but for its seed.
pub fn choice_of(item: &str) -> Result<ProblemChoice, String> {
    let mut settings = VIEW.default_settings();
    for (name, written) in pairs(item) {
        let setting =
            *settings.named(&name).ok_or_else(|| format!("there is no setting “{name}”"))?;
        settings.put(setting, setting.read(&written)?);
    }
    Ok(ProblemChoice::of(&settings))
}

/// The item for the problem that Practice's controls hold.
pub fn item_of(settings: &Values) -> String {
    let is_own = ProblemChoice::of(settings).is_own();
    let is_kept = |name: &str| {
        name == EXERCISE.name || name == MODE.name || is_own && name.starts_with("own-")
    };
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs(settings.changed().filter(|it| is_kept(it.0)))
        .finish()
}

impl Assignment {
    fn lines(&self) -> String {
        self.items.iter().fold(self.title.replace('\n', " "), |lines, item| lines + "\n" + item)
    }

    /// As a link holds it: the format's version, a dot, and its lines, deflated. So no answer stands in the address.
    pub fn packed(&self) -> String {
        if *self == Self::default() {
            String::new()
        } else {
            format!("{VERSION}.{}", deflated(&self.lines()))
        }
    }

    pub fn unpack(packed: &str) -> Result<Self, String> {
        let lines = match packed.trim().split_once('.') {
            _ if packed.is_empty() => return Ok(Self::default()),
            Some((VERSION, rest)) => inflated(rest).ok(),
            Some((version, _)) if version.parse::<u32>().is_ok() => {
                return Err("this assignment was made by a later version of this site".into());
            }
            _ => None,
        };
        let damaged = || "this assignment’s link is damaged or cut off".to_owned();
        let mut lines = lines.as_deref().ok_or_else(damaged)?.split('\n').map(String::from);
        let assignment = Self { title: lines.next().unwrap_or_default(), items: lines.collect() };
        let is_sound = assignment.items.len() <= MOST_PROBLEMS
            && assignment.items.iter().all(|it| choice_of(it).is_ok());
        is_sound.then_some(assignment).ok_or_else(damaged)
    }

    pub fn id(&self) -> u64 {
        hash(&self.lines())
    }

    pub fn shown_title(&self) -> String {
        Some(tidied(&self.title)).filter(|it| !it.is_empty()).unwrap_or("Homework".into())
    }

    pub async fn problems_for(&self, student: &str) -> Result<Vec<Rc<Problem>>, String> {
        let mut problems = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            let (mut choice, mut seeds) = (
                choice_of(item)?,
                Rng::new(hash(&format!("{} {index} {}", self.id(), identity(student)))),
            );
            let wanted = question_count(&choice).filter(|_| !choice.is_own());
            problems.push(loop {
                choice.seed = (seeds.roll() as u32).max(LAST_SEED + 1);
                let problem = choice
                    .clone()
                    .set()
                    .await
                    .map_err(|it| format!("problem {}: {it}", index + 1))?;
                if wanted.is_none_or(|count| problem.sheet(&[]).questions.len() == count) {
                    break Rc::new(problem);
                }
            });
        }
        Ok(problems)
    }
}

/// Such as "2. LZW decoding".
pub fn numbered(index: usize, problem: &Problem) -> String {
    format!("{}. {}", index + 1, problem.exercise.task_title(problem.is_decoding))
}
