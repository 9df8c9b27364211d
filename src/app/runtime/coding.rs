//! The jobs that encode a text and decode a code.

use super::jobs::{Job, Published};
use crate::app::state::CodeFile;
use crate::compression::bits::Bits;
use crate::compression::dictionary::typed::Assembly;
use crate::compression::method::registry::guessing::MODEL;
use crate::compression::method::typed_code::{assemble_code, length_until};
use crate::compression::method::{Encoding, Spec, Status, Trace, assemble, decode_traced};
use crate::compression::on_demand::on_demand;
use crate::compression::pause::{Work, announce};
use crate::compression::text::{MAX_LENGTH, Text};

#[derive(Clone, PartialEq)]
pub struct Encode {
    pub spec: Spec,
    pub text: Text,
}

impl Job for Encode {
    type Output = Trace;
    type Cache = Option<Encoding>;
    const SPARES: usize = 2;

    fn replaces(&self, older: &Self) -> bool {
        self.spec == older.spec
    }

    async fn run(self, encoding: &mut Option<Encoding>, publish: &dyn Fn(Trace)) -> Trace {
        encoding.get_or_insert_with(|| Encoding::new(self.spec)).follow(&self.text, publish).await
    }
}

#[derive(Clone, PartialEq)]
pub enum CodeSource {
    /// A finished encoder's.
    Sent(Published<Trace>),
    /// With when to stop, as it was typed.
    Bits(Bits, String),
    Assembled(Published<Assembly>),
    File(Published<CodeFile>),
}

/// A code of unknown length is decoded this far past the length of the text.
const SPARE_SYMBOLS: usize = 2000;

#[derive(Clone, PartialEq)]
pub struct Decode {
    pub spec: Spec,
    pub source: CodeSource,
    pub flips: Vec<usize>,
    /// That of the text, in bytes.
    pub text_length: usize,
}

impl Job for Decode {
    type Output = Trace;
    type Cache = ();

    fn replaces(&self, older: &Self) -> bool {
        self.spec == older.spec
    }

    async fn run(self, (): &mut (), publish: &dyn Fn(Trace)) -> Trace {
        let (near, far) = (self.text_length + SPARE_SYMBOLS, MAX_LENGTH + 1);
        let mut until = String::new();
        let (mut code, length, limit) = match self.source {
            CodeSource::Sent(sent) => {
                announce("Decoding", sent.symbols().len()).await;
                // Nobody guesses the end mark.
                let is_told =
                    sent.alphabet().end_mark().is_none() || self.spec.method().takes(MODEL);
                (sent.bits.to_bits(), is_told.then_some(sent.symbols().len()), near)
            }
            CodeSource::Bits(bits, typed) => {
                until = typed;
                (bits, None, near)
            }
            CodeSource::Assembled(assembly) => (assembly.bits.clone(), assembly.length, far),
            CodeSource::File(file) => (file.bits.clone(), None, far),
        };
        self.flips.iter().for_each(|&bit| code.flip(bit));
        let mut trace = decode_traced(&self.spec, &code, length, limit, publish).await;
        if until.trim().is_empty() {
            return trace;
        }
        match length_until(&until, &trace) {
            Ok(length) => decode_traced(&self.spec, &code, length, limit, publish).await,
            Err(error) => {
                trace.status = Status::Failed(error);
                trace
            }
        }
    }
}

/// A code as it was typed: tokens, digits or a number.
#[derive(Clone, PartialEq)]
pub struct TypedCode {
    pub typed: String,
    /// When to stop decoding a number.
    pub until: String,
    pub spec: Spec,
    pub text: Text,
}

impl TypedCode {
    /// The bits that the method would send for it.
    pub async fn assembled(self) -> Assembly {
        type Assemble = fn(TypedCode) -> Work<'static, Assembly>;
        on_demand!(tokens, Assemble, |code| Box::pin(code.assemble())).await(self).await
    }

    async fn assemble(self) -> Assembly {
        let Self { typed, until, spec, text } = self;
        match spec.method().tokens() {
            Some(_) => assemble(&typed, &spec, &text.to_vec()).unwrap_or_default(),
            None => assemble_code(&typed, &until, &spec, &text.to_vec()).await,
        }
    }
}
