//! The start of a code: its alphabet and tables, and the encoder or decoder that they set up.

use std::rc::Rc;

use super::{Spec, priming};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{Decoder, Encoder};
use crate::compression::error::{Error, Result};
use crate::compression::model::Model;
use crate::compression::pause::block_on;
use crate::compression::text::{Alphabet, Symbol};

#[doc(hidden)]
impl Spec {
    /// The alphabet, unless it depends on the text.
    pub fn agreed_alphabet(&self) -> Result<Option<Alphabet>> {
        if let Some(own) = self.model_method().alphabet
            && let Some(alphabet) = own(self)?
        {
            return Ok(Some(alphabet));
        }
        let alphabet = match (self.text("symbols"), self.text("alphabet")) {
            ("", "characters") => return Ok(None),
            ("", "letters") => Alphabet::listed(Alphabet::LETTERS.chars())?,
            ("", "binary") => Alphabet::listed(['0', '1'])?,
            ("", _) => Alphabet::bytes(),
            (symbols, _) => Alphabet::listed(symbols.chars())?,
        };
        Ok(Some(alphabet.with_end_mark(self.is("end", "mark"))))
    }

    /// The alphabet for `text`. If the decoder could not know it, it is written to the empty `out`.
    pub fn write_alphabet(&self, text: &[u8], out: &mut Bits) -> Result<Alphabet> {
        if let Some(alphabet) = self.agreed_alphabet()? {
            return Ok(alphabet);
        }
        Alphabet::write_characters(Alphabet::utf8(text)?, out);
        Setup::read(self, BitReader::new(out)).map(|setup| setup.alphabet)
    }

    /// Makes the first pass, if the method has one.
    pub fn write_table(&self, alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) -> Result<()> {
        let first_pass = self.model_method().first_pass;
        first_pass.map_or(Ok(()), |first_pass| block_on(first_pass(self, alphabet, text, out)))
    }
}

/// All that an encoder or a decoder is built from.
pub struct Setup<'a> {
    pub spec: &'a Spec,
    pub alphabet: Alphabet,
    /// Stands at the method's table. Building reads past it.
    pub input: BitReader<'a>,
}

impl<'a> Setup<'a> {
    pub fn read(spec: &'a Spec, mut input: BitReader<'a>) -> Result<Self> {
        let alphabet = match spec.agreed_alphabet()? {
            Some(alphabet) => alphabet,
            None => Alphabet::read_characters(&mut input)?.with_end_mark(spec.is("end", "mark")),
        };
        Ok(Self { spec, alphabet, input })
    }

    pub fn encoder(&mut self) -> Result<Box<dyn Encoder>> {
        (self.spec.method().encoder)(self)
    }

    pub fn decoder(&mut self) -> Result<Box<dyn Decoder>> {
        (self.spec.method().decoder)(self)
    }

    /// The model as it stands before the text, primer and all. It is shared: copy it to use it.
    pub fn model(&mut self) -> Result<Rc<dyn Model>> {
        match priming::advance(self, usize::MAX)? {
            Some(primed) => Ok(primed.model),
            None => self.unprimed_model().map(Rc::from),
        }
    }

    pub(crate) fn unprimed_model(&mut self) -> Result<Box<dyn Model>> {
        let method = self.spec.model_method();
        method.model.ok_or_else(|| Error::Spec(format!("{} has no model", method.name)))?(self)
    }

    /// Reads up to `budget` more bytes of the primer, and returns the fraction of it that is done.
    pub fn prime(&mut self, budget: usize) -> Result<f64> {
        Ok(priming::advance(self, budget)?.map_or(1.0, |primed| primed.progress))
    }
}
