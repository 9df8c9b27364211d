//! All that a language must offer to run a model, and the checking of what comes back.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use super::program::{Answer, LONGEST_TEXT, Oracle};
use super::whole_length;
use crate::error::{Error, Result};
use crate::model::gpt2::forecast::HashedText;
use crate::text::visible;

/// How many characters from the end of a text are quoted.
const QUOTED: usize = 40;

/// A program that has been read and trained.
pub trait Interpreter {
    /// Whatever is not a number is NaN.
    fn predict(&mut self, text: &str) -> std::result::Result<Vec<(String, f64)>, Fault>;

    /// Where `predict` is defined.
    fn line(&self) -> Option<u32>;
}

#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(
    all(target_arch = "wasm32", any(feature = "page", feature = "codecs")),
    derive(serde::Serialize, serde::Deserialize)
)]
pub struct Fault {
    pub line: Option<u32>,
    pub cause: String,
    /// The end of the text that `predict` was given.
    pub given: Option<String>,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.line.map_or(Ok(()), |line| write!(formatter, "line {line}: "))?;
        formatter.write_str(self.cause.trim_end_matches('.'))?;
        match self.given.as_deref() {
            Some("") => formatter.write_str(". The text was empty"),
            Some(text) => write!(formatter, ". The text was “{text}”"),
            None => Ok(()),
        }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::Spec(fault.to_string())
    }
}

pub fn end_of(text: &str) -> String {
    let start = text.char_indices().nth_back(QUOTED).map_or(0, |(at, first)| at + first.len_utf8());
    (start > 0).then_some('…').into_iter().chain(text[start..].chars().map(visible)).collect()
}

fn checked(weights: Vec<(String, f64)>) -> std::result::Result<Answer, String> {
    // Dividing by the greatest keeps any sum finite.
    let greatest = weights.iter().map(|it| it.1).fold(f64::MIN_POSITIVE, f64::max);
    let check = |(key, weight): (String, f64)| {
        let fault = match weight {
            _ if key.chars().nth(1).is_some() => "is for more than one character".into(),
            _ if weight.is_nan() => "is not a number".into(),
            f64::INFINITY => "is infinite".into(),
            ..0.0 => format!("is negative, {weight}"),
            _ => return Ok((key.chars().next(), weight / greatest)),
        };
        Err(format!("the weight of “{}” {fault}", end_of(&key)))
    };
    weights.into_iter().map(check).collect()
}

pub fn ask(interpreter: &mut dyn Interpreter, text: &[u8]) -> std::result::Result<Answer, Fault> {
    if text.len() > LONGEST_TEXT {
        return Err(Fault {
            cause: format!("an own model takes at most {} KB of text", LONGEST_TEXT / 1000),
            ..Fault::default()
        });
    }
    let text = String::from_utf8_lossy(text);
    let answer = interpreter.predict(&text).and_then(|weights| {
        checked(weights).map_err(|cause| Fault { line: interpreter.line(), cause, given: None })
    });
    answer.map_err(|fault| Fault { given: Some(end_of(&text)), ..fault })
}

thread_local!(static FAULT: Cell<Option<Fault>> = const { Cell::new(None) });

/// A prediction cannot fail, so a model that does has no opinion from then on, and this reports it afterwards.
pub fn faultless<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    FAULT.take();
    let outcome = work();
    FAULT.take().map_or(outcome, |fault| Err(fault.into()))
}

/// An interpreter on this thread. It is asked once for each character, however many bytes that has.
pub struct LocalOracle {
    interpreter: RefCell<Option<Box<dyn Interpreter>>>,
    last: RefCell<Option<(u64, Answer)>>,
}

impl LocalOracle {
    pub fn new(interpreter: Box<dyn Interpreter>) -> Self {
        Self { interpreter: Some(interpreter).into(), last: RefCell::default() }
    }
}

impl Oracle for LocalOracle {
    fn answer(&self, text: &HashedText) -> Option<Answer> {
        let length = whole_length(text.bytes());
        let (hash, mut last) = (text.hash_of_first(length), self.last.borrow_mut());
        if last.as_ref().is_none_or(|it| it.0 != hash) {
            let asked = self
                .interpreter
                .borrow_mut()
                .as_mut()
                .map(|it| ask(&mut **it, &text.bytes()[..length]));
            let answer = asked.and_then(|answer| {
                answer.map_err(|fault| (FAULT.set(Some(fault)), self.interpreter.take())).ok()
            });
            *last = Some((hash, answer.unwrap_or_else(|| Rc::new([]))));
        }
        last.as_ref().map(|it| it.1.clone())
    }
}
