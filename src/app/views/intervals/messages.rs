//! The lines of the text as separate messages: each with a fresh model, or all with one.

use std::ops::Range;

use crate::app::format::words::{counted, grouped, percent};
use crate::compression::bits::Bits;
use crate::compression::coder::messages::MessageEncoder;
use crate::compression::error::{Error, Result};
use crate::compression::method::{Spec, Trace};
use crate::compression::model::Probe;
use crate::compression::text::{Alphabet, Reading, Symbol};

/// Only this many bytes of the text are used.
const REACH: usize = 2000;

#[derive(Clone)]
pub struct SentMessage {
    pub text: String,
    pub span: Range<usize>,
    /// The length of its own code, and its cost in the shared one.
    pub reset: usize,
    pub kept: f64,
}

pub struct Messages {
    recipe: (Spec, Bits, String),
    alphabet: Alphabet,
    end_mark: Symbol,
    fresh: Probe,
    learning: Probe,
    shared: MessageEncoder,
    /// Last first.
    waiting: Vec<Range<usize>>,
    pub sent: Vec<SentMessage>,
}

/// Messages need an end mark, so this is the spec to trace.
pub fn marked(spec: &Spec) -> Spec {
    spec.clone().with("end", "mark").unwrap_or_else(|_| spec.clone())
}

impl Messages {
    /// Keeps `kept` if nothing that it depends on has changed. The trace must have read its primer.
    pub fn renew<'a>(kept: &'a mut Option<Self>, trace: &Trace) -> Result<&'a mut Self> {
        let bytes = trace.reading.bytes();
        let text =
            bytes[..bytes.len().min(REACH)].utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let recipe = (trace.spec.clone(), trace.tables(), text.to_owned());
        let old = kept.take();
        let (fresh, mut learning) = match old {
            Some(same) if same.recipe == recipe => return Ok(kept.insert(same)),
            // Copying a primed model is dearer than unlearning.
            Some(old) if (&old.recipe.0, &old.recipe.1) == (&recipe.0, &recipe.1) => {
                (old.fresh, old.learning)
            }
            _ => trace
                .setup()?
                .model()
                .map(|model| (Probe::new(model.clone()), Probe::new(model)))?,
        };
        learning.truncate(0);
        let unmarked =
            || Error::Spec("messages need an end mark: add “end” to the probabilities".into());
        let end_mark = trace.alphabet().end_mark().ok_or_else(unmarked)?;
        let lines = text.split('\n').scan(0, |start, line| {
            let span = *start..*start + line.len();
            *start = span.end + 1;
            Some(span)
        });
        let mut waiting = Vec::from_iter(lines.filter(|span| !span.is_empty()));
        waiting.reverse();
        let (alphabet, shared) = (trace.alphabet().clone(), MessageEncoder::default());
        Ok(kept.insert(Self {
            recipe,
            alphabet,
            end_mark,
            fresh,
            learning,
            shared,
            waiting,
            sent: Vec::new(),
        }))
    }

    /// Sends one message both ways. True when there are no more.
    pub fn work(&mut self) -> bool {
        let Some(span) = self.waiting.pop() else { return true };
        let message = self.send(span);
        self.sent.extend(message.ok());
        false
    }

    fn send(&mut self, span: Range<usize>) -> Result<SentMessage> {
        let line = Reading::of(self.alphabet.clone(), &self.recipe.2[span.clone()]);
        let mut alone = MessageEncoder::default();
        self.fresh.truncate(0);
        alone.message(line.symbols(), self.end_mark, &mut self.fresh)?;
        alone.finish();

        let is_last = self.waiting.is_empty();
        let kept = self.shared.message(line.symbols(), self.end_mark, &mut self.learning)?
            + self.shared.mark(is_last)?;
        if is_last {
            self.shared.finish();
        }
        Ok(SentMessage { text: line.show(0..usize::MAX), span, reset: alone.bits.len(), kept })
    }

    #[cfg(feature = "internals")]
    pub fn shared_code(&self) -> &Bits {
        &self.shared.bits
    }

    pub fn verdict(&self) -> String {
        if self.sent.len() < 2 {
            return "Each line is a message. Type a few, to see what keeping the model saves."
                .into();
        }
        let (reset, kept) =
            (self.sent.iter().map(|it| it.reset).sum::<usize>(), self.shared.bits.len());
        let outcome = match reset.checked_sub(kept) {
            Some(saved) => format!(
                "saves {} ({})",
                counted(saved, "bit"),
                percent(saved as f64 / reset as f64)
            ),
            None => format!("loses {}", counted(kept - reset, "bit")),
        };
        let cut = if self.recipe.2.len() + 4 > REACH {
            format!(" Only the first {} bytes are used.", grouped(REACH))
        } else {
            String::new()
        };
        format!(
            "With the model reset, {} take {}. With it kept, one code takes {}. Keeping {outcome}.{cut}",
            counted(self.sent.len(), "code"),
            counted(reset, "bit"),
            counted(kept, "bit"),
        )
    }
}
