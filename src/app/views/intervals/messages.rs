//! The lines of the text as separate messages: each with a fresh model, or all with one.

use std::ops::Range;

use crate::app::format::words::{counted, grouped, percent};
use crate::app::runtime::{Job, Needs, Published, SharedModel};
use crate::compression::bits::Bits;
use crate::compression::chunked::Chunked;
use crate::compression::coder::messages::MessageEncoder;
use crate::compression::error::{Error, Result};
use crate::compression::method::common::{END, End};
use crate::compression::model::Probe;
use crate::compression::pause::{SYMBOL, worked};
use crate::compression::text::{Reading, Text};

/// Only this many bytes of the text are used.
const REACH: usize = 2000;

#[derive(Clone, Debug)]
pub struct SentMessage {
    pub text: String,
    pub span: Range<usize>,
    /// The length of its own code, and its cost in the shared one.
    pub reset: usize,
    pub kept: f64,
}

#[derive(Debug)]
pub struct Messages {
    pub sent: Vec<SentMessage>,
    /// The one code for them all.
    pub shared_code: Bits,
    is_cut: bool,
}

impl Messages {
    /// Under the leading method, given an end mark.
    pub fn of(needs: &mut Needs) -> Option<Published<Result<Self>>> {
        let trace = needs.encoded(&needs.state.leading_spec().clone().having(END, End::Mark))?;
        let model = needs.built_model(&trace)?;
        needs.job(SendMessages { model, text: needs.state.text.start(REACH) })
    }

    pub fn summary(&self) -> String {
        if self.sent.len() < 2 {
            return "Each line is a message. Type a few, to see what keeping the model saves."
                .into();
        }
        let (reset, kept) =
            (self.sent.iter().map(|it| it.reset).sum::<usize>(), self.shared_code.len());
        let outcome = match reset.checked_sub(kept) {
            Some(saved) => format!(
                "saves {} ({})",
                counted(saved, "bit"),
                percent(saved as f64 / reset as f64)
            ),
            None => format!("loses {}", counted(kept - reset, "bit")),
        };
        let cut = if self.is_cut {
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

#[derive(Clone, PartialEq)]
struct SendMessages {
    model: Result<SharedModel>,
    text: Text,
}

impl Job for SendMessages {
    type Output = Result<Messages>;
    /// A model that is reset and one that is kept. Copying them is dearer than unlearning.
    type Cache = Option<(SharedModel, [Probe; 2])>;

    async fn run(self, cache: &mut Self::Cache, _: &dyn Fn(Self::Output)) -> Self::Output {
        let model = self.model?;
        let unmarked =
            || Error::Spec("messages need an end mark: add “end” to the probabilities".into());
        let end_mark = model.alphabet().end_mark().ok_or_else(unmarked)?;
        cache.take_if(|(cached, _)| *cached != model);
        let (_, [fresh, learning]) = cache
            .get_or_insert_with(|| (model.clone(), [(); 2].map(|()| Probe::new(model.origin()))));
        learning.seek(Chunked::default());

        let bytes = self.text.to_vec();
        let text = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let (spans, mut shared, mut sent) = (lines(text), MessageEncoder::default(), Vec::new());
        for (index, span) in spans.iter().cloned().enumerate() {
            let line = Reading::of(model.alphabet().clone(), &text[span.clone()]);
            let (symbols, mut alone) = (line.symbols().to_vec(), MessageEncoder::default());
            alone.message(&symbols, end_mark, fresh.seek(Chunked::default())).await?;
            alone.finish();
            let is_last = index + 1 == spans.len();
            let kept =
                shared.message(&symbols, end_mark, learning).await? + shared.mark(is_last)?;
            sent.push(SentMessage {
                text: line.show(0..usize::MAX),
                span,
                reset: alone.bits.len(),
                kept,
            });
            worked(2 * SYMBOL * symbols.len()).await;
        }
        shared.finish();
        Ok(Messages { sent, shared_code: shared.bits, is_cut: text.len() + 4 > REACH })
    }
}

/// Those that are not empty.
fn lines(text: &str) -> Vec<Range<usize>> {
    let spans = text.split('\n').scan(0, |start, line| {
        let span = *start..*start + line.len();
        *start = span.end + 1;
        Some(span)
    });
    spans.filter(|span| !span.is_empty()).collect()
}
