//! An encoder that follows a text as it is edited.
//!
//! After an edit it takes back the steps that the edit could have changed, and goes on from there.
//! So typing at the end costs the same however long the text is. Only a new table, which changes
//! the whole code, makes it start again. The work may be dropped at any pause, for a newer edit.

use super::build::{build_encoder, write_alphabet, write_table};
use super::{Spec, Status, Trace};
use crate::bits::Bits;
use crate::codec::Encoder;
use crate::error::Result;
use crate::pause::{SLICE, SYMBOL, announce, report, worked};
use crate::text::{Reading, Symbol, Text, check_length};

/// Starting again is taken to cost as much as this many steps, for copying a primed model.
const RESTART_COST: usize = 5000;

const CODING: &str = "Coding";

pub struct Encoding {
    trace: Trace,
    tables: Bits,
    encoder: Option<Box<dyn Encoder>>,
    /// The encoder's own text and code, each in one piece.
    symbols: Vec<Symbol>,
    bits: Bits,
    /// How many of those symbols are still the text's, until the steps past them are taken back.
    unchanged: usize,
    /// How many of those bits the trace has too.
    shared_bits: usize,
}

impl Encoding {
    pub fn new(spec: Spec) -> Self {
        let (tables, symbols, bits) = Default::default();
        let trace = Trace::new(spec);
        Self { trace, tables, encoder: None, symbols, bits, unchanged: 0, shared_bits: 0 }
    }

    /// The trace of one text.
    pub async fn trace_of(spec: Spec, text: &Text) -> Trace {
        Self::new(spec).follow(text, &|_| {}).await
    }

    /// Codes the latest edit. While that takes long, `publish` gets the trace so far now and then.
    pub async fn follow(&mut self, text: &Text, publish: &dyn Fn(Trace)) -> Trace {
        let Err(error) = self.encode(text, publish).await else { return self.copy(Status::Done) };
        if self.trace.reading.text() != text || self.trace.reading.unread() > 0 {
            *self = Self::new(self.trace.spec.clone());
        }
        self.restart();
        self.copy(Status::Failed(error))
    }

    async fn encode(&mut self, text: &Text, publish: &dyn Fn(Trace)) -> Result<()> {
        let mut tables = self.read(text).await?;
        self.take_back().await;
        self.copy_symbols().await;
        write_table(&self.trace.spec, self.trace.alphabet(), &self.symbols, &mut tables).await?;
        if tables != self.tables {
            self.tables = tables;
            self.restart();
        }
        let (first, mut next_copy) = (self.trace.covered(), self.trace.next_copy());
        let effort = self.trace.spec.model_method().effort();
        let whole = (self.symbols.len() - first).saturating_mul(effort);
        announce(CODING, whole).await;
        while self.step().await? {
            let covered = self.trace.covered();
            if covered >= next_copy {
                publish(self.copy(Status::Working));
                next_copy = self.trace.next_copy();
            }
            report(CODING, (covered - first) * effort, whole);
            worked(SYMBOL).await;
        }
        Ok(())
    }

    /// Reads the text from its first change. Returns the code for its alphabet.
    async fn read(&mut self, text: &Text) -> Result<Bits> {
        check_length(text.len())?;
        let (Trace { spec, reading, .. }, mut tables) = (&mut self.trace, Bits::default());
        let alphabet = match spec.agreed_alphabet()? {
            Some(alphabet) => alphabet,
            None => {
                announce(CODING, text.len()).await;
                write_alphabet(spec, &text.to_vec(), &mut tables)?
            }
        };
        if alphabet != reading.alphabet {
            *reading = Reading::new(alphabet);
        }
        self.unchanged = self.unchanged.min(reading.edit(text));
        announce(CODING, reading.unread()).await;
        while reading.unread() > 0 {
            let bytes = reading.unread().min(SLICE);
            reading.read_on(bytes);
            worked(bytes / 4).await;
        }
        Ok(tables)
    }

    /// Undoes the steps that have seen a symbol which has changed since.
    async fn take_back(&mut self) {
        let encoder = self.encoder.as_mut().filter(|it| it.follows_edits());
        let Some(encoder) = encoder.filter(|_| !self.trace.is_abridged()) else {
            return self.restart();
        };
        let (body, steps) =
            (self.trace.body_start()..self.trace.steps.len(), &mut self.trace.steps);
        let kept = steps.partition_point_in(body, &|step| encoder.reach(step) <= self.unchanged);
        if steps.len() - kept > kept + RESTART_COST {
            return self.restart();
        }
        announce(CODING, steps.len() - kept).await;
        while steps.len() > kept
            && let Some(step) = steps.pop()
        {
            if !encoder.undo(&self.symbols[step.symbols.clone()], &step) {
                return self.restart();
            }
            self.bits.truncate(step.bits.start);
            self.shared_bits = self.shared_bits.min(step.bits.start);
            worked(SYMBOL / 4).await;
        }
    }

    async fn copy_symbols(&mut self) {
        let read = self.trace.symbols();
        self.symbols.truncate(self.unchanged);
        self.symbols.reserve(read.len() - self.symbols.len());
        while self.symbols.len() < read.len() {
            let piece = read.slice(self.symbols.len()..self.symbols.len() + SLICE);
            self.symbols.extend(&piece);
            self.unchanged = self.symbols.len();
            worked(piece.len() / 16).await;
        }
    }

    /// False when the code is complete.
    async fn step(&mut self) -> Result<bool> {
        let encoder = match &mut self.encoder {
            Some(encoder) => encoder,
            None => {
                let mut encoder = build_encoder(&self.trace.spec, &self.tables).await?;
                encoder.expect_edits();
                self.encoder.insert(encoder)
            }
        };
        if let Some(preparation) = encoder.prepare(&self.symbols, self.trace.covered()) {
            preparation.await?;
        }
        let step = encoder.traced_step(&self.symbols, self.trace.latest(), &mut self.bits)?;
        Ok(step.map(|step| self.trace.record(step)).is_some())
    }

    fn restart(&mut self) {
        (self.encoder, self.bits, self.shared_bits) = (None, self.tables.clone(), 0);
        self.trace.start_steps(self.tables.len());
    }

    fn copy(&mut self, status: Status) -> Trace {
        self.trace.bits.update(&self.bits, self.shared_bits);
        self.shared_bits = self.bits.len();
        Trace { status, ..self.trace.clone() }
    }
}
