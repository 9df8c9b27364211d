//! Codes that do not come from the text: tokens that the user has typed, and files that were opened.

use std::rc::Rc;

use super::descriptor::token_of;
use crate::app::format::words::quoted;
use crate::app::state::{Action, Cursor, State};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::Token;
use crate::compression::dictionary::typed::{Mistake, print, print_column};
use crate::compression::dictionary::{compress, file, gzip};
use crate::compression::method::{Trace, assemble};
use crate::compression::transform::bwt::LastColumn;

/// So many of the text's tokens, or bytes of its file, are offered for editing.
const MOST_PRINTED: usize = 400;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct OwnCode {
    pub bits: Bits,
    /// The length of its text, where the bits do not tell it.
    pub length: Option<usize>,
    /// The first typed token that is wrong. The bits are those of the tokens before it.
    pub mistake: Option<Mistake>,
    /// The name of the file that it is.
    pub file: Option<String>,
}

impl OwnCode {
    /// The method whose files begin as this one does.
    pub fn method_of(file: &[u8]) -> Option<&'static str> {
        let kinds = [(compress::MAGIC, "compress"), (gzip::member::MAGIC, "gzip")];
        kinds.into_iter().find(|(magic, _)| file.starts_with(magic)).map(|kind| kind.1)
    }
}

impl State {
    /// Steps through a .Z or .gz file, in place of the text's code.
    pub fn open_code(&mut self, name: String, bytes: &[u8]) {
        let Some(method) = OwnCode::method_of(bytes) else {
            let start = "does not begin with 1F 9D or 1F 8B, so it is not a .Z or .gz file";
            return self.notes.push(format!("{} {start}", quoted(&name)));
        };
        self.apply(Action::Switch(method.into()));
        self.mend_code();
        _ = self.set("mode", "decode");
        self.own_code = Some(Rc::new(OwnCode {
            bits: file::bits_of(bytes),
            file: Some(name),
            ..OwnCode::default()
        }));
        self.cursor = Cursor::Step(1);
    }

    /// Turns the typed tokens into bits, as the leading method would send them now.
    pub fn assemble_typed(&mut self) {
        let typed = self.setting("typed");
        if !typed.is_empty() {
            let code = assemble(typed, self.leading_spec(), &self.text).unwrap_or_default();
            let own =
                OwnCode { bits: code.bits, length: code.length, mistake: code.mistake, file: None };
            self.own_code = Some(Rc::new(own));
        } else {
            self.own_code.take_if(|code| code.file.is_none());
        }
    }
}

/// The first of a trace's tokens, as they would be typed.
pub fn printed(trace: &Trace) -> String {
    if trace.spec.method().name == "gzip" {
        let file = file::turned(&trace.bits.bytes()[..trace.bits.bytes().len().min(MOST_PRINTED)]);
        return Vec::from_iter(file.iter().map(|byte| format!("{byte:02X}"))).join(" ");
    }
    let tokens = trace.steps.iter().take(MOST_PRINTED).filter_map(|step| match token_of(step)? {
        Token::Sorted { .. } => {
            let mut input = BitReader { bits: &trace.bits, position: step.bits.start };
            let column = LastColumn::read(trace.alphabet().size(), 10 * MOST_PRINTED, &mut input);
            Some(print_column(&column.ok()?, trace.alphabet()) + "\n")
        }
        token => Some(print(token, trace.alphabet())? + " "),
    });
    String::from_iter(tokens).trim_end().into()
}
