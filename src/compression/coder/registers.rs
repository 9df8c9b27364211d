//! Arithmetic coding in registers of m bits, as Sayood's book gives it.
//!
//! The interval is the whole numbers from l to u. Each symbol narrows it, with the ends rounded
//! down. Then it is doubled for as long as it fits in a half of the registers' range: the lower
//! (E1) sends a 0, the upper (E2) sends a 1, and the middle (E3) leaves a bit pending.

use super::interval::WHOLE;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Interval, Step};
use crate::error::{Error, Result};
use crate::model::{Choice, FrequencyTable, Model, Outcome, Share};
use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubling {
    E1,
    E2,
    E3,
}

impl Doubling {
    pub fn name(self) -> &'static str {
        match self {
            Self::E1 => "E1",
            Self::E2 => "E2",
            Self::E3 => "E3",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Registers {
    /// m, the number of bits in each.
    pub precision: u32,
    /// Both l and u belong to the interval.
    pub low: u64,
    pub high: u64,
    pub pending: u32,
    doublings: u32,
}

impl Registers {
    /// Steps report them in the form of the 62-bit coder, so that every picture can read them.
    pub fn of(interval: Interval, precision: u32) -> Self {
        let (Interval { low, high, pending, doublings }, unit) = (interval, WHOLE >> precision);
        Self { precision, low: low / unit, high: high / unit - 1, pending, doublings }
    }

    fn interval(self) -> Interval {
        let (Self { low, high, pending, doublings, .. }, unit) = (self, WHOLE >> self.precision);
        Interval { low: low * unit, high: (high + 1) * unit, pending, doublings }
    }

    pub fn narrow(&mut self, Share { below, count, total }: Share) {
        let (low, range) = (self.low, self.high - self.low + 1);
        self.high = low + range * (below + count) / total - 1;
        self.low = low + range * below / total;
    }

    /// Where the half begins that a rescaling doubles.
    pub fn start_of(&self, doubling: Doubling) -> u64 {
        match doubling {
            Doubling::E1 => 0,
            Doubling::E2 => 1 << (self.precision - 1),
            Doubling::E3 => 1 << (self.precision - 2),
        }
    }

    /// Doubles the interval once, if it fits in a half.
    pub fn rescale(&mut self, out: &mut Bits) -> Option<Doubling> {
        let half = 1 << (self.precision - 1);
        let fits =
            |&it: &Doubling| self.start_of(it) <= self.low && self.high < self.start_of(it) + half;
        let doubling = [Doubling::E1, Doubling::E2, Doubling::E3].into_iter().find(fits)?;
        match doubling {
            Doubling::E1 => self.send(false, out),
            Doubling::E2 => self.send(true, out),
            Doubling::E3 => self.pending += 1,
        }
        let start = self.start_of(doubling);
        (self.low, self.high) = (2 * (self.low - start), 2 * (self.high - start) + 1);
        self.doublings += 1;
        Some(doubling)
    }

    /// Ends the code with l, and the pending bits after its first.
    pub fn finish(mut self, out: &mut Bits) {
        self.send(self.low >> (self.precision - 1) == 1, out);
        out.push_field(self.low, self.precision - 1);
    }

    fn send(&mut self, bit: bool, out: &mut Bits) {
        out.push(bit);
        (0..std::mem::take(&mut self.pending)).for_each(|_| out.push(!bit));
    }
}

/// After rescaling the interval can be as small as a quarter, and every count needs room in it.
pub fn least_precision(total: u64) -> u32 {
    (4 * total.max(1)).ilog2() + 1
}

/// Both sides of the code, under a model whose one table never changes.
pub struct IntegerCoder {
    table: FrequencyTable,
    end_mark: Option<Symbol>,
    registers: Registers,
    /// The decoder's window on the code, which is rescaled along with l and u.
    tag: Option<u64>,
    finished: bool,
}

impl IntegerCoder {
    pub fn new(
        model: &dyn Model,
        end_mark: Option<Symbol>,
        precision: u32,
    ) -> std::result::Result<Self, String> {
        let mut table = FrequencyTable::default();
        model.tabulate(&[], &mut table);
        let (total, least) = (table.total(), least_precision(table.total()));
        if precision < least {
            return Err(format!(
                "registers of {precision} bits are too short for a total count of {total}: “precision” must be at least {least}"
            ));
        }
        let registers = Registers::of(Interval::START, precision);
        Ok(Self { table, end_mark, registers, tag: None, finished: false })
    }

    fn event(&self, symbol: Symbol, choice: Choice) -> Event {
        Event::Predicted {
            symbol,
            probability: choice.share.probability(),
            before: self.registers.interval(),
        }
    }
}

impl Encoder for IntegerCoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let next = text.get(at).copied().or(self.end_mark);
        let Some(symbol) = next.filter(|_| !self.finished) else { return Ok(None) };
        let missing = || Error::Text("the table was made for another text".into());
        let choice = self.table.choice_for(symbol).ok_or_else(missing)?;
        let event = self.event(symbol, choice);
        self.registers.narrow(choice.share);
        while self.registers.rescale(out).is_some() {}
        self.finished = at + 1 == text.len() + usize::from(self.end_mark.is_some());
        if self.finished {
            self.registers.finish(out);
        }
        Ok(Some((usize::from(at < text.len()), event)))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Predicted { before, .. } = step.event else { return false };
        (self.registers, self.finished) = (Registers::of(before, self.registers.precision), false);
        true
    }
}

impl Decoder for IntegerCoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if self.finished || (self.end_mark.is_none() && length == Some(text.len())) {
            return Ok(None);
        }
        let Registers { precision, low, high, .. } = self.registers;
        let mut tag = self.tag.map_or_else(|| input.field(precision), Ok)?;
        let count = ((tag - low + 1) * self.table.total()).saturating_sub(1) / (high - low + 1);
        let Some(choice @ Choice { outcome: Outcome::Symbol(symbol), .. }) =
            self.table.choice_at(count)
        else {
            return Err(input.error("the table lists no symbols"));
        };
        let event = self.event(symbol, choice);
        self.registers.narrow(choice.share);
        while let Some(doubling) = self.registers.rescale(&mut Bits::default()) {
            tag = 2 * (tag - self.registers.start_of(doubling)) + u64::from(input.bit()?);
        }
        (self.tag, self.finished) = (Some(tag), Some(symbol) == self.end_mark);
        text.extend((!self.finished).then_some(symbol));
        Ok(Some(event))
    }
}
